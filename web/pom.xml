<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.quatcompat</groupId>
    <artifactId>quatcompat-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quatcompat-web</artifactId>
  <description>One HTML file that runs the library in a browser.</description>

  <properties>
    <quatcompat.notLibrary>true</quatcompat.notLibrary>
    <maven.install.skip>true</maven.install.skip>
    <!-- Repairs rewrites TeaVM's internal model, so read it again before changing this. -->
    <teavm.version>0.16.0</teavm.version>
    <!-- True fails the browser tests, where they would be skipped for want of a browser. -->
    <quatcompat.needsBrowser>false</quatcompat.needsBrowser>
  </properties>

  <dependencies>
    <!-- It brings every engine, and the vectors that the tests send through the page. -->
    <dependency>
      <groupId>org.quatcompat</groupId>
      <artifactId>quatcompat-conformance</artifactId>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-classlib</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-jso</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-core</artifactId>
      <version>${teavm.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.teavm</groupId>
        <artifactId>teavm-maven-plugin</artifactId>
        <version>${teavm.version}</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>compile</goal>
              <goal>copy-webassembly-gc-runtime</goal>
            </goals>
            <configuration>
              <mainClass>org.quatcompat.web.Exports</mainClass>
              <!-- TeaVM's JavaScript does not keep floats in 32 bits. -->
              <targetType>WEBASSEMBLY_GC</targetType>
              <targetDirectory>${project.build.directory}/wasm</targetDirectory>
              <optimizationLevel>ADVANCED</optimizationLevel>
              <minifying>true</minifying>
              <strict>true</strict>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>org.quatcompat.web.build.Assembler</mainClass>
              <arguments>
                <argument>${project.basedir}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- These need the page, which is made after the other tests. -->
          <execution>
            <id>in-a-browser</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/*IT.java</include>
              </includes>
              <systemPropertyVariables>
                <quatcompat.needsBrowser>${quatcompat.needsBrowser}</quatcompat.needsBrowser>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
