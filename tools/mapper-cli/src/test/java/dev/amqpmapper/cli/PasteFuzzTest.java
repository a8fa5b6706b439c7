package dev.amqpmapper.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.amqpmapper.cli.paste.ByteText;
import dev.amqpmapper.cli.paste.Paste;
import dev.amqpmapper.notation.text.InvalidInput;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

class PasteFuzzTest {
  @FuzzTest(maxDuration = "4m")
  void readsOrRefuses(byte[] input) {
    String text = new String(input, UTF_8);
    List<Runnable> parsers =
        List.of(() -> Paste.read(text, "text"), () -> ByteText.hex(text, "text"));
    for (Runnable parser : parsers) {
      try {
        parser.run();
      } catch (InvalidInput e) {
        assertThat(e.getMessage()).startsWith("text:").doesNotContainPattern(DumpFuzzTest.UNSAFE);
      }
    }
  }

  /** Whatever the bytes are, their text column or their letters never pass for something else. */
  @FuzzTest(maxDuration = "4m")
  void neverMisreads(byte[] input) {
    if (input.length == 0) {
      return;
    }
    var escaped = new StringBuilder("b'\\x00");
    for (byte next : input) {
      boolean plain = next >= ' ' && next <= '~' && next != '\'' && next != '\\';
      escaped.append(plain ? Character.toString(next) : "\\x" + HexFormat.of().toHexDigits(next));
    }
    String netty = ByteBufUtil.prettyHexDump(Unpooled.wrappedBuffer(input));

    assertThat(Paste.read(netty, "text").array()).isEqualTo(input);
    assertThat(Paste.read(Arrays.toString(input), "text").array()).isEqualTo(input);
    assertThat(Paste.read(escaped + "'", "text").array()).hasSize(input.length + 1).endsWith(input);
  }
}
