package dev.amqpmapper.cli;

import static dev.amqpmapper.testing.Hex.hex;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.google.gson.JsonParser;
import dev.amqpmapper.cli.format.AmqpFormat;
import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.cli.tree.Fault;
import dev.amqpmapper.cli.tree.Survey;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.stream.AmqpReader;
import java.util.regex.Pattern;
import java.util.stream.Stream;

class DumpFuzzTest {
  static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}&&[^\n]]");

  /** The tree shows only the input's own bytes, in order, and all of them if they are sound. */
  @FuzzTest(maxDuration = "4m")
  void showsOnlyWhatIsThere(byte[] input) {
    assertShowsTheBytes(input, "--format=amqp");
  }

  /** The tool keeps no value, yet finds the same fault as a read that does. */
  @FuzzTest(maxDuration = "4m")
  void judgesAsTheLibraryDoes(byte[] input) {
    Fault fault = new Survey(new AmqpFormat(false), Bytes.of(input)).fault();
    String verdict = "";
    try {
      AmqpReader.of(input, 0, input.length, Bytes.LIMITS).readValue();
    } catch (DecodeException e) {
      verdict = e.getMessage();
    }
    assertThat(fault == null ? "" : fault.summary(Bytes.of(input))).isEqualTo(verdict);
  }

  @FuzzTest(maxDuration = "4m")
  void readsAnyMessage(byte[] input) {
    assertPrintsSafely(input, "--message");
  }

  @FuzzTest(maxDuration = "4m")
  void readsAnyConnection(byte[] input) {
    assertPrintsSafely(input, "--frames");
  }

  @FuzzTest(maxDuration = "4m")
  void readsTheOtherFormats(byte[] input) {
    assertShowsTheBytes(input, "--format=msgpack");
    assertShowsTheBytes(input, "--format=amp");
    assertShowsTheBytes(input, "--format=dbus");
    assertShowsTheBytes(input, "--format=dbus", "--signature=va{sv}");
  }

  private static void assertShowsTheBytes(byte[] input, String... options) {
    Run tree = assertPrintsSafely(input, options);

    String shown =
        tree.out()
            .lines()
            .map(line -> line.substring(0, Math.min(line.length(), 36)).replace(" ", ""))
            .collect(joining());
    assertThat(hex(input)).startsWith(shown);
    assertThat(shown.length() == 2 * input.length || tree.code() != 0).isTrue();
  }

  private static Run assertPrintsSafely(byte[] input, String... options) {
    Run tree = Run.dump(input, with(options, "--bytes"));
    Run json = Run.dump(input, with(options, "--bytes", "--offsets", "--json"));

    assertThat(tree.code()).as(tree.err()).isIn(0, 1);
    assertThat(json.code()).as(json.err()).isEqualTo(tree.code());
    assertThat(tree.out() + tree.err() + json.out()).doesNotContainPattern(UNSAFE);
    assertThat(json.out().lines()).allMatch(line -> JsonParser.parseString(line).isJsonObject());
    return tree;
  }

  private static String[] with(String[] options, String... more) {
    return Stream.concat(Stream.of(options), Stream.of(more)).toArray(String[]::new);
  }
}
