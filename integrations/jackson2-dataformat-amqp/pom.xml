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

  <artifactId>jackson2-dataformat-amqp</artifactId>
  <name>AMQP Mapper for Jackson 2</name>
  <description>AMQP 1.0 as a Jackson 2 dataformat.</description>

  <properties>
    <newest.jackson.version>2.23.0</newest.jackson.version>
    <shared.tests>${project.build.directory}/generated-shared-tests</shared.tests>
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
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson2.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.datatype</groupId>
      <artifactId>jackson-datatype-jsr310</artifactId>
      <version>${jackson2.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-cbor</artifactId>
      <version>${jackson2.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.datatype</groupId>
      <artifactId>jackson-datatype-joda</artifactId>
      <version>${jackson2.version}</version>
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
      <!-- The tests are written once, for Jackson 3. This copies them and gives them Jackson 2's
           names. A file that this module has itself, such as ThisJackson, is not copied. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>share-tests</id>
            <phase>generate-test-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="from" location="../../jackson-dataformat-amqp/src/test"/>
                <property name="to" location="${shared.tests}/dev/amqpmapper/jackson2"/>
                <delete dir="${to}"/>
                <copy todir="${to}" encoding="UTF-8">
                  <fileset dir="${from}/java/dev/amqpmapper/jackson" excludes="Jackson3*">
                    <present present="srconly" targetdir="src/test/java/dev/amqpmapper/jackson2"/>
                  </fileset>
                </copy>
                <replace dir="${to}" encoding="UTF-8" replacefilterfile="src/test/jackson2-names.properties"/>
                <copy todir="${project.build.testOutputDirectory}/dev/amqpmapper/jackson2">
                  <fileset dir="${from}/resources/dev/amqpmapper/jackson"/>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.build.testSourceDirectory}</root>
                <root>${shared.tests}</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <jackson.version>${jackson2.version}</jackson.version>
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
                    <exclude>com.fasterxml.jackson.core:jackson-core</exclude>
                    <exclude>com.fasterxml.jackson.core:jackson-databind</exclude>
                    <exclude>com.fasterxml.jackson.datatype:jackson-datatype-jsr310</exclude>
                    <exclude>com.fasterxml.jackson.dataformat:jackson-dataformat-cbor</exclude>
                  </classpathDependencyExcludes>
                  <additionalClasspathDependencies>
                    <dependency>
                      <groupId>com.fasterxml.jackson.core</groupId>
                      <artifactId>jackson-databind</artifactId>
                      <version>${newest.jackson.version}</version>
                    </dependency>
                    <dependency>
                      <groupId>com.fasterxml.jackson.datatype</groupId>
                      <artifactId>jackson-datatype-jsr310</artifactId>
                      <version>${newest.jackson.version}</version>
                    </dependency>
                    <dependency>
                      <groupId>com.fasterxml.jackson.dataformat</groupId>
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
