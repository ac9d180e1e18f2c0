<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.baton</groupId>
    <artifactId>org.baton.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.baton.capture.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <!-- The name is what Maven prints in its closing summary. -->
  <name>Baton Capture Tests${baton.toolTests.note}</name>

  <properties>
    <baton.unlinted>src</baton.unlinted>
    <!-- This test needs tshark. -->
    <baton.toolTests.excluded>**/TsharkToolTest*</baton.toolTests.excluded>
    <baton.toolTests.note>: those with tshark NOT RUN (releng/test runs them)</baton.toolTests.note>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>${baton.toolTests.excluded}</exclude>
          </excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>ui-tests</id>
      <properties>
        <baton.toolTests.excluded>nothing</baton.toolTests.excluded>
        <baton.toolTests.note/>
      </properties>
    </profile>
  </profiles>
</project>
