<?xml version="1.0" encoding="UTF-8"?>
<!-- Equinox's registry in one unsigned jar. Checking the signatures would slow every start. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>equinox</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <scope>test</scope>
      <includes>
        <include>*:org.eclipse.equinox.*</include>
        <include>*:org.eclipse.osgi</include>
      </includes>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>org/**</include>
          <include>about.html</include>
          <include>about_files/**</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
