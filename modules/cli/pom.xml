<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rabinkarp</groupId>
    <artifactId>lucene-rabinkarp-parent</artifactId>
    <version>${revision}${changelist}</version>
  </parent>

  <artifactId>lucene-rabinkarp-cli</artifactId>

  <dependencies>
    <dependency>
      <groupId>dev.rabinkarp</groupId>
      <artifactId>lucene-rabinkarp</artifactId>
    </dependency>
  </dependencies>
</project>
