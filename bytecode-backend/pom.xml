<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>matchc</groupId>
    <artifactId>matchc-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bytecode-backend</artifactId>
  <description>From CPS soup to class files.</description>

  <properties>
    <module.name>matchc.backend</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>matchc</groupId>
      <artifactId>ocse-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>matchc</groupId>
      <artifactId>matchc-target</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>matchc</groupId>
      <artifactId>matchc-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-util</artifactId>
    </dependency>
    <dependency>
      <groupId>matchc</groupId>
      <artifactId>ocse-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
