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
    <page.skip>false</page.skip>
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

  <build>
    <resources>
      <resource>
        <directory>${project.build.directory}/page</directory>
      </resource>
    </resources>
    <plugins>
      <!-- Bundles the page. Ant, unlike the exec plugin, can go on where there is no Node.js. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>page</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <skip>${page.skip}</skip>
              <target xmlns:if="ant:if" xmlns:unless="ant:unless">
                <available property="node.found" file="node" type="file" filepath="${env.PATH}"/>
                <available property="node.found" file="node.exe" type="file" filepath="${env.PATH}"/>
                <exec if:set="node.found" executable="node" dir="${basedir}/src/main/web" failonerror="true">
                  <arg value="build.mjs"/>
                </exec>
                <echo unless:set="node.found" message="The viewer's page is left out: it takes Node.js and npm."/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
