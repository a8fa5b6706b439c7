package dev.amqpmapper.messaging;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.testing.Jvm;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a program with neither Proton, on the class path and as a module. */
class OptionalDependenciesTest {
  private static final String PROGRAM =
      """
      package app;
      import dev.amqpmapper.*;
      import dev.amqpmapper.messaging.*;
      public class Main {
        public static void main(String[] args) {
          var messages = MessageMapper.create(AmqpMapper.create());
          var message = AmqpMessage.of("body").withProperties(Properties.builder().messageId("id").build());
          var back = messages.read(messages.write(message.withMessageAnnotation("x-opt-a", 1)));
          System.out.print(back.properties().messageId() + " " + back.body());
        }
      }
      """;

  @Test
  void worksWithoutProton(@TempDir Path folder) throws Exception {
    String path =
        Stream.of(
                AmqpMapper.class,
                AmqpMapper.create().getClass(),
                Class.forName("net.bytebuddy.ByteBuddy"),
                MessageMapper.class)
            .map(type -> Jvm.locationOf(type).toString())
            .collect(joining(File.pathSeparator));
    Path main = Files.writeString(folder.resolve("Main.java"), PROGRAM);
    Path module =
        Files.writeString(
            folder.resolve("module-info.java"),
            "module app { requires dev.amqpmapper.messaging; }");
    String classes = folder.resolve("classes").toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-p",
                    path,
                    "-d",
                    classes,
                    main.toString(),
                    module.toString()))
        .isZero();

    String all = path + File.pathSeparator + classes;
    assertThat(Jvm.run("java", List.of("-p", all, "-m", "app/app.Main"))).isEqualTo("id body");
    assertThat(Jvm.run("java", List.of("-cp", all, "app.Main"))).isEqualTo("id body");
  }
}
