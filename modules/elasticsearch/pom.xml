<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rabinkarp</groupId>
    <artifactId>lucene-rabinkarp-plugin</artifactId>
    <version>${revision}${changelist}</version>
    <relativePath>../plugin/pom.xml</relativePath>
  </parent>

  <artifactId>lucene-rabinkarp-elasticsearch</artifactId>
  <description>The rabinkarp field type and its queries for Elasticsearch</description>

  <properties>
    <elasticsearch.version>8.19.21</elasticsearch.version>
    <engine>elasticsearch</engine>
    <engine.version>${elasticsearch.version}</engine.version>
    <engine.plugin>dev.rabinkarp.plugin.RabinKarpElasticsearchPlugin</engine.plugin>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.elasticsearch</groupId>
      <artifactId>elasticsearch</artifactId>
      <version>${engine.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- ES|QL, which the server's zip lacks; the tests install it. Version 9 lacks some of its jars. -->
    <profile>
      <id>modules</id>
      <activation>
        <property>
          <name>lucene</name>
          <value>!10</value>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.elasticsearch.plugin</groupId>
          <artifactId>x-pack-esql</artifactId>
          <version>${engine.version}</version>
          <scope>test</scope>
          <exclusions>
            <!-- Not published, and needed only by spatial functions. -->
            <exclusion>
              <groupId>org.elasticsearch</groupId>
              <artifactId>elasticsearch-h3</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
        <dependency>
          <groupId>org.elasticsearch.plugin</groupId>
          <artifactId>x-pack-esql-core</artifactId>
          <version>${engine.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>lucene10</id>
      <activation>
        <property>
          <name>lucene</name>
          <value>10</value>
        </property>
      </activation>
      <properties>
        <elasticsearch.version>9.5.3</elasticsearch.version>
        <!-- The server's own, without which its classes do not load in the unit tests. -->
        <lucene.version>10.5.1</lucene.version>
      </properties>
    </profile>
  </profiles>
</project>
