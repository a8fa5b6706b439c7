package dev.amqpmapper.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.amqpmapper.cli.encode.AmpEncoder;
import dev.amqpmapper.cli.encode.AmqpEncoder;
import dev.amqpmapper.cli.encode.DBusEncoder;
import dev.amqpmapper.cli.encode.Item;
import dev.amqpmapper.cli.encode.JsonItems;
import dev.amqpmapper.cli.encode.MessagePackEncoder;
import dev.amqpmapper.cli.format.AmpFormat;
import dev.amqpmapper.cli.format.AmqpFormat;
import dev.amqpmapper.cli.format.DBusMessageFormat;
import dev.amqpmapper.cli.format.MessagePackFormat;
import dev.amqpmapper.cli.tree.Format;
import dev.amqpmapper.notation.text.InvalidInput;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.function.Function;

class EncodeFuzzTest {
  private static final Map<Format, Function<Item, byte[]>> ENCODERS =
      Map.of(
          new AmqpFormat(false), AmqpEncoder::encode,
          new MessagePackFormat(), MessagePackEncoder::encode,
          new AmpFormat(), AmpEncoder::encode,
          new DBusMessageFormat(), DBusEncoder::encode);

  /** Any text is refused, or gives bytes that dump and encode to themselves. */
  @FuzzTest(maxDuration = "4m")
  void writesOnlySoundBytes(byte[] input) throws IOException {
    for (Format format : ENCODERS.keySet()) {
      byte[] bytes;
      try {
        bytes = encode(input, format);
      } catch (InvalidInput e) {
        assertThat(e.getMessage()).doesNotContainPattern(DumpFuzzTest.UNSAFE);
        continue;
      }
      // A body, or a payload of a peer's own format, cannot be read without being told how.
      if (bytes.length > 0
          && !new String(input, UTF_8).matches("(?s)\\W*type\\W*body.*|.*payload.*")) {
        Run json = DumpFuzzTest.run(bytes, DumpFuzzTest.JSON, dump -> dump.values(format));
        assertThat(encode(json.out().getBytes(UTF_8), format)).isEqualTo(bytes);
      }
    }
  }

  private static byte[] encode(byte[] json, Format format) throws IOException {
    var bytes = new ByteArrayOutputStream();
    JsonItems.forEach(
        new ByteArrayInputStream(json),
        "json",
        item -> bytes.writeBytes(ENCODERS.get(format).apply(item)));
    return bytes.toByteArray();
  }
}
