<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hybridprecoder</groupId>
    <artifactId>hybrid-precoder</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>readers</artifactId>
  <description>Reads the files that describe arrays, hardware and rays</description>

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
      <groupId>org.hybridprecoder</groupId>
      <artifactId>tables</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
    </dependency>
  </dependencies>
</project>
