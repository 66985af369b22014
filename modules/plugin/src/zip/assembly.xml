<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>plugin</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${shared}/zip/plugin-descriptor.properties</source>
      <filtered>true</filtered>
    </file>
    <file>
      <source>${project.basedir}/../../LICENSE</source>
    </file>
    <file>
      <source>${project.basedir}/../../NOTICE</source>
    </file>
  </files>
  <dependencySets>
    <!-- The server supplies Lucene, and refuses a plugin that brings its own. -->
    <dependencySet>
      <includes>
        <include>dev.rabinkarp:*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
