<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.floquetry</groupId>
    <artifactId>floquetry-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>floquetry-cli</artifactId>
  <description>The command line.</description>

  <dependencies>
    <dependency>
      <groupId>org.floquetry</groupId>
      <artifactId>floquetry-profile</artifactId>
    </dependency>
    <dependency>
      <groupId>org.floquetry</groupId>
      <artifactId>floquetry-circuit</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
    </dependency>
  </dependencies>
</project>
