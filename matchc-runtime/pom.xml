<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>matchc</groupId>
    <artifactId>matchc-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>matchc-runtime</artifactId>
  <description>What compiled programs need at run time.</description>

  <properties>
    <module.name>matchc.runtime</module.name>
    <!-- Every compiled program carries these classes, and lines and the names of variables are a quarter of their size. -->
    <maven.compiler.debuglevel>source</maven.compiler.debuglevel>
    <!-- The tests reach into the packages, which a module does not open to them. -->
    <surefire.useModulePath>false</surefire.useModulePath>
    <failsafe.useModulePath>false</failsafe.useModulePath>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- It asks for the annotations of nullness to be transitive, which would require them of every user. -->
          <compilerArgs combine.children="append">
            <arg>-Xlint:-exports</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.11.2</version>
        <configuration>
          <legacyMode>false</legacyMode>
          <sourceFileIncludes combine.children="append">
            <include>module-info.java</include>
          </sourceFileIncludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
