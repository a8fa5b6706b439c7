package dev.amqpmapper.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.testing.TestData;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Runs the Maven that runs this build, with a local repository of its own. That holds the jars just
 * built, and takes all else from this build's local repository, so nothing is installed or fetched.
 */
final class Maven {
  static final String VERSION = System.getProperty("project.version");

  private static final Map<String, String> MODULES =
      Map.of(
          "amqp-mapper-parent", ".",
          "mapper-bom", "mapper-bom",
          "mapper-api", "mapper-api",
          "mapper-impl", "mapper-impl",
          "mapper-notation", "tools/mapper-notation",
          "amqp-mapper-maven-plugin", "tools/amqp-mapper-maven-plugin");

  private final Path home;

  /** What a build printed, and whether it succeeded. */
  record Build(boolean succeeded, String log) {
    String success() {
      assertThat(succeeded).as(log).isTrue();
      return log;
    }

    String failure() {
      assertThat(succeeded).as(log).isFalse();
      return log;
    }
  }

  Maven(Path home) throws IOException {
    this.home = home;
    for (Map.Entry<String, String> module : MODULES.entrySet()) {
      Path source = TestData.projectRoot().resolve(module.getValue());
      Path folder =
          Files.createDirectories(
              home.resolve("repository/dev/amqpmapper/" + module.getKey() + "/" + VERSION));
      String name = module.getKey() + "-" + VERSION;
      Files.copy(source.resolve("pom.xml"), folder.resolve(name + ".pom"));
      if (Files.isDirectory(source.resolve("src"))) {
        Files.copy(source.resolve("target/" + name + ".jar"), folder.resolve(name + ".jar"));
      }
    }
    Files.writeString(
        home.resolve("settings.xml"),
        """
        <settings>
          <mirrors>
            <mirror><id>outer</id><mirrorOf>*</mirrorOf><url>%s</url></mirror>
          </mirrors>
        </settings>
        """
            .formatted(Path.of(System.getProperty("local.repository")).toUri()));
  }

  Build run(Path project, String... arguments) throws IOException, InterruptedException {
    String script = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
    String settings = home.resolve("settings.xml").toString();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("maven.home"), "bin", script).toString());
    command.addAll(List.of("-B", "-ntp", "--lax-checksums", "-s", settings, "-gs", settings));
    command.add("-Dmaven.repo.local=" + home.resolve("repository"));
    command.addAll(List.of(arguments));
    Path log = home.resolve("build.log");
    var builder = new ProcessBuilder(command).directory(project.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("MAVEN_(ARGS|BASEDIR|PROJECTBASEDIR)"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("Maven ends").isTrue();
      String text = new String(Files.readAllBytes(log), UTF_8).replace("\r\n", "\n");
      return new Build(process.exitValue() == 0, text);
    } finally {
      process.destroyForcibly();
    }
  }
}
