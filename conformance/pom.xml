<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quatcompat</groupId>
    <artifactId>quatcompat-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quatcompat-conformance</artifactId>
  <description>Test vectors and the checker, with conversion and every engine.</description>

  <dependencies>
    <dependency>
      <groupId>org.quatcompat</groupId>
      <artifactId>quatcompat-porting</artifactId>
    </dependency>
    <dependency>
      <groupId>org.quatcompat</groupId>
      <artifactId>quatcompat-unreal</artifactId>
    </dependency>
    <dependency>
      <groupId>org.quatcompat</groupId>
      <artifactId>quatcompat-unity</artifactId>
    </dependency>
    <dependency>
      <groupId>org.quatcompat</groupId>
      <artifactId>quatcompat-oolite</artifactId>
    </dependency>
    <dependency>
      <groupId>org.quatcompat</groupId>
      <artifactId>quatcompat-godot</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.joml</groupId>
      <artifactId>joml</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jmonkeyengine</groupId>
      <artifactId>jme3-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <executions>
            <execution>
              <id>default-testCompile</id>
              <configuration>
                <!-- The example is linted and run with the tests. -->
                <compileSourceRoots combine.children="append">
                  <root>${project.basedir}/../examples/maven/src/test/java</root>
                </compileSourceRoots>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
