<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hybridprecoder</groupId>
    <artifactId>hybrid-precoder</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>report</artifactId>
  <description>Offline pages and their charts</description>

  <properties>
    <api.none>true</api.none>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>calibration</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.knowm.xchart</groupId>
      <artifactId>xchart</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-svggen</artifactId>
    </dependency>
  </dependencies>
</project>
