package dev.amqpmapper.messaging;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.testing.Jvm;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Decimal128;
import dev.amqpmapper.value.Decimal32;
import dev.amqpmapper.value.Decimal64;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedByte;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import dev.amqpmapper.value.UnsignedShort;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.qpid.proton.message.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever the adapter makes, Proton-J's own encoder writes, and without changing it. */
class ProtonJEncoderTest {
  private static final AmqpMapper MAPPER = AmqpMapper.create();
  private static final ProtonJAdapter PROTON = ProtonJAdapter.create(MAPPER);
  private static final MessageMapper STRICT =
      MessageMapper.create(AmqpMapper.builder().strict(true).build());

  private static final List<AmqpType> TYPES = List.of(AmqpType.values());
  private static final long[] NUMBERS = {0, 1, -1, 127, 128, 255, 256, 1L << 32, Long.MIN_VALUE};

  /** Around the lengths at which an array of some width outgrows a one-byte size. */
  private static final int[] LENGTHS = {31, 32, 63, 64, 126, 127, 252, 253, 254, 255, 256};

  private final Random random = new Random(1);
  private final byte[] buffer = new byte[1 << 22];

  @AmqpComposite(descriptor = "example:samples")
  record Samples(int[] counts, double[][] grid, boolean[] flags) {}

  @Test
  void runsOnTheVersionThatTheBuildAsksFor() {
    assertThat(Jvm.locationOf(Message.class).getFileName().toString())
        .startsWith("proton-j-" + System.getProperty("expected.proton-j", "0.35"));
  }

  @Test
  void writesArraysOfPrimitivesInsideAComposite() {
    var samples = new Samples(new int[] {1, 2}, new double[][] {{0.5}, {}}, new boolean[] {true});
    byte[] sent = encode(PROTON.write(AmqpMessage.of(samples)));
    assertThat(STRICT.read(sent, Samples.class).body())
        .usingRecursiveComparison()
        .isEqualTo(samples);
  }

  @Test
  void boxesOnlyTheArraysThatAnotherValueHolds() {
    assertThat(PROTON.writeValue(new int[] {1, 2})).isEqualTo(new int[] {1, 2});
    assertThat(((List<?>) PROTON.writeValue(List.of(new int[] {1, 2}))).get(0))
        .isEqualTo(new Integer[] {1, 2});
  }

  @Test
  void writesAnArrayOfEachScalarWhereverItStands() {
    for (AmqpType type :
        TYPES.subList(TYPES.indexOf(AmqpType.BOOLEAN), TYPES.indexOf(AmqpType.LIST))) {
      for (int length : new int[] {0, 1, 3, 63, 64, 254, 256}) {
        var array = AmqpArray.of(type, Stream.generate(() -> of(type, 0)).limit(length).toList());
        for (Object body :
            List.of(
                array,
                List.of(array),
                Map.of("key", array),
                Described.of(descriptor(), array),
                AmqpArray.of(AmqpType.ARRAY, List.of(array, array)))) {
          assertThat(STRICT.read(encode(PROTON.write(AmqpMessage.of(body)))).body())
              .isEqualTo(body);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "c00501 e0020240, null", // The encoder throws.
    "c00c01 e00901 005301 71 00000001, described", // It throws for a value of fixed width.
    "c00f01 e00c01 e0 0901 e0 0601 71 00000001, array" // It writes wrong sizes.
  })
  void refusesTheArraysThatItsEncoderCannotWrite(String encoded, String type) {
    Object value = MAPPER.read(bytes(encoded));
    assertThatThrownBy(() -> PROTON.writeValue(value))
        .isInstanceOf(EncodeException.class)
        .hasMessage(
            "Proton-J's encoder cannot write this array of %s values;"
                + " use a List, or @AmqpField(type = LIST) at [0]",
            type);
  }

  @Test
  void writesRandomValuesUnchanged() {
    int written = 0;
    for (int i = 0; i < 4000; i++) {
      Object value = any(3);
      AmqpMessage<Object> message =
          switch (i % 4) {
            case 0 ->
                AmqpMessage.<Object>of(Collections.singletonList(value))
                    .withBodyKind(BodyKind.SEQUENCE);
            case 1 -> AmqpMessage.<Object>of("body").withMessageAnnotation("x-value", value);
            default -> AmqpMessage.of(value);
          };
      Message converted;
      try {
        converted = PROTON.write(message);
      } catch (EncodeException e) {
        assertThat(e.reason())
            .matches("Proton-J.* array of (null|described|list|map|array) values.*");
        continue;
      }
      assertThat(STRICT.read(encode(converted))).isEqualTo(message);
      written++;
    }
    assertThat(written).isGreaterThan(3000);
  }

  private byte[] encode(Message message) {
    return Arrays.copyOf(buffer, message.encode(buffer, 0, buffer.length));
  }

  private Object any(int depth) {
    return of(anyType(depth), depth);
  }

  private AmqpType anyType(int depth) {
    int scalars = TYPES.indexOf(AmqpType.LIST);
    if (depth <= 0 || random.nextInt(3) == 0) {
      return TYPES.get(random.nextInt(scalars));
    }
    return random.nextBoolean() ? AmqpType.ARRAY : TYPES.get(random.nextInt(scalars, TYPES.size()));
  }

  private Object of(AmqpType type, int depth) {
    long number = NUMBERS[random.nextInt(NUMBERS.length)];
    return switch (type) {
      case NULL -> null;
      case BOOLEAN -> random.nextBoolean();
      case UBYTE -> UnsignedByte.of((int) number & 0xff);
      case USHORT -> UnsignedShort.of((int) number & 0xffff);
      case UINT -> UnsignedInt.of(number & 0xffff_ffffL);
      case ULONG -> UnsignedLong.ofBits(number);
      case BYTE -> (byte) number;
      case SHORT -> (short) number;
      case INT -> (int) number;
      case LONG -> number;
      case FLOAT -> number / 4f;
      case DOUBLE -> number / 4d;
      case DECIMAL32 -> Decimal32.ofBits((int) number);
      case DECIMAL64 -> Decimal64.ofBits(number);
      case DECIMAL128 -> Decimal128.ofBits(number, 1);
      case CHAR -> CodePoint.of((int) number & 0xffff);
      case TIMESTAMP -> Instant.ofEpochMilli(number);
      case UUID -> new UUID(number, 1);
      case BINARY -> Binary.of(new byte[length(true)]);
      case STRING ->
          List.of("a", "\u00e9", "\ud83d\ude00").get(random.nextInt(3)).repeat(length(true));
      case SYMBOL -> Symbol.of("s".repeat(length(true)));
      case LIST -> Stream.generate(() -> any(depth - 1)).limit(length(false)).toList();
      case MAP -> anyMap(depth);
      case ARRAY -> anyArray(depth);
      case DESCRIBED -> Described.of(descriptor(), any(depth - 1));
    };
  }

  private Map<Object, Object> anyMap(int depth) {
    Map<Object, Object> entries = new LinkedHashMap<>();
    for (int left = length(false); left > 0; left--) {
      entries.put(any(depth - 2), any(depth - 1));
    }
    return entries;
  }

  private AmqpArray anyArray(int depth) {
    AmqpType type = anyType(depth - 1);
    if (type == AmqpType.DESCRIBED) {
      return anyArray(depth);
    }
    boolean scalar = type.compareTo(AmqpType.LIST) < 0;
    return AmqpArray.of(
        type,
        Stream.generate(this::descriptor).limit(Math.max(0, random.nextInt(-5, 3))).toList(),
        Stream.generate(() -> of(type, depth - 1)).limit(length(scalar)).toList());
  }

  private Object descriptor() {
    return random.nextBoolean() ? UnsignedLong.of(0x1000) : Symbol.of("example:a");
  }

  private int length(boolean mayBeLong) {
    return mayBeLong && random.nextInt(6) == 0
        ? LENGTHS[random.nextInt(LENGTHS.length)]
        : random.nextInt(4);
  }
}
