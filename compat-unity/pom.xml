<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quatcompat</groupId>
    <artifactId>quatcompat-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quatcompat-unity</artifactId>
  <description>Unity's Quaternion, and its scenes, prefabs and clips.</description>

  <dependencies>
    <dependency>
      <groupId>org.quatcompat</groupId>
      <artifactId>quatcompat-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.quatcompat</groupId>
      <artifactId>quatcompat-placements</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-enforcer-plugin</artifactId>
          <executions>
            <execution>
              <id>module-rules</id>
              <configuration>
                <rules>
                  <bannedDependencies>
                    <includes combine.children="append">
                      <include>org.quatcompat:quatcompat-core</include>
                      <include>org.quatcompat:quatcompat-placements</include>
                      <include>org.snakeyaml:snakeyaml-engine</include>
                    </includes>
                  </bannedDependencies>
                </rules>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
