<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>tenprint</groupId>
    <artifactId>tenprint-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>machine</artifactId>
  <description>The hardware. Knows no BASIC.</description>

  <dependencies>
    <dependency>
      <groupId>com.codingrodent.microprocessor</groupId>
      <artifactId>Z80Processor</artifactId>
      <version>4.2.0</version>
      <exclusions>
        <exclusion>
          <groupId>com.github.spotbugs</groupId>
          <artifactId>spotbugs-annotations</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- The Z80's classes bear these annotations. The compiler wants them; the jar must not have them. -->
    <dependency>
      <groupId>com.github.spotbugs</groupId>
      <artifactId>spotbugs-annotations</artifactId>
      <version>4.7.2</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
