package dev.amqpmapper.azure;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.testing.Jvm;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs a named module that has only one of the SDKs. */
class OptionalDependenciesTest {
  private static final String PROGRAM =
      """
      package app;
      import dev.amqpmapper.messaging.*;
      public class Main {
        public static void main(String[] args) {
          var adapter = dev.amqpmapper.azure.%s.create(dev.amqpmapper.AmqpMapper.create());
          var message = adapter.write(AmqpMessage.of(7).withBodyKind(BodyKind.DATA));
          System.out.print(message.getContentType());
        }
      }
      """;

  @ParameterizedTest
  @CsvSource({
    "ServiceBusAdapter, servicebus, eventhubs",
    "EventHubsAdapter, eventhubs, servicebus"
  })
  void worksWithoutTheOtherSdk(String adapter, String sdk, String other, @TempDir Path folder)
      throws Exception {
    String path =
        Stream.of(Jvm.classPath().split(File.pathSeparator))
            .filter(entry -> !entry.matches(".*(test-classes|test-support|junit|jqwik).*"))
            .filter(entry -> !entry.contains("azure-messaging-" + other))
            .collect(joining(File.pathSeparator));
    String module =
        "module app { requires dev.amqpmapper.azure; requires com.azure.messaging." + sdk + "; }";
    Path classes = folder.resolve("classes");
    Jvm.run(
        "javac",
        List.of(
            "-J-XX:TieredStopAtLevel=1",
            "--module-path=" + path,
            "-d",
            classes.toString(),
            Files.writeString(folder.resolve("module-info.java"), module).toString(),
            Files.writeString(folder.resolve("Main.java"), PROGRAM.formatted(adapter)).toString()));

    String all = "--module-path=" + path + File.pathSeparator + classes;
    assertThat(Jvm.run("java", List.of("-XX:TieredStopAtLevel=1", all, "--module=app/app.Main")))
        .endsWith("application/vnd.amqpmapper.amqp");
  }
}
