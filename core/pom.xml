<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quatcompat</groupId>
    <artifactId>quatcompat-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quatcompat-core</artifactId>
  <description>Correct rotation maths in double precision, and conventions as data.</description>

  <properties>
    <quatcompat.moreTestSources>src/test/java</quatcompat.moreTestSources>
  </properties>
</project>
