package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.NATIVE;
import static dev.amqpmapper.jackson.Checks.PLAIN;
import static dev.amqpmapper.jackson.Checks.assertFailure;
import static dev.amqpmapper.jackson.Checks.assertWire;
import static dev.amqpmapper.jackson.Checks.written;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedInt;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.exc.StreamWriteException;
import tools.jackson.databind.ObjectMapper;

class GeneratorTest {
  static Stream<Arguments> values() {
    return Stream.of(
        Arguments.of(true, "41"),
        Arguments.of((short) 7, "610007"),
        Arguments.of(7, "5407"),
        Arguments.of(128, "7100000080"),
        Arguments.of(7L, "5507"),
        Arguments.of(1.5f, "723fc00000"),
        Arguments.of(0.1, "823fb999999999999a"),
        Arguments.of("é", "a102'é'"),
        Arguments.of(new byte[] {1, 2}, "a002 0102"),
        Arguments.of(List.of(), "45"),
        Arguments.of(Arrays.asList(1, null), "c00402 5401 40"),
        Arguments.of(new String[] {"a"}, "c00401 a101'a'"),
        Arguments.of(Map.of("a", List.of()), "c10502 a101'a' 45"),
        Arguments.of(Map.of(1, true), "c10502 a101'1' 41"),
        Arguments.of(new boolean[] {true, false}, "e00402 56 01 00"),
        Arguments.of(new short[] {1, -1}, "e00602 61 0001 ffff"),
        Arguments.of(new int[] {1}, "e00601 71 00000001"),
        Arguments.of(new long[] {1}, "e00a01 81 0000000000000001"),
        Arguments.of(new float[] {1.5f}, "e00601 72 3fc00000"),
        Arguments.of(new float[0], "e00200 72"),
        Arguments.of(new double[] {0.1}, "e00a01 82 3fb999999999999a"),
        Arguments.of(new short[][] {{1}, {}}, "c00b02 e00401 61 0001 e00200 61"),
        Arguments.of(new BigDecimal("19.99"), "94 303c000000000000 00000000000007cf"),
        Arguments.of(BigInteger.valueOf(-128), "5180"),
        Arguments.of(BigInteger.valueOf(128), "610080"),
        Arguments.of(BigInteger.valueOf(32768), "7100008000"),
        Arguments.of(BigInteger.TWO.pow(31), "810000000080000000"),
        Arguments.of(BigInteger.TWO.pow(63).negate(), "818000000000000000"),
        Arguments.of(BigInteger.TWO.pow(63), "808000000000000000"),
        Arguments.of(BigInteger.TWO.pow(64), "94 3040000000000001 0000000000000000"),
        Arguments.of(
            new BigInteger("-9223372036854775809"), "94 b040000000000000 8000000000000001"),
        Arguments.of(BigInteger.TEN.pow(40), "94 304e314dc6448d93 38c15b0a00000000"));
  }

  @ParameterizedTest
  @MethodSource("values")
  void writesAndReadsBack(Object value, String hex) throws Exception {
    assertWire(PLAIN.writeValueAsBytes(value), hex);
    if (!(value instanceof Map || value instanceof List)) {
      assertThat((Object) PLAIN.readValue(bytes(hex), value.getClass())).isEqualTo(value);
    }
  }

  @Test
  void refusesANumberThatWouldBeRoundedOrWritesItAsAString() throws Exception {
    String digits = "1234567890".repeat(4).substring(0, 35);
    var lenient = PLAIN.writer().with(AmqpWriteFeature.OVERSIZED_NUMBERS_AS_STRINGS);
    for (Number number : List.of(new BigInteger(digits), new BigDecimal(digits))) {
      assertFailure(
          () -> PLAIN.writeValueAsBytes(number),
          StreamWriteException.class,
          "No AMQP number holds "
              + digits
              + " exactly: decimal128 holds 34 digits, but the value has 35."
              + " Enable OVERSIZED_NUMBERS_AS_STRINGS to write a string");
      byte[] bytes = lenient.writeValueAsBytes(number);
      assertWire(bytes, "a123'" + digits + "'");
      assertThat(PLAIN.readValue(bytes, number.getClass())).isEqualTo(number);
    }
    assertWire(lenient.writeValueAsBytes(new BigDecimal("1e9999")), "a107'1E+9999'");
    assertWire(lenient.writeValueAsBytes(BigInteger.ONE), "5101");
  }

  @Test
  void writesANumberGivenAsText() throws Exception {
    assertWire(
        written(
            out -> {
              for (String number : Arrays.asList("7", "4294967296", "19.99", "-Infinity", null)) {
                out.writeNumber(number);
              }
            }),
        "5407 810000000100000000 94303c00000000000000000000000007cf 82fff0000000000000 40");
    assertFailure(
        () -> written(out -> out.writeNumber("x")),
        StreamWriteException.class,
        "\"x\" is not a number");
  }

  @Test
  void writesSlicesAndStreams() throws Exception {
    assertWire(
        written(
            out -> {
              out.writeString("abc".toCharArray(), 1, 1);
              out.writeUTF8String(bytes("00 'é'"), 1, 2);
              out.writeString(new StringReader("abc"), 2);
              out.writeString(new StringReader("abc"), -1);
              out.writeBinary(bytes("010203"), 1, 1);
              out.writeBinary(new Trickle(bytes("010203")), 2);
              out.writeBinary(new Trickle(bytes("010203")), -1);
              out.writeArray(new int[] {1, 2, 3}, 1, 1);
              out.writeArray(new long[] {1, 2, 3}, 2, 1);
              out.writeArray(new double[] {1, 2, 3}, 3, 0);
            }),
        "a101'b' a102'é' a102'ab' a103'abc' a00102 a0020102 a003010203"
            + "e0060171 00000002 e00a0181 0000000000000003 e0020082");
    assertFailure(
        () -> written(out -> out.writeBinary(new Trickle(new byte[1]), 2)),
        StreamWriteException.class,
        "Expected 2 bytes but the source ended after 1");
  }

  @Test
  void replacesNoBadText() {
    String lone = "String has a lone surrogate, U+D800, at index 0";
    assertFailure(() -> PLAIN.writeValueAsBytes("\ud800"), StreamWriteException.class, lone);
    assertFailure(
        () ->
            written(
                out -> {
                  out.writeStartObject();
                  out.writeName("\ud800");
                }),
        StreamWriteException.class,
        lone);
    assertFailure(
        () -> written(out -> out.writeUTF8String(bytes("ff"), 0, 1)),
        StreamWriteException.class,
        "The string is not valid UTF-8");
  }

  @Test
  void writesAmqpValuesAsEmbeddedObjects() throws Exception {
    assertWire(
        written(
            out -> {
              out.writeStartArray();
              out.writeEmbeddedObject(Described.of(Symbol.of("d"), UnsignedInt.of(7)));
              out.writeEmbeddedObject(new byte[] {1});
              out.writeEmbeddedObject(null);
              out.writeEndArray();
            }),
        "c00b03 00a301'd' 5207 a00101 40");
    assertThatThrownBy(() -> written(out -> out.writeEmbeddedObject(Locale.ROOT)))
        .isInstanceOf(StreamWriteException.class)
        .hasMessageContaining("java.util.Locale");
  }

  @Test
  void writesKeysAsSymbolsOrIntegersOnRequest() throws Exception {
    assertWire(
        PLAIN.writer().with(AmqpWriteFeature.SYMBOL_KEYS).writeValueAsBytes(Map.of("a", "b")),
        "c10702 a301'a' a101'b'");
    assertWire(NATIVE.writeValueAsBytes(Map.of(1, true)), "c10402 5501 41");
  }

  @Test
  void writesAListWhenAPrimitiveArrayIsGivenOtherElements() throws Exception {
    assertWire(
        written(
            out -> {
              out.writeStartArray(new float[2], 2);
              out.writeNumber(1.5f);
              out.writeString("x");
              out.writeNumber(1.5f);
              out.writeEndArray();
              out.writeStartArray(new short[1], 1);
              out.writeNumber(65536);
              out.writeEndArray();
            }),
        "c00e03 723fc00000 a101'x' 723fc00000 c00601 7100010000");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 40, 64, 65, 500})
  void refusesANameThatOccursTwice(int distinct) {
    assertFailure(
        () ->
            written(
                out -> {
                  out.writeStartObject();
                  for (int i = 0; i <= distinct; i++) {
                    out.writeName("k" + i % distinct);
                    out.writeStartObject();
                    out.writeName("k0");
                    out.writeNull();
                    out.writeEndObject();
                  }
                  out.writeEndObject();
                }),
        StreamWriteException.class,
        "Duplicate map key \"k0\"");
  }

  @Test
  void detectsADuplicateAtOnceOnRequest() throws Exception {
    JsonGenerator out =
        PLAIN
            .writer()
            .with(StreamWriteFeature.STRICT_DUPLICATE_DETECTION)
            .createGenerator(new ByteArrayOutputStream());
    out.writeStartObject();
    out.writeName("a");
    out.writeNull();
    assertThatThrownBy(() -> out.writeName("a"))
        .isInstanceOf(StreamWriteException.class)
        .hasMessageStartingWith("Duplicate");
  }

  @Test
  void keepsNamesApartWhenTheirHashCodesAreEqualOrTheCacheIsFull() throws Exception {
    Map<String, Integer> map = new LinkedHashMap<>(Map.of("AaAa", 1, "AaBB", 2, "BBAa", 3));
    IntStream.range(0, 5000).forEach(i -> map.put("k" + i, i));
    var mapper = new ObjectMapper(new AmqpFactory());
    for (int round = 0; round < 2; round++) {
      assertThat(mapper.writeValueAsBytes(map))
          .isEqualTo(new AmqpWriter().writeValue(map).toByteArray());
    }
  }

  @Test
  void refusesCallsInAnImpossibleOrder() {
    assertRefused(out -> out.writeName("a"), "Cannot write a name: a value is due");
    assertRefused(JsonGenerator::writeEndArray, "Cannot end an array: the context is root");
    assertRefused(
        out -> {
          out.writeStartArray();
          out.writeEndObject();
        },
        "Cannot end an object: the context is Array");
    assertRefused(
        out -> {
          out.writeStartObject();
          out.writeNull();
        },
        "Cannot write a null: a name is due");
    assertRefused(
        out -> {
          out.writeStartObject();
          out.writeName("a");
          out.writeEndObject();
        },
        "Cannot end an object: its last name has no value");
  }

  @Test
  void hasNoRawText() {
    assertThatThrownBy(() -> written(out -> out.writeRawValue("1")))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessage("AMQP is binary, so it has no place for raw text");
  }

  private static void assertRefused(Checks.Writes writes, String message) {
    assertFailure(() -> written(writes), StreamWriteException.class, message);
  }
}
