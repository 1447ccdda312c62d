<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hybridprecoder</groupId>
    <artifactId>hybrid-precoder</artifactId>
    <version>1.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>prediction</artifactId>
  <packaging>pom</packaging>
  <description>Leads a program that depends on this module to estimation, which holds its classes</description>

  <distributionManagement>
    <relocation>
      <artifactId>estimation</artifactId>
    </relocation>
  </distributionManagement>
</project>
