<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hybridprecoder</groupId>
    <artifactId>hybrid-precoder</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>io</artifactId>
  <description>Scenarios, arrays, hardware and recordings from files, and results to files</description>

  <dependencies>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>site</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>tracking</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>calibration</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>readers</artifactId>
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
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>readers</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- No file may exhaust a small heap, and no locale may change a result. -->
          <argLine>${test.jvm} -Xmx256m -Duser.language=tr -Duser.country=TR</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
