<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dueline</groupId>
    <artifactId>parent</artifactId>
    <version>${revision}</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.dueline.api</artifactId>
  <packaging>pom</packaging>
  <!-- Compares the exported packages with the releases. ReleasedApiTest adds the records' components. -->
  <dependencies>
    <dependency><groupId>org.dueline</groupId><artifactId>org.dueline.model</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.dueline</groupId><artifactId>org.dueline.core</artifactId><version>${project.version}</version></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersions>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${project.basedir}/baseline-0.2.0.jar</path></file>
          </oldVersions>
          <newVersions>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${project.basedir}/../../bundles/org.dueline.model/target/org.dueline.model-${project.version}.jar</path></file>
            <file implementation="japicmp.maven.ConfigurationFile"><path>${project.basedir}/../../bundles/org.dueline.core/target/org.dueline.core-${project.version}.jar</path></file>
          </newVersions>
          <parameter>
            <skipPomModules>false</skipPomModules>
            <onlyModified>true</onlyModified>
            <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
          </parameter>
        </configuration>
        <executions>
          <execution>
            <id>binary</id>
            <phase>verify</phase>
            <goals><goal>cmp</goal></goals>
            <configuration>
              <parameter>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
              </parameter>
            </configuration>
          </execution>
          <execution>
            <id>source</id>
            <phase>verify</phase>
            <goals><goal>cmp</goal></goals>
            <configuration>
              <parameter>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
                <!-- It is @noimplement, so it may gain methods. The binary check still guards those it has. -->
                <excludes><exclude>org.dueline.model.solver.SolveContext</exclude></excludes>
              </parameter>
            </configuration>
          </execution>
          <execution>
            <id>release-0.1.0</id>
            <phase>verify</phase>
            <goals><goal>cmp</goal></goals>
            <configuration>
              <oldVersions>
                <file implementation="japicmp.maven.ConfigurationFile"><path>${project.basedir}/baseline-0.1.0.jar</path></file>
              </oldVersions>
              <parameter>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
                <excludes><exclude>org.dueline.model.solver.SolveContext</exclude></excludes>
              </parameter>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
