<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>tenprint</groupId>
    <artifactId>tenprint-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>web</artifactId>
  <description>The machines compiled for a web browser, and the pages that run them.</description>

  <dependencies>
    <dependency>
      <groupId>tenprint</groupId>
      <artifactId>notebook</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
