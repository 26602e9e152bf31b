<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>matchc</groupId>
    <artifactId>matchc-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>matchc-cli</artifactId>
  <description>The driver and the matchc command.</description>

  <properties>
    <module.name>matchc.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>matchc</groupId>
      <artifactId>matchc-frontend</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>matchc</groupId>
      <artifactId>bytecode-backend</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
