package dev.amqpmapper.spring;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.testing.Jvm;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each converter needs only its own part of Spring. */
class OptionalDependenciesTest {
  private static final String PROGRAM =
      """
      package app;
      import dev.amqpmapper.*;
      import dev.amqpmapper.spring.*;
      public class Main {
        public static void main(String[] args) {
          var converter = new %s(AmqpMapper.create());
          System.out.print(converter.fromMessage(converter.toMessage("body", null), String.class));
        }
      }
      """;

  private static String jars(String names) {
    return Stream.of(Jvm.classPath().split(File.pathSeparator))
        .filter(
            entry ->
                entry.matches(
                    ".*[/\\\\](mapper-(api|impl|messaging|spring)[/\\\\]target[/\\\\](classes|[^/\\\\]*jar)|mapper-(api|impl|messaging)-[^/\\\\]*jar|(byte-buddy|"
                        + names
                        + ")-[0-9.]+jar)"))
        .collect(joining(File.pathSeparator));
  }

  @ParameterizedTest
  @CsvSource({
    "AmqpMapperMessageConverter, spring-amqp, spring.amqp",
    "AmqpMapperMessagingConverter, spring-messaging, spring.messaging"
  })
  void worksAsAModuleBesideOneSpringArtifact(
      String converter, String artifact, String module, @TempDir Path folder) throws Exception {
    String path =
        jars(
            artifact
                + "|spring-core|spring-jcl"
                + (jars("spring-jcl").contains("spring-jcl") ? "" : "|commons-logging"));
    Path main = Files.writeString(folder.resolve("Main.java"), PROGRAM.formatted(converter));
    Path info =
        Files.writeString(
            folder.resolve("module-info.java"),
            "module app { requires dev.amqpmapper.spring; requires " + module + "; }");
    String classes = folder.resolve("classes").toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-p", path, "-d", classes, main.toString(), info.toString()))
        .isZero();

    assertThat(
            Jvm.run(
                "java",
                List.of(
                    "-p",
                    path + File.pathSeparator + classes,
                    "--add-modules",
                    "ALL-MODULE-PATH",
                    "-m",
                    "app/app.Main")))
        .isEqualTo("body");
  }
}
