<?xml version="1.0" encoding="UTF-8"?>
<!-- Names the jars of GraalVM's image builder, for Maven to fetch. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.lexcudf</groupId>
  <artifactId>image-builder</artifactId>
  <version>1</version>

  <dependencies>
    <dependency>
      <!-- It refuses a JDK that is older than itself. -->
      <groupId>org.graalvm.nativeimage</groupId>
      <artifactId>svm</artifactId>
      <version>25.0.2</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
      </plugin>
    </plugins>
  </build>
</project>
