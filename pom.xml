<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.amqpmapper</groupId>
  <artifactId>amqp-mapper-parent</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <name>AMQP Mapper</name>
  <description>Maps Java records and classes to AMQP 1.0 bytes through code generated at run time.</description>

  <modules>
    <module>mapper-bom</module>
    <module>tools/test-support</module>
    <module>mapper-api</module>
    <module>mapper-impl</module>
    <module>integrations/jackson-common</module>
    <module>jackson-dataformat-amqp</module>
    <module>integrations/jackson2-dataformat-amqp</module>
    <module>integrations/mapper-messaging</module>
    <module>integrations/mapper-spring</module>
    <module>integrations/mapper-azure</module>
    <module>integrations/mapper-kotlin</module>
    <module>formats/mapper-msgpack</module>
    <module>formats/mapper-amp</module>
    <module>formats/mapper-dbus</module>
    <module>tools/mapper-notation</module>
    <module>tools/mapper-cli</module>
    <module>tools/amqp-mapper-maven-plugin</module>
    <module>samples/proton</module>
    <module>samples/jackson</module>
    <module>samples/broker</module>
    <module>samples/clients</module>
    <module>samples/spring-boot</module>
    <module>samples/xml</module>
    <module>samples/twisted</module>
    <module>samples/dbus</module>
    <module>tools/benchmarks</module>
    <module>tools/release-checks</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-20T00:00:00Z</project.build.outputTimestamp>

    <!-- A module that sets this to true is left out of installing, deploying and the API comparison. -->
    <maven.deploy.skip>false</maven.deploy.skip>
    <maven.install.skip>${maven.deploy.skip}</maven.install.skip>

    <byte-buddy.version>1.18.17</byte-buddy.version>
    <dbus-java.version>5.2.2</dbus-java.version>
    <jackson2.version>2.21.4</jackson2.version>
    <jackson3.version>3.1.8</jackson3.version>
    <msgpack.version>0.9.12</msgpack.version>
    <proton-j.version>0.35.0</proton-j.version>
    <protonj2.version>1.5.0</protonj2.version>

    <errorprone.flags>-Xplugin:ErrorProne -XepDisableWarningsInGeneratedCode -XepExcludedPaths:.*/target/generated-.*</errorprone.flags>
    <!-- Tests with this tag need Debian packages; the "debian" profile runs them. -->
    <tests.excludedGroups>debian</tests.excludedGroups>
    <!-- A module that sets this to "test" runs its tests a second time, with no generated code. -->
    <tests.general-path.phase>none</tests.general-path.phase>
    <!-- Test JVMs are short-lived: the optimising compiler costs more than it gives back. -->
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.amqpmapper</groupId>
        <artifactId>mapper-bom</artifactId>
        <version>${project.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>dev.amqpmapper</groupId>
        <artifactId>test-support</artifactId>
        <version>${project.version}</version>
        <scope>test</scope>
      </dependency>
      <dependency>
        <groupId>net.bytebuddy</groupId>
        <artifactId>byte-buddy</artifactId>
        <version>${byte-buddy.version}</version>
      </dependency>
      <dependency>
        <groupId>org.apache.qpid</groupId>
        <artifactId>proton-j</artifactId>
        <version>${proton-j.version}</version>
      </dependency>
      <dependency>
        <groupId>org.apache.qpid</groupId>
        <artifactId>protonj2</artifactId>
        <version>${protonj2.version}</version>
      </dependency>
      <dependency>
        <groupId>com.code-intelligence</groupId>
        <artifactId>jazzer-junit</artifactId>
        <version>0.30.0</version>
        <scope>test</scope>
      </dependency>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>6.1.3</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
          <executions>
            <execution>
              <id>default-testCompile</id>
              <configuration>
                <useModulePath>false</useModulePath>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.6.1</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <excludedGroups>${tests.excludedGroups}</excludedGroups>
            <systemPropertyVariables>
              <project.root>${maven.multiModuleProjectDirectory}</project.root>
            </systemPropertyVariables>
            <properties>
              <configurationParameters>
                jqwik.database =
                jqwik.reporting.onlyfailures = true
                jqwik.seeds.whenfixed = ALLOW
              </configurationParameters>
            </properties>
          </configuration>
          <executions>
            <execution>
              <id>general-path</id>
              <phase>${tests.general-path.phase}</phase>
              <goals>
                <goal>test</goal>
              </goals>
              <configuration>
                <excludedGroups>debian | once</excludedGroups>
                <reportNameSuffix>general-path</reportNameSuffix>
                <systemPropertyVariables>
                  <generated.code>false</generated.code>
                </systemPropertyVariables>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- The formatter, linter and nullness checker. -Dquick leaves them out while you iterate. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <showWarnings>true</showWarnings>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs>
                    <arg>-Xlint:all</arg>
                    <!-- This one lint would have users put JSpecify on their module path. The rest of its
                         job, that no internal type leaks into the API, is done by ArchitectureTest. -->
                    <arg>-Xlint:-exports</arg>
                    <!-- JavadocTest checks that comments are there; "missing" would also ask for every @param. -->
                    <arg>-Xdoclint:all,-missing</arg>
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>${errorprone.flags} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.amqpmapper</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs>
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <!-- Test models have members that only the mapper reads, and arrays on purpose. -->
                    <arg>${errorprone.flags} -Xep:NullAway:OFF -Xep:UnusedVariable:OFF -Xep:UnusedMethod:OFF -Xep:ArrayRecordComponent:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <googleJavaFormat>
                  <version>1.28.0</version>
                </googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Adds the sources and Javadoc jars. -->
    <profile>
      <id>release</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.4.0</version>
            <configuration>
              <skipSource>${maven.deploy.skip}</skipSource>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <configuration>
              <skip>${maven.deploy.skip}</skip>
              <doclint>all,-missing</doclint>
              <detectOfflineLinks>false</detectOfflineLinks>
              <notimestamp>true</notimestamp>
              <quiet>true</quiet>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Compares the API with the jars in a folder. tools/compare-api fills that and turns this on. -->
    <profile>
      <id>compare-api</id>
      <activation>
        <property>
          <name>api.baseline</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <skip>${maven.deploy.skip}</skip>
              <oldVersion>
                <file>
                  <path>${api.baseline}/${project.artifactId}.jar</path>
                </file>
              </oldVersion>
              <parameter>
                <accessModifier>protected</accessModifier>
                <onlyModified>true</onlyModified>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
                <ignoreMissingOldVersion>true</ignoreMissingOldVersion>
                <!-- The old jars are read beside the new dependencies, whose internal classes come and go. -->
                <ignoreMissingClassesByRegularExpressions>
                  <expression>dev\.amqpmapper\.(impl|internal|jackson\.common)\..*</expression>
                </ignoreMissingClassesByRegularExpressions>
                <postAnalysisScript>${maven.multiModuleProjectDirectory}/tools/compare-api.groovy</postAnalysisScript>
                <!-- The packages that no module exports to users. -->
                <excludes>
                  <exclude>dev.amqpmapper.cli</exclude>
                  <exclude>dev.amqpmapper.impl</exclude>
                  <exclude>dev.amqpmapper.internal</exclude>
                  <exclude>dev.amqpmapper.jackson.common</exclude>
                </excludes>
              </parameter>
            </configuration>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>cmp</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- To replay stored inputs, Jazzer need not spend seconds rewriting every class in the JVM. -->
    <profile>
      <id>replay</id>
      <activation>
        <property>
          <name>!env.JAZZER_FUZZ</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <jazzer.hooks>false</jazzer.hooks>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <id>debian</id>
      <properties>
        <tests.excludedGroups/>
      </properties>
    </profile>
  </profiles>
</project>
