<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.shaftbench</groupId>
    <artifactId>shaftbench</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>validation</artifactId>
  <description>Exact benchmarks, and studies of chart fits against finite elements</description>

  <dependencies>
    <dependency>
      <groupId>org.shaftbench</groupId>
      <artifactId>report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The tests of the study's figures borrow the report module's checks of a drawing. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../report/src/test/java</root>
              </compileSourceRoots>
              <testIncludes>
                <include>org/shaftbench/validation/**/*.java</include>
                <include>**/plot/Recording.java</include>
                <include>**/plot/Xml.java</include>
              </testIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
