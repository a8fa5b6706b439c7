package dev.amqpmapper.checks.paths;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.testing.Jvm;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import javax.tools.ToolProvider;

/** Makes up families of classes from a seed, and compiles them. */
final class RandomClasses {
  private static final List<String> PRIMITIVES =
      List.of("boolean", "byte", "short", "int", "long", "float", "double", "char");
  private static final List<String> OBJECTS =
      List.of(
          ("String String String String Integer Long Double Boolean Short Character UUID Instant Date"
                  + " byte[] Binary Symbol UnsignedInt UnsignedLong BigDecimal LocalDate Object Own"
                  + " int[] double[] boolean[] char[] String[]")
              .split(" "));
  private static final List<String> ANNOTATED =
      List.of(
          "@AmqpField(type = AmqpType.SYMBOL) String",
          "@AmqpField(type = AmqpType.SYMBOL, multiple = true) List<String>",
          "@AmqpField(type = AmqpType.UINT) long",
          "@AmqpField(type = AmqpType.UINT) int",
          "@AmqpField(type = AmqpType.ULONG) Long",
          "@AmqpField(type = AmqpType.UBYTE) int",
          "@AmqpField(type = AmqpType.USHORT, defaultValue = \"7\") Integer",
          "@AmqpField(type = AmqpType.TIMESTAMP) long",
          "@AmqpField(type = AmqpType.CHAR) int",
          "@AmqpField(type = AmqpType.FLOAT) double",
          "@AmqpField(type = AmqpType.LIST) long[]",
          "@AmqpField(multiple = true) Set<String>",
          "@AmqpField(mandatory = true) String",
          "@AmqpField(defaultValue = \"none\") String",
          "@AmqpField(name = \"a name of more than thirty-two bytes\") int",
          "@AmqpIgnore long",
          "OptionalInt");

  private final Random random;
  private final StringBuilder source = new StringBuilder();
  private final List<String> declared = new ArrayList<>();
  private int descriptors;

  private RandomClasses(long seed) {
    random = new Random(seed);
  }

  /** Returns the last class of each family, which may refer to all the others. */
  static List<Class<?>> compile(long seed, int families) {
    try {
      Path folder =
          Files.createTempDirectory(Files.createDirectories(Path.of("target")), "classes");
      List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", Jvm.classPath()));
      for (int i = 0; i < families; i++) {
        String text = new RandomClasses(seed + i * 0x9e3779b97f4a7c15L).family("Family" + i);
        arguments.add(Files.writeString(folder.resolve("Family" + i + ".java"), text).toString());
      }
      var output = new ByteArrayOutputStream();
      int status =
          ToolProvider.getSystemJavaCompiler()
              .run(null, output, output, arguments.toArray(String[]::new));
      assertThat(status).as(output.toString(UTF_8)).isZero();
      var loader =
          new URLClassLoader(new URL[] {folder.toUri().toURL()}, Calls.class.getClassLoader());
      List<Class<?>> roots = new ArrayList<>();
      for (int i = 0; i < families; i++) {
        roots.add(loader.loadClass("Family" + i + "$Root"));
      }
      return roots;
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private String family(String name) {
    for (int i = random.nextInt(6); i > 0; i--) {
      String type = "T" + i;
      switch (random.nextInt(7)) {
        case 0 -> choices(type);
        case 1 -> wrapper(type);
        case 2 -> sealed(type);
        default -> object(type, random.nextInt(4) == 0 ? "" : descriptor(), "");
      }
      declared.add(type);
    }
    object("Root", random.nextInt(4) == 0 ? "" : descriptor(), "");
    return """
        import dev.amqpmapper.annotation.*;
        import dev.amqpmapper.checks.paths.*;
        import dev.amqpmapper.value.*;
        import java.math.*;
        import java.time.*;
        import java.util.*;
        class %s {
        %s}
        """
        .formatted(name, source);
  }

  private String descriptor() {
    int number = ++descriptors;
    String name =
        "descriptor = \""
            + pick("t", "example:type", "com.example:a-long-name:of-")
            + number
            + "\"";
    String code = "code = " + pick("", "0x7000000") + number + "L";
    return pick(name, code, name + ", " + code);
  }

  private void choices(String name) {
    String mark = random.nextInt(3) == 0 ? descriptor() + ", " : "";
    source.append(
        pick(
            "enum %s { A, BB, A_CHOICE_WITH_A_NAME_OF_MORE_THAN_32_BYTES }\n".formatted(name),
            ("@AmqpRestricted(%ssource = AmqpType.UINT) enum %s { @AmqpChoice(\"0\") A,"
                    + " @AmqpChoice(\"200\") B, @AmqpChoice(value = \"70000\", fallback = true) C }\n")
                .formatted(mark, name)));
  }

  private void wrapper(String name) {
    String mark = random.nextBoolean() ? descriptor() : "";
    source.append(
        "@AmqpRestricted(%s) record %s(%s value) { %2$s { Calls.note(\"%2$s\"); } }\n"
            .formatted(mark, name, random.nextBoolean() ? pick("String", "long") : type(1)));
  }

  private void sealed(String name) {
    source.append("sealed interface ").append(name).append(" {}\n");
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      object(name + "Case" + i, descriptor(), "implements " + name);
    }
  }

  private void object(String name, String descriptor, String parent) {
    boolean byName = random.nextInt(3) == 0;
    List<String> fields = fields(name, byName);
    if (!byName || !descriptor.isEmpty() || random.nextBoolean()) {
      String encoding = "encoding = AmqpComposite.Encoding." + (byName ? "MAP" : "LIST");
      source.append("@AmqpComposite(").append(descriptor.isEmpty() ? "" : descriptor + ", ");
      source.append(encoding).append(") ");
    }
    String hooks =
        random.nextInt(4) > 0
            ? ""
            : ("@AmqpBeforeWrite void before() { Calls.note(\"before %s\"); }"
                    + " @AmqpAfterRead void after() { Calls.note(\"after %1$s\"); }")
                .formatted(name);
    source.append(
        random.nextInt(4) > 0 && fields.size() < 100
            ? "record %s(%s) %s { %1$s { Calls.note(\"%1$s\"); } %s }\n"
                .formatted(name, String.join(", ", fields), parent, hooks)
            : "static final class %s %s { %s; %1$s() { Calls.note(\"%1$s\"); } %s }\n"
                .formatted(name, parent, String.join("; ", fields), hooks));
  }

  private List<String> fields(String owner, boolean byName) {
    int count = random.nextInt(8) > 0 ? random.nextInt(7) : random.nextInt(6) > 0 ? 14 : 101;
    boolean gaps = !byName && random.nextInt(10) == 0;
    Set<String> once = new HashSet<>();
    List<String> fields = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String type = field(owner, count > 14);
      if (gaps) {
        type = "@AmqpField(index = " + (i + i / 2) + ") " + type(1);
      } else if (type.contains("name =") && !once.add(type)) {
        type = "int";
      }
      fields.add(type + " f" + i);
    }
    if (!gaps && random.nextInt(8) == 0) {
      fields.add(
          "@AmqpUnknownFields " + (byName ? "Map<Object, Object>" : "List<Object>") + " rest");
    }
    return fields;
  }

  private String field(String owner, boolean plain) {
    return switch (random.nextInt(plain ? 6 : 14)) {
      case 0, 1, 2 -> pick(PRIMITIVES);
      case 3, 4 -> pick(ANNOTATED);
      case 5 -> pick(OBJECTS);
      case 6 -> pick(owner, "List<" + owner + ">", "Optional<" + type(1) + ">");
      case 7 -> "@AmqpField(multiple = true) List<" + type(0) + ">";
      default -> type(2);
    };
  }

  private String type(int depth) {
    return switch (random.nextInt(depth == 0 ? 4 : 9)) {
      case 0, 1 -> pick(OBJECTS);
      case 2, 3 -> declared.isEmpty() ? "String" : pick(declared);
      case 4, 5 -> "List<" + type(depth - 1) + ">";
      case 6 ->
          pick("Set", "LinkedList", "Iterable") + "<" + pick("String", "Long", "Instant") + ">";
      case 7 ->
          "Map<" + pick("String", "String", "Integer", "Instant") + ", " + type(depth - 1) + ">";
      default -> type(0) + "[]";
    };
  }

  private String pick(String... choices) {
    return pick(List.of(choices));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
