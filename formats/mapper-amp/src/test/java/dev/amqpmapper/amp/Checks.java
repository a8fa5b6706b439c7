package dev.amqpmapper.amp;

import static dev.amqpmapper.testing.Hex.hex;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Trickle;
import java.util.Arrays;
import java.util.stream.Stream;

/** Assertions on whole encodings and whole messages. */
final class Checks {
  static final AmpMapper MAPPER = AmpMapper.builder().generatedCode(Generation.ON).build();

  private Checks() {}

  /** Returns a box of ASCII keys and values, in the order given. */
  static byte[] box(String... keysAndValues) {
    return (list(keysAndValues) + "\0\0").getBytes(ISO_8859_1);
  }

  /** Returns each value after its length, one character a byte. */
  static String list(String... values) {
    return Stream.of(values)
        .map(value -> "" + (char) (value.length() >> 8) + (char) (value.length() & 0xff) + value)
        .collect(joining());
  }

  static void assertBothWays(Object value, byte[] bytes) {
    assertThat(hex(MAPPER.write(value))).isEqualTo(hex(bytes));
    assertThat((Object) MAPPER.read(bytes, value.getClass())).isEqualTo(value);
  }

  static void assertRefused(byte[] bytes, Class<?> type, String message) {
    assertThatThrownBy(() -> MAPPER.read(bytes, type))
        .isInstanceOf(DecodeException.class)
        .hasMessage(message);
    assertThatThrownBy(() -> MAPPER.read(new Trickle(bytes), type))
        .isInstanceOf(DecodeException.class)
        .hasMessage(message);
  }

  static void assertNotWritten(Object value, String message) {
    assertThatThrownBy(() -> MAPPER.write(value))
        .isInstanceOf(EncodeException.class)
        .hasMessage(message);
  }

  /** Reads the bytes of one value, as they would stand after a key. */
  static <T> T readValue(AmpCodec<T> codec, byte[] value) {
    AmpReader reader = AmpReader.of(box("k", new String(value, ISO_8859_1)));
    reader.beginBox();
    reader.skipValue();
    T result = codec.read(reader);
    reader.endBox();
    return result;
  }

  static <T> byte[] writeValue(AmpCodec<T> codec, T value) {
    AmpWriter writer = new AmpWriter().beginBox().writeString("k");
    codec.write(writer, value);
    byte[] box = writer.endBox().toByteArray();
    return Arrays.copyOfRange(box, 5, box.length - 2);
  }
}
