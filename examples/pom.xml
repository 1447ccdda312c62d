<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hybridprecoder</groupId>
    <artifactId>hybrid-precoder</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>examples</artifactId>
  <description>Short programs to copy</description>

  <properties>
    <api.none>true</api.none>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>design</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>experiments</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>decomposition</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/main/java</root>
                <root>${project.basedir}/maven-project/src/main/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
