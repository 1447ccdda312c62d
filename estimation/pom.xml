<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hybridprecoder</groupId>
    <artifactId>hybrid-precoder</artifactId>
    <version>1.3.0</version>
  </parent>
  <artifactId>estimation</artifactId>
  <description>The signal model, its predicted error, the estimator and its simulation</description>

  <properties>
    <!-- The released jar of this name holds the API of core and estimation. -->
    <api.jar>core</api.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hybridprecoder</groupId>
      <artifactId>core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>api</id>
      <activation>
        <property>
          <name>api.releases</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <configuration>
              <newVersions>
                <configurationFile>
                  <path>${project.basedir}/../core/target/core-${project.version}.jar</path>
                </configurationFile>
                <configurationFile>
                  <path>${project.basedir}/../estimation/target/estimation-${project.version}.jar</path>
                </configurationFile>
              </newVersions>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
