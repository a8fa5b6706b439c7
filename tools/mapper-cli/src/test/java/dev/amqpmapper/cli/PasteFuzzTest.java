package dev.amqpmapper.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.amqpmapper.cli.paste.ByteText;
import dev.amqpmapper.cli.paste.Paste;
import dev.amqpmapper.notation.text.InvalidInput;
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
    var column = new StringBuilder();
    for (byte next : input) {
      boolean printable = next >= ' ' && next <= '~';
      boolean plain = printable && next != '\'' && next != '\\';
      escaped.append(plain ? Character.toString(next) : "\\x" + HexFormat.of().toHexDigits(next));
      column.append(printable ? (char) next : '.');
    }
    var rows = new StringBuilder();
    for (int at = 0; at < input.length; at += 16) {
      int end = Math.min(input.length, at + 16);
      String cells = HexFormat.ofDelimiter(" ").formatHex(input, at, end);
      rows.append("%04x  %-47s   %s\n".formatted(at, cells, column.substring(at, end)));
    }

    assertThat(Paste.read(rows.toString(), "text").array()).isEqualTo(input);
    assertThat(Paste.read(Arrays.toString(input), "text").array()).isEqualTo(input);
    assertThat(Paste.read(escaped + "'", "text").array()).hasSize(input.length + 1).endsWith(input);
  }
}
