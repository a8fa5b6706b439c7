package dev.amqpmapper.impl.amqp;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.Naming;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.impl.binding.Bindings;
import dev.amqpmapper.impl.binding.Settings;
import dev.amqpmapper.impl.generation.Bridge;
import dev.amqpmapper.impl.generation.Direct;
import dev.amqpmapper.impl.generation.Generator;
import dev.amqpmapper.impl.generation.Source;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.internal.bytes.Output;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.testing.CountingProxy;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The usual encodings stay in generated code, and an unusual value leaves it only for itself. */
@Tag(Generation.ONCE)
class DirectPathTest {
  enum Colour {
    RED,
    GREEN
  }

  @AmqpRestricted(code = 9, source = AmqpType.UINT)
  record Seconds(long value) {}

  sealed interface Payment {}

  @AmqpComposite(descriptor = "example:card:list", code = 2)
  record Card(String token, Integer check) implements Payment {}

  @AmqpComposite(descriptor = "example:cash:map", encoding = AmqpComposite.Encoding.MAP)
  record Cash(long cents) implements Payment {}

  record Keyed(String name, double weight, Optional<UUID> id) {}

  @AmqpComposite(descriptor = "example:usual:list", code = 1)
  record Usual(
      String text,
      @AmqpField(multiple = true) List<String> tags,
      List<Payment> payments,
      Map<String, Long> counts,
      Set<Colour> colours,
      Keyed keyed,
      Seconds lifetime,
      Instant at,
      LocalDate day,
      Symbol kind,
      Boolean flag,
      Usual next) {}

  @AmqpComposite(code = 3)
  record Priced(int before, BigDecimal price, Card after) {}

  /** Its descriptor and its keys can both come in a form that only the general path reads. */
  @AmqpComposite(descriptor = "n", encoding = AmqpComposite.Encoding.MAP)
  record Node(Node next, int value) {
    static int made;

    Node {
      made++;
    }
  }

  private final AmqpFormat format = new AmqpFormat(Limits.defaults(), false, false);
  private final CountingProxy<Bridge<AmqpWriter, AmqpReader>> handOvers =
      new CountingProxy<>(Bridge.class, new AmqpBridge(format), "lend");
  private final Generator<AmqpWriter, AmqpReader> generator =
      new Generator<>(new AmqpDirect(handOvers.proxy()));
  private Bindings<AmqpWriter, AmqpReader> bindings = bindings(builder -> {});

  private Bindings<AmqpWriter, AmqpReader> bindings(Consumer<AmqpMapper.Builder> setUp) {
    var builder = new AmqpMapperBuilder();
    setUp.accept(builder);
    Settings<AmqpWriter, AmqpReader> settings = builder.settings();
    var containers =
        new AmqpContainers(
            new Options(false, false, false, false),
            settings.annotations(),
            new UntypedCodec(settings));
    return new Bindings<>(settings, format, new AmqpScalars(format, false), containers, generator);
  }

  private static Usual usual(String text, int size, Usual next) {
    return new Usual(
        text,
        List.of("a", "größe"),
        Stream.<Payment>of(new Card("t", null), new Cash(1L << 40), null)
            .flatMap(one -> Collections.nCopies(size, one).stream())
            .toList(),
        Map.of("k", 1L),
        Set.of(Colour.GREEN),
        new Keyed(null, 0.5, Optional.of(new UUID(1, 2))),
        new Seconds(300),
        Instant.ofEpochMilli(5),
        LocalDate.of(2026, 1, 2),
        Symbol.of("s"),
        next == null ? null : true,
        next);
  }

  static Stream<Usual> usualValues() {
    return Stream.of(
        usual("", 0, null),
        usual("ascii", 1, usual("größe 中 😀", 2, null)),
        usual("long ".repeat(100), 100, usual("é".repeat(300), 1, null)),
        new Usual(null, List.of(), null, null, null, null, null, null, null, null, null, null));
  }

  @ParameterizedTest
  @MethodSource("usualValues")
  void usualValuesAreNeverHandedOver(Usual value) {
    byte[] bytes = AmqpMapper.builder().generatedCode(false).build().write(value);
    assertThat(handOversToWrite(value, bytes)).isZero();
    assertThat(handOversToRead(bytes, value)).isZero();
    AmqpMapper wordy = AmqpMapper.builder().symbolicDescriptors(true).trailingNulls(true).build();
    assertThat(handOversToRead(wordy.write(value), value)).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "00 5302 d0 0000000f 00000002 b1 00000001 't' 71 00000007",
        "00 5302 c0 06 02 a3 01 't' 52 07",
        "00 5302 c0 0d 02 a1 01 't' 81 0000000000000007"
      })
  void norAreTheEncodingsOfCommonPeers(String input) {
    assertThat(handOversToRead(bytes(input), new Card("t", 7))).isZero();
  }

  @Test
  void norAreKeysInAnotherOrderOrAWholeNumberForADouble() {
    String input = "d1 0000001c 00000006 a1 06 'weight' 52 02 a1 02 'id' 40 a1 04 'name' a1 01 'n'";
    assertThat(handOversToRead(bytes(input), new Keyed("n", 2, Optional.empty()))).isZero();
  }

  @Test
  void norAreCommonScalarsInAFieldOfObject() {
    var value = new Tagged(List.of("text", 1, 1L << 40, true, 0.5));
    byte[] bytes =
        bytes("c0 1f 01 c0 1c 05 a1 04 'text' 5401 81 0000010000000000 41 82 3fe0000000000000");
    assertThat(handOversToWrite(value, bytes)).isZero();
    assertThat(handOversToRead(bytes, value)).isZero();
  }

  @AmqpComposite
  record Tagged(List<Object> tags) {}

  /** Only its builder makes it, and it has a constant and one of the JDK's types. */
  static final class Built {
    final int version = 2;
    final Locale locale;
    final long size;

    private Built(Builder builder) {
      locale = builder.locale;
      size = builder.size;
    }

    static final class Builder {
      Locale locale = Locale.UK;
      long size = 7;

      Builder size(long value) {
        size = value;
        return this;
      }

      Built build() {
        return new Built(this);
      }
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Built that && locale.equals(that.locale) && size == that.size;
    }

    @Override
    public int hashCode() {
      return Objects.hash(locale, size);
    }
  }

  @Test
  void norAreBuildersOrKeysInTheChosenNaming() {
    bindings = bindings(builder -> builder.naming(Naming.PASCAL_CASE).keepInitializers(true));
    Built value = new Built.Builder().size(3).build();
    byte[] bytes = bytes("c1 23 06 a107'Version' 5402 a106'Locale' a105'en-GB' a104'Size' 5503");
    assertThat(handOversToWrite(value, bytes)).isZero();
    assertThat(handOversToRead(bytes, value)).isZero();
  }

  @Test
  void anUnusualValueIsHandedOverAlone() {
    var value = new Priced(1, new BigDecimal("1.5"), new Card("t", 7));
    byte[] bytes = AmqpMapper.create().write(value);
    assertThat(handOversToWrite(value, bytes)).isOne();
    assertThat(handOversToRead(bytes, value)).isOne();
  }

  @Test
  void inputThatIsUnusualAtEveryLevelTakesLinearWork() {
    assertThat(workAtDepth(100)).isEqualTo(10 * workAtDepth(10));
  }

  private int workAtDepth(int depth) {
    Object plain = null;
    for (int i = 0; i < depth; i++) {
      Map<Object, Object> entries = new LinkedHashMap<>();
      entries.put("value", i);
      entries.put("next", plain);
      plain = Described.of("n", entries);
    }
    AmqpReader in = AmqpReader.of(new AmqpWriter().writeValue(plain).toByteArray());
    Node.made = 0;
    int work = handOvers.during(() -> directFor(Node.class).read(in));
    assertThat(Node.made).isEqualTo(depth);
    assertThat(work).isPositive();
    return work;
  }

  @AmqpComposite(code = 4)
  record Witness(int value) {
    static final List<String> CALLERS = new ArrayList<>();

    Witness {
      noteCaller();
    }

    @Override
    public int value() {
      noteCaller();
      return value;
    }

    private static void noteCaller() {
      CALLERS.add(
          StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
              .walk(
                  frames ->
                      frames
                          .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                          .filter(
                              name -> name.startsWith("dev.") && !name.contains("DirectPathTest"))
                          .findFirst())
              .orElse("the test")
              .replaceAll(".*\\.(\\w+\\$?\\w*)(/.*)?\\.(\\w+)", "$1.$3"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "true, Witness$Writer.write, Witness$Reader.read",
    "false, Members.get, Assembler.start"
  })
  void everyEntryPointTakesThePathThatWasChosen(boolean generated, String writer, String reader) {
    AmqpMapper mapper =
        generated ? AmqpMapper.create() : AmqpMapper.builder().generatedCode(false).build();
    var value = new Witness(1);
    byte[] bytes = bytes("00 5304 c0 03 01 5401");

    Witness.CALLERS.clear();
    assertThat(mapper.write(value)).isEqualTo(bytes);
    mapper.write(value, ByteBuffer.allocateDirect(8));
    mapper.write(value, new ByteArrayOutputStream());
    mapper.codec(Witness.class).write(new AmqpWriter(), value);
    assertThat(Witness.CALLERS).hasSize(4).containsOnly(writer);

    Witness.CALLERS.clear();
    mapper.read(bytes, Witness.class);
    mapper.read(ByteBuffer.allocateDirect(8).put(bytes).flip(), Witness.class);
    mapper.read(new Trickle(bytes), Witness.class);
    assertThat(mapper.readAll(bytes, Witness.class)).hasSize(1);
    mapper.codec(Witness.class).read(AmqpReader.of(bytes));
    assertThat(Witness.CALLERS).hasSize(5).containsOnly(reader);
  }

  private Direct<AmqpWriter, AmqpReader> directFor(Class<?> type) {
    return generator.of(bindings.declared(JavaType.of(type)));
  }

  private int handOversToWrite(Object value, byte[] expected) {
    var writer = new AmqpWriter().writeBinary(new byte[10_000]).reset(); // It need not grow.
    Output out = handOvers.proxy().outputOf(writer);
    return handOvers.during(
        () -> {
          int end = directFor(value.getClass()).writer().write(out, 0, value, 0);
          assertThat(Arrays.copyOf(out.bytes, end)).isEqualTo(expected);
        });
  }

  private int handOversToRead(byte[] bytes, Object expected) {
    Direct<AmqpWriter, AmqpReader> direct = directFor(expected.getClass());
    Source in = direct.open(0, bytes.length);
    return handOvers.during(
        () -> assertThat(direct.reader().read(in, bytes, 0, bytes.length, 0)).isEqualTo(expected));
  }
}
