<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.baton</groupId>
    <artifactId>org.baton.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.baton.product</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Baton Product</name>

  <properties>
    <maven.build.timestamp.format>yyyyMMdd-HHmmss.SSSX</maven.build.timestamp.format>
    <!-- The host's product, under target. -->
    <baton.install>products/baton/${baton.os}/${baton.ws}/${baton.arch}</baton.install>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- The repository is only a step on the way to the product. -->
          <skipArchive>true</skipArchive>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <products>
            <product>
              <id>baton</id>
              <rootFolders>
                <macosx>Baton.app</macosx>
              </rootFolders>
            </product>
          </products>
        </configuration>
        <executions>
          <execution>
            <goals><goal>materialize-products</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>remove-previous-product</id>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete file="${project.build.directory}/built"/>
                <delete dir="${project.build.directory}/products"/>
                <delete dir="${project.build.directory}/cli"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>command-line</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <!-- The command line runs without OSGi, from one unsigned jar: the JVM cannot share signed classes. -->
                <fileset id="jars" dir="${project.build.directory}/${baton.install}/plugins">
                  <include name="org.baton.*"/>
                  <exclude name="org.baton.ui*"/>
                  <exclude name="org.baton.gef*"/>
                  <include name="org.eclipse.emf.common_*"/>
                  <include name="org.eclipse.emf.ecore_*"/>
                  <include name="org.eclipse.emf.ecore.xmi_*"/>
                  <include name="org.antlr.*"/>
                  <include name="org.apache.commons.*"/>
                  <include name="org.apache.pdfbox*"/>
                  <include name="com.fasterxml.*"/>
                  <include name="*picocli_*"/>
                </fileset>
                <property name="merged" location="${project.build.directory}/cli/merged"/>
                <unzip dest="${merged}">
                  <fileset refid="jars"/>
                  <patternset excludes="META-INF/*,META-INF/maven/,META-INF/versions/,module-info.class,plugin.properties"/>
                </unzip>
                <!-- Each EMF jar has its messages in a file of this one name. -->
                <concat destfile="${merged}/plugin.properties" fixlastline="true" encoding="ISO-8859-1">
                  <restrict>
                    <name name="plugin.properties"/>
                    <archives><zips><fileset refid="jars"/></zips></archives>
                  </restrict>
                </concat>
                <jar destfile="${project.build.directory}/cli/baton-cli.jar" basedir="${merged}" level="1">
                  <manifest>
                    <attribute name="Main-Class" value="org.baton.cli.Main"/>
                    <attribute name="Implementation-Version" value="${unqualifiedVersion}"/>
                  </manifest>
                </jar>
                <delete dir="${merged}"/>

                <!-- For the launchers. It is dated at the start of the build, so that an edit made meanwhile is newer. -->
                <echo file="${project.build.directory}/built" message="${maven.build.timestamp} ${baton.install}${line.separator}"/>
                <touch file="${project.build.directory}/built" datetime="${maven.build.timestamp}" pattern="${maven.build.timestamp.format}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>macos</id>
      <activation><os><family>mac</family></os></activation>
      <properties>
        <baton.install>products/baton/macosx/cocoa/${baton.arch}/Baton.app/Contents/Eclipse</baton.install>
      </properties>
    </profile>
  </profiles>
</project>
