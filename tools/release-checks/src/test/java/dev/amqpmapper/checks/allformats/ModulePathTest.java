package dev.amqpmapper.checks.allformats;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.Mapper;
import dev.amqpmapper.amp.AmpMapper;
import dev.amqpmapper.dbus.DBusMapper;
import dev.amqpmapper.msgpack.MessagePackMapper;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Jvm;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A named module that opens nothing compiles against the three modules and runs without a warning.
 */
@Tag(Generation.ONCE)
class ModulePathTest {
  @Test
  void eachMapperWorksInAClosedModule(@TempDir Path folder) throws Exception {
    Path module =
        Files.writeString(
            folder.resolve("module-info.java"),
            "module app { requires dev.amqpmapper.msgpack; requires dev.amqpmapper.amp; requires dev.amqpmapper.dbus; }");
    Path main =
        Files.writeString(
            folder.resolve("Main.java"),
            """
            package app;
            public class Main {
              private record Point(int x, java.util.List<String> y) {}
              public static void main(String[] args) {
                var lookup = java.lang.invoke.MethodHandles.lookup();
                for (dev.amqpmapper.Mapper mapper : java.util.List.of(
                    dev.amqpmapper.msgpack.MessagePackMapper.builder().lookup(lookup).build(),
                    dev.amqpmapper.amp.AmpMapper.builder().lookup(lookup).build(),
                    dev.amqpmapper.dbus.DBusMapper.builder().lookup(lookup).build())) {
                  System.out.print(mapper.read(mapper.write(new Point(1, java.util.List.of("a"))), Point.class));
                }
              }
            }
            """);
    String path =
        Stream.of(
                Mapper.class,
                AmqpMapper.create().getClass(),
                ByteBuddy.class,
                MessagePackMapper.class,
                AmpMapper.class,
                DBusMapper.class)
            .map(type -> Jvm.locationOf(type).toString())
            .collect(joining(File.pathSeparator));
    String classes = folder.resolve("classes").toString();
    assertThat(
            Jvm.run(
                "javac", List.of("-p", path, "-d", classes, module.toString(), main.toString())))
        .isEmpty();
    assertThat(
            Jvm.run(
                "java", List.of("-p", path + File.pathSeparator + classes, "-m", "app/app.Main")))
        .isEqualTo("Point[x=1, y=[a]]".repeat(3));
  }
}
