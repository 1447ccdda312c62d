<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hybridprecoder</groupId>
    <artifactId>hybrid-precoder</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>calibration</artifactId>
  <description>Learns a real device from a sweep at known angles, and chooses among fixed beams</description>

  <properties>
    <api.before.1.2.0>none</api.before.1.2.0>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>design</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
