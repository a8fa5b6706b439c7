package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.tokens;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Decimal;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.UnsignedLong;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.ObjectMapper;

/** Works out the tokens of any input from the values that the plain reader builds. */
final class ExpectedTokens {
  private static final int DEPTH = 100;
  private static final Limits LIMITS = Limits.defaults().withMaxDepth(DEPTH);
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          AmqpFactory.builder()
              .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(DEPTH).build())
              .build());
  private static final String REFUSED = "refused";

  private final StringJoiner text = new StringJoiner(" ");
  private boolean hasCompoundKey;

  private ExpectedTokens() {}

  /** Asserts that the parser gives those tokens, or refuses what the reader refuses. */
  static void check(byte[] input) throws Exception {
    String actual = actual(MAPPER.createParser(input));
    assertThat(actual(MAPPER.createParser(new Trickle(input)))).isEqualTo(actual);
    var expected = new ExpectedTokens();
    try {
      for (var reader = AmqpReader.of(input, 0, input.length, LIMITS); reader.hasNext(); ) {
        expected.add(reader.readValue());
      }
    } catch (DecodeException e) {
      // By default Jackson allows a key twice.
      if (!e.reason().startsWith("Duplicate")) {
        assertThat(actual).isEqualTo(REFUSED);
      }
      return;
    }
    assertThat(actual).isEqualTo(expected.hasCompoundKey ? REFUSED : expected.text.toString());
  }

  private static String actual(JsonParser parser) throws Exception {
    try {
      return tokens(parser);
    } catch (StreamReadException | StreamConstraintsException e) {
      return REFUSED;
    }
  }

  private void add(Object value) {
    if (value instanceof Described described) {
      add(described.value());
    } else if (value instanceof AmqpArray array) {
      add(array.elements());
    } else if (value instanceof List<?> list) {
      text.add("[");
      list.forEach(this::add);
      text.add("]");
    } else if (value instanceof Map<?, ?> map) {
      text.add("{");
      map.forEach(
          (key, item) -> {
            text.add(name(key) + ":");
            add(item);
          });
      text.add("}");
    } else {
      text.add(scalar(value));
    }
  }

  private String name(Object key) {
    if (key instanceof Described described) {
      return name(described.value());
    }
    hasCompoundKey |= key instanceof List || key instanceof Map || key instanceof AmqpArray;
    if (key instanceof Binary binary) {
      return Base64.getEncoder().encodeToString(binary.toByteArray());
    }
    return key instanceof CodePoint c ? Character.toString(c.value()) : String.valueOf(key);
  }

  private String scalar(Object value) {
    return switch (AmqpType.of(value)) {
      case BYTE, SHORT, INT, UBYTE, USHORT -> "INT(" + value + ")";
      case LONG, UINT -> "LONG(" + value + ")";
      case ULONG ->
          (((UnsignedLong) value).longValue() < 0 ? "BIG_INTEGER(" : "LONG(") + value + ")";
      case FLOAT -> "FLOAT(" + value + ")";
      case DOUBLE -> "DOUBLE(" + value + ")";
      case DECIMAL32, DECIMAL64, DECIMAL128 -> {
        var decimal = (Decimal) value;
        yield decimal.isFinite()
            ? "BIG_DECIMAL(" + decimal.toBigDecimal() + ")"
            : "DOUBLE(" + (decimal.isNaN() ? "NaN" : decimal) + ")";
      }
      case CHAR, STRING, SYMBOL, TIMESTAMP -> '"' + name(value) + '"';
      case UUID -> "<" + value + ">";
      case BINARY -> "<" + hex(((Binary) value).toByteArray()) + ">";
      default -> String.valueOf(value);
    };
  }
}
