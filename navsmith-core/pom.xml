<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.navsmith</groupId>
    <artifactId>navsmith-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>navsmith-core</artifactId>
  <description>The neutral navigation mesh, queries on it, and the baker.</description>

  <properties>
    <module.name>dev.navsmith.core</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.20.0</version>
    </dependency>
  </dependencies>
</project>
