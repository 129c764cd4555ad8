<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.navsmith</groupId>
    <artifactId>navsmith-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>navsmith-formats</artifactId>
  <description>The file formats, and the library's entry point.</description>

  <properties>
    <module.name>dev.navsmith.formats</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.navsmith</groupId>
      <artifactId>navsmith-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
    <dependency>
      <groupId>org.tukaani</groupId>
      <artifactId>xz</artifactId>
      <version>1.12</version>
    </dependency>
    <dependency>
      <groupId>de.javagl</groupId>
      <artifactId>jgltf-model</artifactId>
      <version>${jgltf.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.navsmith</groupId>
      <artifactId>navsmith-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
