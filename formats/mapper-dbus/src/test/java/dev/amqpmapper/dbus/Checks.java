package dev.amqpmapper.dbus;

import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Trickle;
import java.nio.ByteOrder;

/** Assertions on whole encodings and whole messages. */
final class Checks {
  static final DBusMapper MAPPER = DBusMapper.builder().generatedCode(Generation.ON).build();
  static final DBusMapper BIG =
      DBusMapper.builder().generatedCode(Generation.ON).byteOrder(ByteOrder.BIG_ENDIAN).build();

  private Checks() {}

  static void assertBothWays(Object value, String signature, String hex) {
    assertThat(MAPPER.signature(value.getClass())).hasToString(signature);
    assertThat(hex(MAPPER.write(value))).isEqualTo(hex(bytes(hex)));
    assertThat((Object) MAPPER.read(bytes(hex), value.getClass())).isEqualTo(value);
  }

  static void assertRefused(String hex, Class<?> type, String message) {
    assertThatThrownBy(() -> MAPPER.read(bytes(hex), type))
        .isInstanceOf(DecodeException.class)
        .hasMessage(message);
    assertThatThrownBy(() -> MAPPER.read(new Trickle(bytes(hex)), type))
        .isInstanceOf(DecodeException.class)
        .hasMessage(message);
  }

  static void assertNotWritten(Object value, String message) {
    assertThatThrownBy(() -> MAPPER.write(value))
        .isInstanceOf(EncodeException.class)
        .hasMessage(message);
  }

  static void assertNotMapped(Class<?> type, String message) {
    assertThatThrownBy(() -> MAPPER.signature(type))
        .isInstanceOf(ModelException.class)
        .hasMessage(message);
  }
}
