<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.baton</groupId>
    <artifactId>org.baton.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.baton.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <!-- The name is what Maven prints in its closing summary. -->
  <name>Baton Workbench Tests${baton.uiTests.note}</name>

  <properties>
    <baton.unlinted>src</baton.unlinted>
    <!-- These tests need a display, and take over its mouse and keyboard. -->
    <baton.uiTests.skip>true</baton.uiTests.skip>
    <baton.uiTests.note>: NOT RUN (releng/test runs them)</baton.uiTests.note>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.baton.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <!-- Tycho's UI harness would need the whole IDE, so WorkbenchExtension starts the workbench instead. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <skip>${baton.uiTests.skip}</skip>
          <product>org.baton.ui.product</product>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>ui-tests</id>
      <properties>
        <baton.uiTests.skip>false</baton.uiTests.skip>
        <baton.uiTests.note/>
      </properties>
    </profile>
  </profiles>
</project>
