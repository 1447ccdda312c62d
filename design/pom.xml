<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hybridprecoder</groupId>
    <artifactId>hybrid-precoder</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>design</artifactId>
  <description>Scenario in, finished design out</description>

  <dependencies>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>decomposition</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>sdp-backend-ipm</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>sdp-backend-ojalgo</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>sdp-backend-scs</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
