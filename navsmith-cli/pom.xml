<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.navsmith</groupId>
    <artifactId>navsmith-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>navsmith-cli</artifactId>
  <description>The command line.</description>

  <properties>
    <module.name>dev.navsmith.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.navsmith</groupId>
      <artifactId>navsmith-viewer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>dev.navsmith</groupId>
      <artifactId>navsmith-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
