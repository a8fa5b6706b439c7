package dev.amqpmapper.impl.hostile;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.Exact;
import dev.amqpmapper.impl.Values;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.TestData;
import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.Described;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.MethodSource;

/** Any input gives a value or a {@link DecodeException}, and all ways of reading agree. */
class ReaderFuzzTest {
  // A small budget keeps each run short, and so the fuzzer fast.
  private static final Limits LIMITS = Limits.defaults().withMaxZeroWidthElements(1000);
  private static final AmqpMapper PLAIN =
      AmqpMapper.builder().generatedCode(Generation.ON).limits(LIMITS).build();
  private static final AmqpMapper STRICT =
      AmqpMapper.builder().generatedCode(Generation.ON).limits(LIMITS).strict(true).build();
  private static final AmqpMapper SHORT =
      AmqpMapper.builder().generatedCode(Generation.ON).limits(LIMITS).shortSizes(true).build();
  private static final AmqpMapper TYPED =
      AmqpMapper.builder()
          .generatedCode(Generation.ON)
          .limits(LIMITS)
          .register(Rich.class, Rich.Shape.class, Rich.Level.class)
          .azureTypes(true)
          .build();

  /**
   * What may cause a DecodeException: bad text, and what a user's constructor or collection
   * refuses.
   */
  private static final List<String> EXPECTED_CAUSES =
      List.of(
          " is not a valid ",
          "The exponent of ",
          "TreeMap cannot hold null",
          "Circle refused the values: ");

  static Stream<byte[]> seeds() throws IOException {
    return Stream.concat(
        Stream.of(
            TYPED.write(Rich.sample(Map.of("child", Rich.sample(null)))),
            TYPED.write(Rich.sample(null))),
        Stream.concat(
                TestData.vectors("amqp-edge-cases.jsonl").stream(),
                TestData.vectors("amqp-proton-c.jsonl").stream().limit(60))
            .map(vector -> bytes(vector.get("hex").getAsString()))
            .filter(input -> input.length < 2000));
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "10m")
  void untyped(byte[] input) {
    try {
      Object value = PLAIN.read(nonNull(input));
      Object again = PLAIN.read(ByteBuffer.wrap(input).asReadOnlyBuffer());
      assertThat(
              Objects.equals(value, again)
                  && Objects.hashCode(value) == Objects.hashCode(again)
                  && String.valueOf(value).equals(String.valueOf(again)))
          .isTrue();
      TYPED.read(input);
    } catch (DecodeException e) {
      assertExplained(e, input);
    }
  }

  /** Reading short sizes changes nothing that is read without, and fails only as a read does. */
  @MethodSource("seeds")
  @FuzzTest(maxDuration = "10m")
  void shortSizes(byte[] maybeInput) {
    byte[] input = nonNull(maybeInput);
    String plain = outcome(() -> PLAIN.read(input));
    String repaired = outcome(() -> SHORT.read(input));
    String streamed = outcome(() -> SHORT.read(new Trickle(input)));
    if (!plain.startsWith("!")) {
      assertThat(repaired).isEqualTo(plain);
    }
    if (!repaired.startsWith("!")) {
      assertThat(streamed).isEqualTo(repaired);
    }
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "10m")
  void typed(byte[] input) {
    Rich value;
    try {
      value = TYPED.read(nonNull(input), Rich.class);
    } catch (DecodeException e) {
      assertExplained(e, input);
      return;
    }
    byte[] written;
    try {
      written = TYPED.write(value);
    } catch (EncodeException e) {
      // A list stands for an array on the way in, and need not be uniform; a string stands for a
      // symbol, and need not be ASCII; text or a double stands for a decimal or a time of any size.
      assertThat(e.reason())
          .matches(
              "(?s)An array of .*|The elements of an array .*|A symbol must be ASCII.*"
                  + "|decimal\\d+ holds .*|.* does not fit in timestamp");
      return;
    }
    assertThat(TYPED.write(TYPED.read(written, Rich.class))).isEqualTo(written);
  }

  /**
   * Changing bytes mostly breaks a size. Swapping whole values reaches the code behind the sizes.
   */
  @Test
  void typedSurvivesAnyValueInAnyPlace() {
    Object valid = PLAIN.read(TYPED.write(Rich.sample(Map.of("child", Rich.sample(null)))));
    for (int seed = 0; seed < Integer.getInteger("swaps", 20_000); seed++) {
      typed(PLAIN.write(swapOne(valid, new Random(seed * 0x9e3779b97f4a7c15L))));
    }
  }

  private static Object swapOne(Object value, Random random) {
    if (value instanceof Described described && random.nextInt(30) > 0) {
      return Described.of(described.descriptor(), swapOne(described.value(), random));
    } else if (value instanceof AmqpArray items && random.nextBoolean()) {
      return swapOne(
          items.elements().stream()
              .map(
                  item ->
                      items.descriptors().isEmpty()
                          ? item
                          : Described.of(items.descriptors().get(0), item))
              .toList(),
          random);
    } else if (value instanceof List<?> items && !items.isEmpty() && random.nextInt(8) > 0) {
      List<Object> changed = new ArrayList<>(items);
      int index = random.nextInt(items.size());
      changed.set(index, swapOne(items.get(index), random));
      return changed;
    } else if (value instanceof Map<?, ?> entries && !entries.isEmpty() && random.nextInt(8) > 0) {
      Map<Object, Object> changed = new LinkedHashMap<>(entries);
      Object key = new ArrayList<>(entries.keySet()).get(random.nextInt(entries.size()));
      if (random.nextInt(3) == 0) {
        changed.put(swapOne(key, random), entries.get(key));
      } else {
        changed.put(key, swapOne(entries.get(key), random));
      }
      return changed;
    }
    return new Values(random.nextLong()).any(2);
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "10m")
  void agreement(byte[] maybeInput) {
    byte[] input = nonNull(maybeInput);
    AmqpReader reader = PLAIN.newReader(input, 0, input.length);
    String read = outcome(reader::readValue);
    assertThat(outcome(() -> PLAIN.newReader(new Trickle(input)).readValue())).isEqualTo(read);

    String strict = outcome(() -> STRICT.newReader(input, 0, input.length).readValue());
    assertThat(strict.startsWith("!") || strict.equals(read)).isTrue();

    AmqpReader skipper = PLAIN.newReader(input, 0, input.length);
    String skipped =
        outcome(
            () -> {
              skipper.skipValue();
              return null;
            });
    if (read.startsWith("!")) {
      assertThat(skipped.startsWith("!") || read.startsWith("!Duplicate map key"))
          .as(read)
          .isTrue();
      return;
    }
    assertThat(skipped).doesNotStartWith("!");
    assertThat(skipper.offset()).isEqualTo(reader.offset());

    Object value = PLAIN.read(input, 0, (int) reader.offset());
    assertThat(outcome(() -> STRICT.read(PLAIN.write(value)))).isEqualTo(read);
  }

  private static String outcome(Supplier<Object> read) {
    try {
      return Exact.of(read.get());
    } catch (DecodeException e) {
      // A stream is not read past the size of a value, so it cannot always tell that this is short.
      return "!" + e.getMessage().replaceFirst("; a size leaves out .* reads", "");
    }
  }

  private static void assertExplained(DecodeException refusal, byte[] input) {
    String message = refusal.getMessage();
    boolean expected =
        refusal.getCause() == null || EXPECTED_CAUSES.stream().anyMatch(message::contains);
    boolean located = refusal.offset() >= 0 && refusal.offset() <= nonNull(input).length;
    if (!expected
        || !located
        || message.length() > 4000
        || message.chars().anyMatch(Character::isISOControl)) {
      throw refusal;
    }
  }

  private static byte[] nonNull(byte[] input) {
    return input == null ? new byte[0] : input;
  }
}
