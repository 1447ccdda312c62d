<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hybridprecoder</groupId>
    <artifactId>hybrid-precoder</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>readers</artifactId>
  <description>Tables in text, MATLAB, NumPy and Excel files, and the arrays, hardware, rays and pilots in them</description>

  <properties>
    <!-- It has no API. -->
    <api.none>true</api.none>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>decomposition</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>io.jhdf</groupId>
      <artifactId>jhdf</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
    </dependency>
  </dependencies>
</project>
