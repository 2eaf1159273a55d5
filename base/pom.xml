<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.floquetry</groupId>
    <artifactId>floquetry-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>floquetry-base</artifactId>
  <description>Threads, caches and numerical tools that the other modules share.</description>

  <properties>
    <!-- It offers no classes to call. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
