<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rabinkarp</groupId>
    <artifactId>lucene-rabinkarp-parent</artifactId>
    <version>${revision}${changelist}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>lucene-rabinkarp-spark-runtime</artifactId>
  <packaging>pom</packaging>
  <description>The Spark that bin/rabinkarp-spark fetches when there is no SPARK_HOME</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <includeScope>runtime</includeScope>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
