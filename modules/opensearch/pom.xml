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

  <artifactId>lucene-rabinkarp-opensearch</artifactId>
  <description>The rabinkarp field type and its queries for OpenSearch</description>

  <properties>
    <opensearch.version>2.19.6</opensearch.version>
    <engine>opensearch</engine>
    <engine.version>${opensearch.version}</engine.version>
    <engine.plugin>dev.rabinkarp.plugin.RabinKarpOpenSearchPlugin</engine.plugin>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.opensearch</groupId>
      <artifactId>opensearch</artifactId>
      <version>${engine.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
      </plugin>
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
    <profile>
      <id>lucene10</id>
      <activation>
        <property>
          <name>lucene</name>
          <value>10</value>
        </property>
      </activation>
      <properties>
        <opensearch.version>3.6.0</opensearch.version>
      </properties>
    </profile>
    <!-- -Dcorpora=FILE,FILE: the benchmark beside the built-in wildcard field. -->
    <profile>
      <id>benchmark</id>
      <activation>
        <property>
          <name>corpora</name>
        </property>
      </activation>
      <properties>
        <skipServer>false</skipServer>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.1</version>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${session.executionRootDirectory}</workingDirectory>
                  <classpathScope>test</classpathScope>
                  <arguments>
                    <argument>-Dengine=${engine}</argument>
                    <argument>-Dengine.version=${engine.version}</argument>
                    <argument>-Dserver.zip=${server.zip}</argument>
                    <argument>-Dplugin.zip=${project.build.directory}/${plugin.zip}.zip</argument>
                    <argument>-Ddocs=${project.basedir}/../../docs</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>dev.rabinkarp.plugin.WildcardBenchmark</argument>
                    <argument>${corpora}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
