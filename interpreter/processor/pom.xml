<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>tenprint</groupId>
    <artifactId>tenprint-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>processor</artifactId>
  <description>Writes the interpreter's tables of keywords and operations at build time.</description>
</project>
