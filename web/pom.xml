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

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>target/bundle</directory>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <executable>${python}</executable>
        </configuration>
        <executions>
          <execution>
            <id>bundle-typescript</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <arguments>
                <argument>../install/bundle.py</argument>
              </arguments>
            </configuration>
          </execution>
          <execution>
            <id>lint-typescript</id>
            <phase>verify</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <skip>${skipTests}</skip>
              <arguments>
                <argument>../install/bundle.py</argument>
                <argument>lint</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
