package dev.amqpmapper.impl.hostile;

import static dev.amqpmapper.impl.Spelling.map;
import static dev.amqpmapper.impl.Spelling.sym;
import static dev.amqpmapper.testing.Hex.bytes;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.gson.JsonObject;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.TestData;
import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Feeds one kind of attack to every way of reading. {@link HostileInputTest} runs it in a small
 * JVM.
 */
final class HostileInput {
  @AmqpComposite
  record Skipping() {}

  @AmqpComposite
  record Nested(List<Nested> items) {}

  @AmqpComposite
  record Node(Node next) {}

  @AmqpComposite(code = 1)
  record Holder(Object content) {}

  private static final AmqpMapper MAPPER =
      AmqpMapper.builder().generatedCode(Generation.ON).build();

  private HostileInput() {}

  public static void main(String[] args) throws Exception {
    HostileInput.class.getDeclaredMethod(args[0]).invoke(null);
    System.out.print("survived");
  }

  /**
   * Returns the reason for which an untyped read fails, having checked that every other read does
   * too.
   */
  private static String refusal(byte[] input) {
    for (Class<?> type :
        List.of(Object.class, Nested.class, Node.class, long[][].class, Map.class, List.class)) {
      assertRefused(() -> MAPPER.read(input, type));
      assertRefused(
          () -> MAPPER.read(ByteBuffer.allocateDirect(input.length).put(input).flip(), type));
      assertRefused(
          () ->
              assertThat(MAPPER.readAll(new ByteArrayInputStream(input), type).toList()).isNull());
    }
    assertRefused(() -> MAPPER.read(inList(input), Skipping.class));
    return assertRefused(() -> MAPPER.read(input));
  }

  private static String assertRefused(Runnable read) {
    DecodeException refusal = catchThrowableOfType(DecodeException.class, read::run);
    assertThat(refusal).isNotNull().hasNoCause().hasMessageNotContaining("stack");
    return refusal.reason();
  }

  private static byte[] inList(byte[] value) {
    return ByteBuffer.allocate(9 + value.length)
        .put((byte) 0xd0)
        .putInt(4 + value.length)
        .putInt(1)
        .put(value)
        .array();
  }

  static void badVectors() throws IOException {
    // A stream may end or go on between two values, and skipping does not compare keys.
    Set<String> onlyWhole = Set.of("no value", "bytes after the value", "a duplicate key");
    for (JsonObject vector : TestData.vectors("amqp-edge-cases.jsonl")) {
      byte[] input = bytes(vector.get("hex").getAsString());
      if (onlyWhole.contains(vector.get("why").getAsString())) {
        assertRefused(() -> MAPPER.read(input));
      } else if (vector.get("verdict").getAsString().matches("invalid|over-limit")) {
        refusal(input);
      }
    }
  }

  static void claimedSizes() {
    for (String code : List.of("b0", "b1", "b3", "d0", "d1", "f0")) {
      assertThat(refusal(bytes(code + "05f5e100" + "00".repeat(10))))
          .isEqualTo("Input is truncated: the value needs at least 100000005 bytes but has 15");
    }
  }

  static void nestedClaims() {
    var input = ByteBuffer.allocate(2_000_000);
    for (int level = 0; level < 100; level++) {
      input.put((byte) 0xd0).putInt(input.remaining() - 4).putInt(input.remaining() - 4);
    }
    assertThat(refusal(input.put((byte) 0xff).array())).isEqualTo("Unknown format code 0xff");
  }

  static void distinctSymbols() {
    byte[] symbol = bytes("a3 08 '00000000'");
    byte[] key = bytes(map(sym("00000000"), "40"));
    for (int i = 0; i < 10_000_000; i++) {
      for (int digit = 0; digit < 8; digit++) {
        symbol[2 + digit] = (byte) ('a' + ((i >>> (4 * digit)) & 15));
      }
      System.arraycopy(symbol, 0, key, 3, symbol.length);
      requireNonNull(MAPPER.read(i % 2 == 0 ? symbol : key));
    }
  }

  static void hugeExponent() {
    byte[] input = MAPPER.write(new BigDecimal("1E+6111"));
    for (Class<?> type :
        List.of(byte.class, int.class, long.class, UnsignedLong.class, double.class)) {
      assertThat(assertRefused(() -> MAPPER.read(input, type)))
          .endsWith("but found decimal128 1E+6111, which does not fit");
    }
    assertThat(assertRefused(() -> MAPPER.read(input, BigInteger.class)))
        .isEqualTo("Expected an integer of up to 34 digits but found 1E+6111");
  }

  static void valuesAtTheDepthLimit() {
    List<UnaryOperator<Object>> wrappers =
        List.of(
            Collections::singletonList,
            inner -> Collections.singletonMap("k", inner),
            inner -> Collections.singletonMap(inner, null),
            inner -> Described.of(Symbol.of("d"), inner),
            inner -> Described.of(inner, 1),
            inner -> AmqpArray.of(AmqpType.of(inner), List.of(inner)));
    for (UnaryOperator<Object> wrapper : wrappers) {
      Object value = 1;
      for (int level = 0; level < Limits.defaults().maxDepth(); level++) {
        value = wrapper.apply(value);
      }
      byte[] input = MAPPER.write(value);
      Object read = MAPPER.read(new Trickle(input));
      assertThat(read.equals(MAPPER.read(input))).isTrue();
      assertThat(read.hashCode()).isEqualTo(value.hashCode());
      assertThat(read.toString()).isEqualTo(value.toString());
      assertThat(MAPPER.write(read)).isEqualTo(input);
      assertThat(refusal(inList(input)))
          .isEqualTo("Nesting is deeper than 200 levels (Limits.maxDepth)");
    }
  }

  static void objectsAtTheDepthLimit() {
    AmqpMapper mapper =
        AmqpMapper.builder().generatedCode(Generation.ON).register(Holder.class).build();

    assertReadsAtTheLimit(mapper, Node.class, 1, inner -> Collections.singletonList(inner));
    assertReadsAtTheLimit(
        mapper, Nested.class, 2, inner -> List.of(Collections.singletonList(inner)));
    assertReadsAtTheLimit(
        mapper,
        Object.class,
        2,
        inner -> Described.of(UnsignedLong.of(1), Collections.singletonList(inner)));
  }

  private static void assertReadsAtTheLimit(
      AmqpMapper mapper, Class<?> type, int levels, UnaryOperator<Object> wrapper) {
    Object plain = null;
    for (int depth = 0; depth < Limits.defaults().maxDepth(); depth += levels) {
      plain = wrapper.apply(plain);
    }
    Object read = mapper.read(mapper.write(plain), type);
    assertThat(read).isInstanceOf(Record.class);
    assertThat(mapper.write(read)).hasSizeGreaterThan(Limits.defaults().maxDepth());
    byte[] deeper =
        new AmqpWriter(Limits.defaults().withMaxDepth(300))
            .writeValue(wrapper.apply(plain))
            .toByteArray();
    assertThat(assertRefused(() -> mapper.read(deeper, type)))
        .startsWith("Nesting is deeper than 200");
  }

  static void aDepthLimitBeyondTheStack() {
    AmqpMapper reckless =
        AmqpMapper.builder()
            .generatedCode(Generation.ON)
            .limits(Limits.defaults().withMaxDepth(1_000_000))
            .build();
    byte[] input = bytes("00 43".repeat(100_000) + "40");
    String reason =
        "Nesting is too deep for this thread's stack; lower Limits.maxDepth or raise -Xss";
    assertThat(catchThrowableOfType(DecodeException.class, () -> reckless.read(input)).reason())
        .isEqualTo(reason);
    assertThat(
            catchThrowableOfType(
                    DecodeException.class,
                    () -> reckless.readAll(new Trickle(input), Object.class).toList())
                .reason())
        .isEqualTo(reason);
  }

  static void collidingKeys() {
    CollidingKeys.readAllKinds(MAPPER);
  }
}
