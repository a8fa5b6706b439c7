package dev.amqpmapper.impl.loading;

import static dev.amqpmapper.impl.Spelling.list;
import static dev.amqpmapper.impl.Spelling.map;
import static dev.amqpmapper.impl.Spelling.str;
import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.impl.amqp.AmqpMapperBuilder;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Jvm;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a named module, with the mapper's own modules, on the module path. */
@Tag(Generation.ONCE)
class ModulePathTest {
  private static final Map<String, String> FILES =
      Map.of(
          "module-info.java",
          "module app { requires dev.amqpmapper.impl; opens app.opened to dev.amqpmapper.impl; }",
          "app/opened/Opened.java",
          "package app.opened; public class Opened { private int x = 1; }",
          "app/Main.java",
          """
          package app;

          import dev.amqpmapper.AmqpMapper;
          import dev.amqpmapper.error.ModelException;
          import java.lang.invoke.MethodHandles;
          import java.util.*;

          public class Main {
            private record Closed(List<Integer> x) {}

            public static void main(String[] args) {
              show(AmqpMapper.create(), new app.opened.Opened());
              show(AmqpMapper.builder().lookup(MethodHandles.lookup()).build(), new Closed(List.of(2)));
              show(AmqpMapper.create(), new Closed(List.of()));
            }

            static void show(AmqpMapper mapper, Object value) {
              try {
                Object back = mapper.read(mapper.write(value), value.getClass());
                System.out.println(HexFormat.of().formatHex(mapper.write(back)));
              } catch (ModelException e) {
                System.out.println(e.getMessage());
              }
            }
          }
          """);

  @Test
  void aPackageMustBeOpenedOrALookupGiven(@TempDir Path folder) throws Exception {
    String libraries =
        Stream.of(AmqpMapper.class, AmqpMapperBuilder.class, net.bytebuddy.ByteBuddy.class)
            .map(type -> Jvm.locationOf(type).toString())
            .collect(joining(File.pathSeparator));
    Path classes = folder.resolve("classes");
    List<String> arguments = new ArrayList<>(List.of("-p", libraries, "-d", classes.toString()));
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      arguments.add(Files.writeString(path, file.getValue()).toString());
    }
    Sources.compile(arguments.toArray(String[]::new));

    assertThat(
            Jvm.run(
                    "java",
                    List.of("-p", libraries + File.pathSeparator + classes, "-m", "app/app.Main"))
                .lines())
        .containsExactly(
            hex(bytes(map(str("x"), "5401"))),
            hex(bytes(map(str("x"), list("5402")))),
            "Closed: it is in a package that module app does not open. Add \"opens app to dev.amqpmapper.impl;\" to module-info.java, or pass MethodHandles.lookup() to the builder's lookup method");
  }
}
