<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dueline</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.dueline.tests</artifactId>
  <packaging>jar</packaging>
  <dependencies>
    <dependency><groupId>org.dueline</groupId><artifactId>org.dueline.model</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.dueline</groupId><artifactId>org.dueline.formats</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.dueline</groupId><artifactId>org.dueline.dual</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.dueline</groupId><artifactId>org.dueline.heuristics</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.dueline</groupId><artifactId>org.dueline.hybrid</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.dueline</groupId><artifactId>org.dueline.study</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.dueline</groupId><artifactId>org.dueline.core</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.dueline</groupId><artifactId>org.dueline.cli</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.13.4</version><scope>test</scope></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <!-- As on the command line, so that the vector kernel is tested. -->
          <argLine>--add-exports=java.base/jdk.internal.module=ALL-UNNAMED</argLine>
          <systemPropertyVariables>
            <dueline.root>${maven.multiModuleProjectDirectory}</dueline.root>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
