package dev.amqpmapper.benchmarks.workload;

import dev.amqpmapper.AmqpMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Fifty other mapped types, of varied shapes, as a real service would have. They are compiled on
 * the spot.
 */
public final class Crowd {
  private static final int SIZE = 50;

  /** A field's declaration and its value; {@code #} stands for an earlier type's number. */
  private static final List<List<String>> FIELDS =
      List.of(
          List.of("int", "70_000"),
          List.of("int", "7"),
          List.of("long", "5"),
          List.of("long", "1L << 40"),
          List.of("double", "1.5"),
          List.of("boolean", "false"),
          List.of("Integer", "null"),
          List.of("String", "null"),
          List.of("String", "\"plain text\""),
          List.of("String", "\"Zürich, 東京\""),
          List.of("String", "\"long \".repeat(80)"),
          List.of("@AmqpField(type = AmqpType.UINT) long", "9"),
          List.of("UUID", "new UUID(1, 2)"),
          List.of("java.time.Instant", "java.time.Instant.EPOCH"),
          List.of("java.time.DayOfWeek", "java.time.DayOfWeek.MONDAY"),
          List.of("byte[]", "new byte[20]"),
          List.of("int[]", "new int[5]"),
          List.of("boolean[]", "new boolean[3]"),
          List.of("Optional<String>", "Optional.of(\"x\")"),
          List.of("List<Long>", "List.of(1L, 300L)"),
          List.of("Set<String>", "Set.of(\"a\", \"b\")"),
          List.of("@AmqpField(multiple = true) List<String>", "List.of(\"a\", \"b\")"),
          List.of("Map<String, Object>", "Map.of(\"n\", 1, \"s\", Symbol.of(\"t\"))"),
          List.of("T#", "T#.SAMPLE"),
          List.of("List<T#>", "List.of(T#.SAMPLE, T#.SAMPLE)"),
          List.of("T#[]", "new T#[] {T#.SAMPLE}"));

  private Crowd() {}

  /** Runs all the types through a mapper until their code is compiled, and returns the mapper. */
  static AmqpMapper heat(AmqpMapper mapper) {
    List<Object> samples = load(compile(SIZE), SIZE);
    for (int round = 0; round < 20_000; round++) {
      for (Object sample : samples) {
        Workloads.expect(mapper.read(mapper.write(sample), sample.getClass()) != null);
      }
    }
    return mapper;
  }

  /** Compiles so many types, and returns the temporary folder that holds them. */
  public static Path compile(int count) {
    try {
      Path folder =
          Files.createDirectories(
              Path.of(
                  System.getProperty("java.io.tmpdir"),
                  "amqp-mapper-crowd-" + ProcessHandle.current().pid()));
      Path source = Files.writeString(folder.resolve("Types.java"), source(count));
      String classPath = System.getProperty("java.class.path");
      Workloads.expect(
          ToolProvider.getSystemJavaCompiler()
                  .run(
                      null,
                      null,
                      null,
                      "-proc:none",
                      "-encoding",
                      "UTF-8",
                      "-cp",
                      classPath,
                      source.toString())
              == 0);
      folder.toFile().deleteOnExit();
      Stream.of(folder.toFile().listFiles()).forEach(File::deleteOnExit);
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns one object of each of the types in a folder. */
  public static List<Object> load(Path folder, int count) {
    try {
      var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
      List<Object> samples = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        samples.add(loader.loadClass("Types$T" + i).getField("SAMPLE").get(null));
      }
      return samples;
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String source(int count) {
    var random = new SplittableRandom(50);
    var source =
        new StringBuilder(
            "import dev.amqpmapper.annotation.*; import dev.amqpmapper.value.*; import java.util.*; public class Types {\n");
    for (int i = 0; i < count; i++) {
      var fields = new StringJoiner(", ");
      var values = new StringJoiner(", ");
      for (int f = random.nextInt(3, 10); f > 0; f--) {
        // The first ten types are leaves, and the others may hold them.
        List<String> field = FIELDS.get(random.nextInt(FIELDS.size() - (i < 10 ? 3 : 0)));
        String leaf = Integer.toString(random.nextInt(10));
        fields.add(field.get(0).replace("#", leaf) + " f" + f);
        values.add(field.get(1).replace("#", leaf));
      }
      String annotation =
          i % 5 == 4
              ? ""
              : i % 5 == 3
                  ? "@AmqpComposite(descriptor = \"example:crowd:" + i + "\")"
                  : "@AmqpComposite(code = " + (i * 10) + ")";
      source.append(
          "%s public record T%s(%s) { public static final T%2$s SAMPLE = new T%2$s(%s); }%n"
              .formatted(annotation, i, fields, values));
    }
    return source.append('}').toString();
  }
}
