<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hybridprecoder</groupId>
    <artifactId>hybrid-precoder</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>tracking</artifactId>
  <description>Chooses each round of beams from the readings so far, and follows a moving user</description>

  <properties>
    <!-- No release has this module yet. -->
    <api.unchecked>true</api.unchecked>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>design</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
