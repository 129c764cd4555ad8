<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.navsmith</groupId>
    <artifactId>navsmith-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>navsmith-viewer</artifactId>
  <description>Plan pictures, and the 3D viewer with its local server.</description>

  <properties>
    <module.name>dev.navsmith.viewer</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.navsmith</groupId>
      <artifactId>navsmith-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.navsmith</groupId>
      <artifactId>navsmith-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
