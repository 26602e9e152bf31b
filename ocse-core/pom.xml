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
</project>
