<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that importing it manages our versions and no others. -->
  <groupId>dev.amqpmapper</groupId>
  <artifactId>mapper-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>

  <name>AMQP Mapper BOM</name>
  <description>The versions of all AMQP Mapper modules.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.amqpmapper</groupId>
        <artifactId>mapper-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.amqpmapper</groupId>
        <artifactId>mapper-impl</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.amqpmapper</groupId>
        <artifactId>jackson-common</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.amqpmapper</groupId>
        <artifactId>jackson-dataformat-amqp</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.amqpmapper</groupId>
        <artifactId>jackson2-dataformat-amqp</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.amqpmapper</groupId>
        <artifactId>mapper-messaging</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.amqpmapper</groupId>
        <artifactId>mapper-spring</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.amqpmapper</groupId>
        <artifactId>mapper-msgpack</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.amqpmapper</groupId>
        <artifactId>mapper-amp</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.amqpmapper</groupId>
        <artifactId>mapper-dbus</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.amqpmapper</groupId>
        <artifactId>mapper-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.amqpmapper</groupId>
        <artifactId>mapper-azure</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.amqpmapper</groupId>
        <artifactId>mapper-kotlin</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.amqpmapper</groupId>
        <artifactId>mapper-notation</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
