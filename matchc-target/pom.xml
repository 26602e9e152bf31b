<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>matchc</groupId>
    <artifactId>matchc-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>matchc-target</artifactId>
  <description>The types through which the front end and the JVM back end agree.</description>

  <properties>
    <module.name>matchc.target</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>matchc</groupId>
      <artifactId>ocse-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
