package dev.amqpmapper.cli;

import static dev.amqpmapper.testing.Hex.hex;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.amqpmapper.cli.dump.Dump;
import dev.amqpmapper.cli.dump.Input;
import dev.amqpmapper.cli.dump.Report;
import dev.amqpmapper.cli.format.AmpFormat;
import dev.amqpmapper.cli.format.AmqpFormat;
import dev.amqpmapper.cli.format.DBusBodyFormat;
import dev.amqpmapper.cli.format.DBusMessageFormat;
import dev.amqpmapper.cli.format.MessagePackFormat;
import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.cli.tree.Fault;
import dev.amqpmapper.cli.tree.Format;
import dev.amqpmapper.cli.tree.Layout;
import dev.amqpmapper.cli.tree.Survey;
import dev.amqpmapper.dbus.Signature;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.notation.model.Schema;
import dev.amqpmapper.stream.AmqpReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.ByteOrder;
import java.util.List;
import java.util.regex.Pattern;

class DumpFuzzTest {
  static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}&&[^\n]]");
  static final Layout JSON = new Layout(true, 1, true, false);

  private static final Schema NO_TYPES = new Schema(List.of());
  private static final AmqpFormat AMQP = new AmqpFormat(false);
  private static final List<Format> OTHERS =
      List.of(
          new MessagePackFormat(),
          new AmpFormat(),
          new DBusMessageFormat(),
          new DBusBodyFormat(Signature.of("va{sv}"), ByteOrder.LITTLE_ENDIAN));

  /** The tree shows only the input's own bytes, in order, and all of them if they are sound. */
  @FuzzTest(maxDuration = "4m")
  void showsOnlyWhatIsThere(byte[] input) throws IOException {
    assertShowsTheBytes(input, AMQP);
  }

  /** The tool keeps no value, yet finds the same fault as a read that does. */
  @FuzzTest(maxDuration = "4m")
  void judgesAsTheLibraryDoes(byte[] input) {
    Fault fault = new Survey(AMQP, Bytes.of(input)).fault();
    String verdict = "";
    try {
      AmqpReader.of(input, 0, input.length, Bytes.LIMITS).readValue();
    } catch (DecodeException e) {
      verdict = e.getMessage();
    }
    assertThat(fault == null ? "" : fault.summary(Bytes.of(input))).isEqualTo(verdict);
  }

  @FuzzTest(maxDuration = "4m")
  void readsAnyMessage(byte[] input) throws IOException {
    assertPrintsSafely(input, dump -> dump.message(AMQP, NO_TYPES));
  }

  @FuzzTest(maxDuration = "4m")
  void readsAnyConnection(byte[] input) throws IOException {
    assertPrintsSafely(input, dump -> dump.frames(AMQP, NO_TYPES, false));
  }

  @FuzzTest(maxDuration = "4m")
  void readsTheOtherFormats(byte[] input) throws IOException {
    for (Format format : OTHERS) {
      assertShowsTheBytes(input, format);
    }
  }

  private static void assertShowsTheBytes(byte[] input, Format format) throws IOException {
    Run tree = assertPrintsSafely(input, dump -> dump.values(format));

    String shown =
        tree.out()
            .lines()
            .map(line -> line.substring(0, Math.min(line.length(), 36)).replace(" ", ""))
            .collect(joining());
    assertThat(hex(input)).startsWith(shown);
    assertThat(shown.length() == 2 * input.length || tree.code() != 0).isTrue();
  }

  private static Run assertPrintsSafely(byte[] input, Mode mode) throws IOException {
    Run tree = run(input, new Layout(false, 0, true, false), mode);
    Run json = run(input, JSON, mode);

    // Only JSON is read again by encode, so only there is a number's lost payload worth a note.
    assertThat(json.err().replaceFirst("A number has bits .*\n", "")).isEqualTo(tree.err());
    assertThat(tree.out() + tree.err() + json.out()).doesNotContainPattern(UNSAFE);
    for (String line : json.out().lines().toList()) {
      var reader = new JsonReader(new StringReader(line));
      // A level of a value is up to three of JSON, which passes Gson's default.
      reader.setNestingLimit(1000);
      assertThat(JsonParser.parseReader(reader).isJsonObject()).isTrue();
      assertThat(reader.peek()).isEqualTo(JsonToken.END_DOCUMENT);
    }
    return tree;
  }

  interface Mode {
    void print(Dump dump) throws IOException;
  }

  /** Leaves out the parsing of a command line, which would take most of a fuzzer's time. */
  static Run run(byte[] input, Layout layout, Mode mode) throws IOException {
    var out = new StringWriter();
    var err = new StringWriter();
    var report = new Report(layout, out, new PrintWriter(err));
    mode.print(new Dump(new Input(new ByteArrayInputStream(input), out), report));
    report.flush();
    return new Run(
        report.failed() ? 1 : 0,
        out.toString(),
        err.toString().replace(System.lineSeparator(), "\n"));
  }
}
