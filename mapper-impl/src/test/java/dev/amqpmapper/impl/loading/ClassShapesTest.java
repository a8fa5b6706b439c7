package dev.amqpmapper.impl.loading;

import static dev.amqpmapper.testing.Hex.hex;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.impl.Values;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generates classes, and checks their generated codecs against the untyped writer. */
class ClassShapesTest {
  private static final int CLASSES = 25;

  /**
   * A Java type, the wire type that its field must name, and a source of the plain values that it
   * maps to.
   */
  private record Kind(String javaType, AmqpType hint, Supplier<Object> values) {
    boolean isPrimitive() {
      return javaType.matches("[a-z]+");
    }
  }

  private Random random;
  private Values values;
  private final List<Kind> classes = new ArrayList<>();
  private final StringBuilder source =
      new StringBuilder(
          "import dev.amqpmapper.annotation.*; import dev.amqpmapper.value.*; import java.util.*; class Shapes {\n");

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void aGeneratedCodecWritesWhatTheUntypedWriterDoes(long seed, @TempDir Path folder)
      throws Exception {
    random = new Random(seed);
    values = new Values(seed);
    for (int i = 0; i < CLASSES; i++) {
      classes.add(newClass("C" + i));
    }
    try (URLClassLoader loader = Sources.load(folder, "Shapes", source + "}")) {
      AmqpMapper mapper =
          AmqpMapper.builder()
              .generatedCode(Generation.ON)
              .strict(true)
              .trailingNulls(true)
              .build();
      for (Kind kind : classes) {
        Class<?> type = loader.loadClass("Shapes$" + kind.javaType());
        for (int i = 0; i < 10; i++) {
          Object plain = kind.values().get();
          byte[] expected = new AmqpWriter().writeValue(plain).toByteArray();
          Object typed = mapper.read(expected, type);
          assertThat(hex(mapper.write(typed)))
              .as("%s in %s", type, source)
              .isEqualTo(hex(expected));
          assertFieldsHold(typed, plain);
        }
      }
    }
  }

  /** Two fields swapped in both directions would still give the same bytes. */
  private static void assertFieldsHold(Object typed, Object plain) {
    Object content = plain instanceof Described described ? described.value() : plain;
    List<?> fields =
        content instanceof Map<?, ?> entries
            ? new ArrayList<>(entries.values())
            : (List<?>) content;
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i) instanceof Integer
          || fields.get(i) instanceof String
          || fields.get(i) instanceof Boolean) {
        assertThat(typed).extracting("f" + i).isIn(fields.get(i), Optional.of(fields.get(i)));
      }
    }
  }

  private Kind newClass(String name) {
    List<Kind> fields = Stream.generate(this::anyField).limit(random.nextInt(9)).toList();
    Object descriptor =
        random.nextBoolean()
            ? UnsignedLong.ofBits(random.nextLong() >> random.nextInt(64))
            : random.nextBoolean() ? Symbol.of("example:" + name) : null;
    boolean keyed = random.nextInt(3) == 0;
    String annotation =
        "@AmqpComposite(encoding = AmqpComposite.Encoding."
            + (keyed ? "MAP" : "LIST")
            + (descriptor instanceof UnsignedLong code
                ? ", code = " + code.longValue() + "L"
                : descriptor == null ? "" : ", descriptor = \"" + descriptor + "\"")
            + ")";
    declare(name, keyed && descriptor == null && random.nextBoolean() ? "" : annotation, fields);
    return new Kind(
        name,
        AmqpType.NULL,
        () -> {
          Map<Object, Object> entries = new LinkedHashMap<>();
          for (Kind field : fields) {
            String key = "f" + entries.size();
            entries.put(
                descriptor == null ? key : Symbol.of(key),
                field.isPrimitive() ? field.values().get() : orNull(field));
          }
          Object content = keyed ? entries : new ArrayList<>(entries.values());
          return descriptor == null ? content : Described.of(descriptor, content);
        });
  }

  /**
   * Declares a record, a mutable class with a superclass, or a class whose constructor takes the
   * fields shuffled.
   */
  private void declare(String name, String annotation, List<Kind> kinds) {
    List<String> fields =
        IntStream.range(0, kinds.size())
            .mapToObj(
                i ->
                    "@AmqpField(type = AmqpType.%s) %s f%s"
                        .formatted(kinds.get(i).hint().name(), kinds.get(i).javaType(), i))
            .toList();
    switch (random.nextInt(3)) {
      case 0 ->
          source.append(
              "%s record %s(%s) {}%n".formatted(annotation, name, String.join(", ", fields)));
      case 1 -> {
        int split = random.nextInt(fields.size() + 1);
        source.append(
            "static class Base%s { %s }%n"
                .formatted(name, members("private", fields.subList(0, split))));
        source.append(
            "%s static class %s extends Base%2$s { %s }%n"
                .formatted(
                    annotation, name, members("private", fields.subList(split, fields.size()))));
      }
      default -> {
        List<Integer> order = new ArrayList<>(IntStream.range(0, kinds.size()).boxed().toList());
        Collections.shuffle(order, random);
        String parameters =
            order.stream().map(i -> kinds.get(i).javaType() + " p" + i).collect(joining(", "));
        String body = order.stream().map(i -> "f%s = p%1$s;".formatted(i)).collect(joining());
        source.append(
            "%s static class %s { %s %2$s(%s) { %s } }%n"
                .formatted(annotation, name, members("private final", fields), parameters, body));
      }
    }
  }

  private static String members(String modifiers, List<String> fields) {
    return fields.stream().map(field -> modifiers + " " + field + ";").collect(joining(" "));
  }

  private Kind anyField() {
    Kind element =
        !classes.isEmpty() && random.nextInt(4) == 0
            ? classes.get(random.nextInt(classes.size()))
            : scalar();
    String type = element.javaType();
    return switch (random.nextInt(element.isPrimitive() ? 3 : 7)) {
      case 0 ->
          type.matches("byte|Object|C\\d+|.*]")
              ? element
              : new Kind(type + "[]", element.hint(), () -> arrayOf(element));
      case 3 ->
          new Kind(
              "List<" + type + ">",
              element.hint(),
              () -> Stream.generate(() -> orNull(element)).limit(random.nextInt(3)).toList());
      case 4 ->
          new Kind(
              "Map<Long, " + type + ">",
              element.hint(),
              () -> Collections.singletonMap(random.nextLong(), orNull(element)));
      case 5 -> new Kind("Optional<" + type + ">", element.hint(), element.values());
      default -> element;
    };
  }

  private AmqpArray arrayOf(Kind element) {
    return AmqpArray.of(
        AmqpType.of(element.values().get()),
        Stream.generate(element.values()).limit(random.nextInt(4)).toList());
  }

  private Object orNull(Kind kind) {
    return random.nextInt(4) == 0 ? null : kind.values().get();
  }

  private Kind scalar() {
    String[] choices =
        ("boolean:BOOLEAN Boolean:BOOLEAN byte:BYTE short:SHORT int:INT Integer:INT long:LONG Long:LONG float:FLOAT double:DOUBLE "
                + "short:UBYTE int:USHORT long:UINT UnsignedInt:UINT UnsignedLong:ULONG Decimal32:DECIMAL32 Decimal128:DECIMAL128 CodePoint:CHAR "
                + "long:TIMESTAMP java.time.Instant:TIMESTAMP UUID:UUID byte[]:BINARY Binary:BINARY String:STRING String:SYMBOL Symbol:SYMBOL Object:NULL")
            .split(" ", -1);
    String[] choice = choices[random.nextInt(choices.length)].split(":", -1);
    AmqpType wire = AmqpType.valueOf(choice[1]);
    return new Kind(
        choice[0], wire, wire == AmqpType.NULL ? () -> values.any(2) : () -> values.of(wire, 0));
  }
}
