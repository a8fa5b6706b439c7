package dev.amqpmapper.cli;

import static dev.amqpmapper.testing.Hex.hex;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.google.gson.JsonParser;
import dev.amqpmapper.cli.dump.Dump;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.notation.text.InvalidInput;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;

class DumpFuzzTest {
  private static final Schema NO_TYPES = new Schema(List.of());
  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}&&[^\n]]");

  /** Any bytes print safely, and the bytes that the tree shows are the input's own, in order. */
  @FuzzTest(maxDuration = "4m")
  void showsOnlyWhatIsThere(byte[] input) throws IOException {
    var tree = new StringWriter();
    var json = new StringWriter();

    boolean sound = print(input, new Dump.Options(false, false, true, false), tree);
    print(input, new Dump.Options(true, true, true, false), json);

    String shown =
        tree.toString()
            .lines()
            .map(line -> line.substring(0, Math.min(line.length(), 36)).replace(" ", ""))
            .collect(joining());
    assertThat(hex(input)).startsWith(shown);
    assertThat(shown.length() == 2 * input.length || !sound).isTrue();
    assertThat(tree.toString() + json).doesNotContainPattern(UNSAFE);
    assertThat(json.toString().lines())
        .allMatch(line -> JsonParser.parseString(line).isJsonObject());
  }

  private static boolean print(byte[] input, Dump.Options options, StringWriter out)
      throws IOException {
    try {
      new Dump(input, NO_TYPES, options).print(0, out);
      return true;
    } catch (InvalidInput e) {
      assertThat(e.getMessage()).endsWith("^^").doesNotContainPattern(UNSAFE);
      return false;
    }
  }
}
