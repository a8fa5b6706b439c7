package dev.amqpmapper.msgpack;

import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Trickle;

/** Assertions on whole encodings and whole messages. */
final class Checks {
  static final MessagePackMapper MAPPER =
      MessagePackMapper.builder().generatedCode(Generation.ON).build();

  private Checks() {}

  static void assertBothWays(Object value, String hex) {
    assertBothWays(MAPPER, value, hex);
  }

  static void assertBothWays(MessagePackMapper mapper, Object value, String hex) {
    assertThat(hex(mapper.write(value))).isEqualTo(hex(bytes(hex)));
    assertThat((Object) mapper.read(bytes(hex), value.getClass())).isEqualTo(value);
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
}
