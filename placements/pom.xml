<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quatcompat</groupId>
    <artifactId>quatcompat-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quatcompat-placements</artifactId>
  <description>What the readers of engine files share: placements, warnings, text decoding and limits.</description>

  <properties>
    <quatcompat.moreTestSources>src/test/java</quatcompat.moreTestSources>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.quatcompat</groupId>
      <artifactId>quatcompat-core</artifactId>
    </dependency>
  </dependencies>
</project>
