<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.amqpmapper</groupId>
    <artifactId>amqp-mapper-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>jackson-dataformat-amqp</artifactId>
  <name>AMQP Mapper for Jackson 3</name>
  <description>AMQP 1.0 as a Jackson 3 dataformat.</description>

  <properties>
    <newest.jackson.version>3.3.0</newest.jackson.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.amqpmapper</groupId>
      <artifactId>mapper-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.amqpmapper</groupId>
      <artifactId>jackson-common</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson3.version}</version>
    </dependency>
    <dependency>
      <groupId>tools.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-cbor</artifactId>
      <version>${jackson3.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>tools.jackson.datatype</groupId>
      <artifactId>jackson-datatype-joda</artifactId>
      <version>${jackson3.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.amqpmapper</groupId>
      <artifactId>mapper-impl</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.amqpmapper</groupId>
      <artifactId>test-support</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.qpid</groupId>
      <artifactId>proton-j</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-junit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <jackson.version>${jackson3.version}</jackson.version>
            <project.version>${project.version}</project.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Runs the compiled classes and their tests again, on the newest Jackson. -->
    <profile>
      <id>versions</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>newest-jackson</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <reportNameSuffix>newest</reportNameSuffix>
                  <classpathDependencyExcludes>
                    <exclude>com.fasterxml.jackson.core:jackson-annotations</exclude>
                    <exclude>tools.jackson.core:jackson-core</exclude>
                    <exclude>tools.jackson.core:jackson-databind</exclude>
                    <exclude>tools.jackson.dataformat:jackson-dataformat-cbor</exclude>
                  </classpathDependencyExcludes>
                  <additionalClasspathDependencies>
                    <dependency>
                      <groupId>tools.jackson.core</groupId>
                      <artifactId>jackson-databind</artifactId>
                      <version>${newest.jackson.version}</version>
                    </dependency>
                    <dependency>
                      <groupId>tools.jackson.dataformat</groupId>
                      <artifactId>jackson-dataformat-cbor</artifactId>
                      <version>${newest.jackson.version}</version>
                    </dependency>
                  </additionalClasspathDependencies>
                  <systemPropertyVariables>
                    <jackson.version>${newest.jackson.version}</jackson.version>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
