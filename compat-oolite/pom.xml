<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quatcompat</groupId>
    <artifactId>quatcompat-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quatcompat-oolite</artifactId>
  <description>Oolite's quaternions, and its ship data.</description>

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
      <groupId>com.googlecode.plist</groupId>
      <artifactId>dd-plist</artifactId>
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
                      <include>com.googlecode.plist:dd-plist</include>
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
