<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quatcompat</groupId>
    <artifactId>quatcompat-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quatcompat-catalogue</artifactId>
  <description>The terms in which an engine declares itself, and the lookup of operations and quirks.</description>

  <dependencies>
    <dependency>
      <groupId>org.quatcompat</groupId>
      <artifactId>quatcompat-placements</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>
</project>
