package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.PLAIN;
import static dev.amqpmapper.jackson.Checks.assertFailure;
import static dev.amqpmapper.jackson.Checks.assertWire;
import static dev.amqpmapper.jackson.Checks.parser;
import static dev.amqpmapper.jackson.Checks.tokens;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.UnsignedLong;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.databind.ObjectMapper;

class ParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          40                                    | null
          41 42 5601                            | true false true
          50ff 60ffff 51ff 61ffff               | INT(255) INT(65535) INT(-1) INT(-1)
          54ff 7180000000                       | INT(-1) INT(-2147483648)
          43 70ffffffff 5501                    | LONG(0) LONG(4294967295) LONG(1)
          44 807fffffffffffffff                 | LONG(0) LONG(9223372036854775807)
          80ffffffffffffffff                    | BIG_INTEGER(18446744073709551615)
          723fc00000 823fb999999999999a         | FLOAT(1.5) DOUBLE(0.1)
          7431800096 8431a000000000000f         | BIG_DECIMAL(1.50) BIG_DECIMAL(1.5)
          94 303c000000000000 00000000000007cf  | BIG_DECIMAL(19.99)
          747c000000 74f8000000 7478000000      | DOUBLE(NaN) DOUBLE(-Infinity) DOUBLE(Infinity)
          730001f600 a102'é' a301'x'            | "😀" "é" "x"
          830000018bcfe5687b                    | "2023-11-14T22:13:20.123Z"
          98123e4567e89b12d3a456426614174000    | <123e4567-e89b-12d3-a456-426614174000>
          a002cafe                              | <cafe>
          45 c0030241 45                        | [ ] [ true [ ] ]
          e00402 54 01 02 e00203 40             | [ INT(1) INT(2) ] [ null null null ]
          c10100 c10b04 a101'a' 41 a301'b' c10100| { } { a: true b: { } }
          c10904 005301 5407 40 41 40           | { 7: null true: null }
          005301 005302 c00501 005303 41 42     | [ true ] false
          e00702 005301 54 01 02                | [ INT(1) INT(2) ]
          c11408 40 41 a002cafe 41 7300000061 41 723fc00000 41 | { null: true yv4=: true a: true 1.5: true }
          """)
  void givesEveryAmqpValueAsTokens(String hex, String expected) throws Exception {
    assertThat(tokens(parser(hex))).isEqualTo(expected);
    assertThat(tokens(PLAIN.createParser(new Trickle(bytes(hex))))).isEqualTo(expected);
  }

  @Test
  void tellsTheTypeDescriptorsAndPlaceOfEachToken() throws Exception {
    AmqpParser parser = parser("005301 00a301'd' c10a04 a101'a' 5207 a101'b' 45 40");
    List<String> seen = new ArrayList<>();
    while (parser.nextToken() != null) {
      seen.add(
          "%s %s %s %s-%s %s"
              .formatted(
                  parser.currentType(),
                  parser.currentDescriptors(),
                  parser.currentName(),
                  parser.currentTokenLocation().getByteOffset(),
                  parser.currentLocation().getByteOffset(),
                  parser.streamReadContext().pathAsPointer()));
    }
    assertThat(seen)
        .containsExactly(
            "map [1, d] null 0-10 ",
            "null [] a 10-13 /a",
            "uint [] a 13-15 /a",
            "null [] b 15-18 /b",
            "list [] b 18-19 /b",
            "null [] b 19-19 /b",
            "null [] null 19-19 ",
            "null [] null 19-20 ");
  }

  @Test
  void givesEachElementTheDescriptorOfItsArray() throws Exception {
    AmqpParser parser = parser("e00702 005309 54 01 02");
    parser.nextToken();
    assertThat(parser.currentDescriptors()).isEmpty();
    for (int index = 0; index < 2; index++) {
      parser.nextToken();
      assertThat(parser.currentDescriptors()).containsExactly(UnsignedLong.of(9));
      assertThat(parser.streamReadContext().getCurrentIndex()).isEqualTo(index);
    }
  }

  @Test
  void countsOffsetsFromTheStartOfASlice() throws Exception {
    JsonParser parser = PLAIN.createParser(bytes("ffff 41 5407 ff"), 2, 3);
    parser.nextToken();
    parser.nextToken();
    assertThat(parser.currentTokenLocation().getByteOffset()).isEqualTo(1);
    assertThat(parser.nextToken()).isNull();
    assertThat(parser.isClosed()).isTrue();
  }

  @Test
  void convertsBetweenNumbers() throws Exception {
    JsonParser parser = parser("5507 823fb999999999999a 80ffffffffffffffff 7431800096");
    parser.nextToken();
    assertThat(List.of(parser.getIntValue(), parser.getDoubleValue(), parser.getBigIntegerValue()))
        .isEqualTo(List.of(7, 7.0, BigInteger.valueOf(7)));
    parser.nextToken();
    assertThat(parser.getDecimalValue()).isEqualTo(new BigDecimal("0.1"));
    parser.nextToken();
    assertThat(parser.getDecimalValue()).isEqualTo(new BigDecimal("18446744073709551615"));
    assertThat(parser.getDoubleValue()).isEqualTo(0x1p64);
    parser.nextToken();
    assertThat(parser.getString()).isEqualTo("1.50");
    assertThat(parser.getFloatValue()).isEqualTo(1.5f);
    assertThat(parser.getLongValue()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "7080000000, java.lang.Integer",
    "81ffffffff7fffffff, java.lang.Integer",
    "808000000000000000, java.lang.Long",
    "8243e0000000000000, java.lang.Long",
    "827ff8000000000000, java.lang.Long",
    "827ff8000000000000, java.math.BigDecimal",
    "7478000000, java.math.BigInteger",
    "60ffff, java.lang.Short"
  })
  void neverWrapsANumber(String hex, Class<?> type) {
    assertThatThrownBy(() -> PLAIN.readValue(bytes(hex), type))
        .isInstanceOf(InputCoercionException.class);
  }

  @Test
  void refusesAnAccessorOfAnotherType() throws Exception {
    JsonParser parser = parser("5401 98 123e4567e89b12d3a456426614174000");
    parser.nextToken();
    parser.nextToken();
    assertThat(parser.getNumberType()).isNull();
    assertFailure(
        parser::getIntValue,
        InputCoercionException.class,
        "Current token (VALUE_EMBEDDED_OBJECT) not numeric, cannot use numeric value accessors");
    JsonParser timestamp = Checks.NATIVE.createParser(bytes("830000000000000005"));
    timestamp.nextToken();
    assertFailure(
        timestamp::getBinaryValue,
        StreamReadException.class,
        "Expected binary or Base64 text but found timestamp");
  }

  @Test
  void givesTheBytesOfAUuid() throws Exception {
    JsonParser parser = parser("98 123e4567e89b12d3a456426614174000");
    parser.nextToken();
    var out = new ByteArrayOutputStream();
    assertThat(parser.readBinaryValue(out)).isEqualTo(16);
    assertWire(out.toByteArray(), "123e4567e89b12d3a456426614174000");
    assertWire(parser.getBinaryValue(), "123e4567e89b12d3a456426614174000");
  }

  @Test
  void aBigIntegerBeyondUlongComesBackAsADecimal() throws Exception {
    var big = BigInteger.ONE.shiftLeft(64);
    byte[] bytes = PLAIN.writeValueAsBytes(big);
    assertThat(tokens(PLAIN.createParser(bytes))).isEqualTo("BIG_DECIMAL(18446744073709551616)");
    assertThat(PLAIN.readValue(bytes, big.getClass())).isEqualTo(big);
  }

  @Test
  void readsBinaryFromBinaryOrBase64() throws Exception {
    JsonParser parser = parser("a002cafe a104'yv4='");
    var out = new ByteArrayOutputStream();
    while (parser.nextToken() != null) {
      assertThat(parser.readBinaryValue(out)).isEqualTo(2);
    }
    assertWire(out.toByteArray(), "cafe cafe");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          41 ff           | 1 | Unknown format code 0xff
          c00401 a101ff   | 3 | The string is not valid UTF-8
          c10502 a101ff40 | 3 | The string is not valid UTF-8
          c10302 45 40    | 3 | A map key must be a scalar to serve as a name, but found list
          c10201 40       | 0 | The map has an odd number of keys and values, 1
          """)
  void reportsBadInputWithItsOffsetAndGoesNoFurther(String hex, long offset, String message)
      throws Exception {
    JsonParser parser = parser(hex);
    var failure = assertFailure(() -> tokens(parser), StreamReadException.class, message);
    assertThat(failure.getLocation().getByteOffset()).isEqualTo(offset);
    assertThat(failure.getMessage()).contains("byte offset: #" + offset);
    assertFailure(parser::nextToken, StreamReadException.class, message);
  }

  @Test
  void reportsTruncationAsAnEndOfInput() {
    assertFailure(
        () -> PLAIN.readTree(bytes("c00502 41")),
        UnexpectedEndOfInputException.class,
        "Input is truncated: the value needs at least 7 bytes but has 4");
  }

  @Test
  void refusesToleratedFormsWhenStrict() throws Exception {
    var strict = PLAIN.readerFor(Object.class).with(AmqpReadFeature.STRICT);
    assertThat(tokens(parser("e00100 a302'é'"))).isEqualTo("[ ] \"é\"");
    assertFailure(
        () -> strict.readValue(bytes("e00100")),
        StreamReadException.class,
        "The array has no element constructor");
    assertFailure(
        () -> strict.readValue(bytes("c10602 a302'é' 40")),
        StreamReadException.class,
        "A symbol must be ASCII, but found \"é\"");
  }

  @Test
  void detectsADuplicateNameOnRequest() throws Exception {
    byte[] twice = bytes("c10904 a101'a' 41 a301'a' 42");
    assertThat(PLAIN.readValue(twice, Object.class)).isEqualTo(Map.of("a", false));
    var reader = PLAIN.readerFor(Object.class).with(StreamReadFeature.STRICT_DUPLICATE_DETECTION);
    assertThatThrownBy(() -> reader.readValue(twice))
        .isInstanceOf(StreamReadException.class)
        .hasMessageMatching("(?s)Duplicate (Object property \"a\"|field 'a').*");
  }

  @Test
  void sharesNamesBetweenDocumentsUnlessToldNotTo() throws Exception {
    var canonical = TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES;
    var interning = TokenStreamFactory.Feature.INTERN_PROPERTY_NAMES;
    var apart = new ObjectMapper(AmqpFactory.builder().disable(canonical).build());
    var interned = new ObjectMapper(AmqpFactory.builder().enable(interning).build());
    assertThat(firstName(PLAIN)).isSameAs(firstName(PLAIN));
    assertThat(firstName(apart)).isEqualTo("name").isNotSameAs(firstName(apart));
    assertThat(firstName(interned)).isSameAs("name");
  }

  private static String firstName(ObjectMapper mapper) throws Exception {
    JsonParser parser = mapper.createParser(bytes("c10802 a104'name' 40"));
    parser.nextToken();
    parser.nextToken();
    return parser.currentName();
  }
}
