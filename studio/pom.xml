<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.floquetry</groupId>
    <artifactId>floquetry-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>floquetry-studio</artifactId>
  <description>A page in the browser on which the curves follow the stack file and its sliders.</description>

  <properties>
    <!-- It is a part of the program, and offers no classes to call. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.floquetry</groupId>
      <artifactId>floquetry-design</artifactId>
    </dependency>
    <!-- The class Assets names the versions of these two as well. -->
    <dependency>
      <groupId>org.webjars</groupId>
      <artifactId>ace</artifactId>
      <version>1.23.4</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <version>1.6.30</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The start page's examples are the manual's own, so that the jar works alone. -->
      <resource>
        <directory>../fixtures</directory>
        <targetPath>org/floquetry/studio/examples</targetPath>
        <includes>
          <include>stacks/*.yaml</include>
          <include>maps/jerusalem.h5</include>
          <include>maps/bowtie.h5</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
