<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.amqpmapper</groupId>
    <artifactId>amqp-mapper-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>mapper-dbus</artifactId>
  <name>AMQP Mapper for D-Bus</name>
  <description>Maps the same classes to the D-Bus wire format.</description>

  <properties>
    <tests.general-path.phase>test</tests.general-path.phase>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.amqpmapper</groupId>
      <artifactId>mapper-impl</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.amqpmapper</groupId>
      <artifactId>test-support</artifactId>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-junit</artifactId>
    </dependency>
  </dependencies>
</project>
