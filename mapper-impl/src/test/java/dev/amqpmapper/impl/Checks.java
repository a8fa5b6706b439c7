package dev.amqpmapper.impl;

import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.testing.Generation;

/** Assertions against fixed bytes and whole messages. */
public final class Checks {
  public static final AmqpMapper MAPPER = AmqpMapper.builder().generatedCode(Generation.ON).build();
  public static final AmqpMapper STRICT =
      AmqpMapper.builder().generatedCode(Generation.ON).strict(true).build();

  private Checks() {}

  /** The value is written as these bytes, and both modes read them as the value. */
  public static void assertWire(Object value, String expected) {
    assertWire(MAPPER, value, expected);
    assertReads(STRICT, expected, value);
  }

  public static void assertWire(AmqpMapper mapper, Object value, String expected) {
    assertThat(hex(mapper.write(value))).isEqualTo(hex(bytes(expected)));
    assertReads(mapper, expected, value);
  }

  public static <T> void assertWire(TypeRef<T> type, T value, String expected) {
    assertThat(hex(MAPPER.write(value, type))).isEqualTo(hex(bytes(expected)));
    assertThat(STRICT.read(bytes(expected), type)).isEqualTo(value);
    assertThat(MAPPER.read(bytes(expected), type)).isEqualTo(value);
  }

  public static void assertReads(String input, Object expected) {
    assertReads(MAPPER, input, expected);
  }

  public static void assertReads(AmqpMapper mapper, String input, Object expected) {
    Object read = mapper.read(bytes(input), expected.getClass());
    if (!expected.equals(read)) {
      // Classes with no equals method, and records that hold arrays.
      assertThat(read).hasSameClassAs(expected).usingRecursiveComparison().isEqualTo(expected);
    }
  }

  public static void assertUnreadable(String input, Class<?> type, String message) {
    assertUnreadable(MAPPER, input, type, message);
  }

  public static void assertUnreadable(
      AmqpMapper mapper, String input, Class<?> type, String message) {
    assertThatThrownBy(() -> mapper.read(bytes(input), type))
        .isInstanceOf(DecodeException.class)
        .hasMessage(message);
  }

  public static void assertUnwritable(Object value, String message) {
    assertUnwritable(MAPPER, value, message);
  }

  public static void assertUnwritable(AmqpMapper mapper, Object value, String message) {
    assertThatThrownBy(() -> mapper.write(value))
        .isInstanceOf(EncodeException.class)
        .hasMessage(message);
  }

  /** The mistake is reported at first use, and again at each later one. */
  public static void assertMistake(Class<?> type, String message) {
    for (int use = 0; use < 2; use++) {
      assertThatThrownBy(() -> MAPPER.codec(type))
          .isInstanceOf(ModelException.class)
          .hasMessage(message);
    }
  }
}
