<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quatcompat</groupId>
    <artifactId>quatcompat-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quatcompat-unreal</artifactId>
  <description>Rotators and quaternions of Unreal Engine 1 to 5, and T3D text.</description>

  <dependencies>
    <dependency>
      <groupId>org.quatcompat</groupId>
      <artifactId>quatcompat-catalogue</artifactId>
    </dependency>
  </dependencies>
</project>
