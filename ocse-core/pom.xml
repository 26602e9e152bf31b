<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>matchc</groupId>
    <artifactId>matchc-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ocse-core</artifactId>
  <description>CPS soup and the passes over it, online CSE among them.</description>

  <properties>
    <module.name>ocse</module.name>
  </properties>

  <build>
    <plugins>
      <!-- The back end is tested on the same random programs as the passes. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>ocse/testing/**</include>
              </includes>
              <excludes>
                <exclude>**/*Test.class</exclude>
              </excludes>
              <!-- Even with maven.test.skip, since the back end's dependency on it must resolve. -->
              <skip>false</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
