<?xml version="1.0" encoding="UTF-8"?>
<!-- No part of the build: bin/bench uses it to fetch the Scala compiler when asked to. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>matchc</groupId>
  <artifactId>benchmarks-scala</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.scala-lang</groupId>
      <artifactId>scala3-compiler_3</artifactId>
      <version>3.7.4</version>
    </dependency>
  </dependencies>

  <build>
    <directory>../target/scala</directory>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
