package dev.amqpmapper.cli;

import static dev.amqpmapper.cli.Run.failed;
import static dev.amqpmapper.testing.Hex.hex;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.cli.paste.Paste;
import dev.amqpmapper.cli.paste.Reading;
import dev.amqpmapper.testing.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PasteTest {
  /**
   * One message from Proton, and what each of the tools that the files are named for made of it.
   */
  private static final Path PASTED = Jvm.locationOf(PasteTest.class).resolve("pasted");

  static List<String> forms() throws IOException {
    try (Stream<Path> files = Files.list(PASTED)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".txt"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsWhatEachToolPrintsHoweverItIsSaved(String name) throws IOException {
    String text = Files.readString(PASTED.resolve(name)).replace("\r\n", "\n");
    byte[] message = Files.readAllBytes(PASTED.resolve("message.bin"));
    String windows = "\ufeff" + text.replace("\n", "\r\n");

    Run run = Run.of("dump", "--message", "--bytes", "--paste", text);

    assertThat(run.out()).isEqualTo(Run.dump(message, "--message", "--bytes").out());
    assertThat(run.err()).startsWith("Read 127 bytes as ");
    assertThat(Run.dump(windows.getBytes(UTF_16LE), "--message", "--bytes", "--from=paste"))
        .isEqualTo(run);
    for (String variant :
        List.of(
            text.strip(),
            text.replace('\n', '\r'),
            text.replace(' ', '\u00a0'),
            "\n" + text.indent(4) + "\n")) {
      assertThat(Paste.read(variant, name).array()).isEqualTo(message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          [0 83 161]                               ~ 0053a1       ~ a list of numbers
          []byte{0x0, 0x53, 0xa1}                  ~ 0053a1       ~ a list of numbers
          new byte[] {0, (byte) 0xa1, -0x5f};      ~ 00a1a1       ~ a list of numbers
          byteArrayOf(0x00, 0xA1.toByte())         ~ 00a1         ~ a list of numbers
          char p[2] = {0x00, /* .}, */ 0x53};      ~ 0053         ~ a list of numbers
          vec![0u8, 83]                            ~ 0053         ~ a list of numbers
          0, 83, -95                               ~ 0053a1       ~ a list of numbers
          [64]                                     ~ 40           ~ a list of numbers
          [00 53 77 40]                            ~ 00537740     ~ a list of hex bytes
          [0, 53, 77, a1]                          ~ 005377a1     ~ a list of hex bytes
          <<161,3,"abc">>                          ~ a103616263   ~ an Erlang binary
          <Buffer 40>                              ~ 40           ~ a Node.js Buffer
          \\xa1\\x04face                           ~ a10466616365 ~ escaped bytes
          \\xa1\\x03"a"                            ~ a103226122   ~ escaped bytes
          "\\xa1\\x01" "a"                         ~ a10161       ~ an escaped string
          b'@'                                     ~ 40           ~ a bytes literal
          \\x40 0000 41 A                          ~ 4020303030302034312041 ~ escaped bytes
          b'](1) \\x40'                            ~ 5d2831292040 ~ a bytes literal
          [handle=0] (4) \\xa1\\x02\\n             ~ a1025c6e     ~ a Proton trace
          0000 - 00 53 77 a1 01 61 00 53-77 40     ~ 005377a1016100537740 ~ a hex dump with offsets
          00000000  61 62   ab                     ~ 6162             ~ a hex dump with offsets
          00000000  00 53 77 40  |.Sx.|            ~ 00537740     ~ a hex dump with offsets
          005370 45                                ~ 00537045     ~ hex
          00000020 02 00 00 00                     ~ 0000002002000000 ~ hex
          00-53-77-A1                              ~ 005377a1     ~ hex
          00537740                                 ~ 00537740     ~ hex
          AFN3QA                                   ~ 00537740     ~ base64
          """)
  void namesTheFormThatItTook(String text, String bytes, String form) {
    Reading reading = Paste.read(text, "text");

    assertThat(hex(reading.array())).isEqualTo(bytes);
    assertThat(reading.form()).isEqualTo(form);
    assertThat(reading.warning()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<Buffer 40 41 ... 77 more bytes>",
        "<<64,65,...>>",
        "[64, 65",
        "b'\\x40A",
        "(9) \"\\x40A\"...(truncated)"
      })
  void saysWhenTheTextLeavesBytesOut(String text) {
    Run run = Run.of("dump", "--paste", text);

    assertThat(run.out()).isEqualTo("null\nboolean true\n");
    assertThat(run.err()).endsWith("\nThe text leaves out the end of the bytes\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          40 41 42        ~ hex: 40 41 42                 ~ decimal numbers: 28 29 2a
          4AEA            ~ hex: 4a ea                    ~ base64: e0 01 00
          AAAA            ~ hex: aa aa                    ~ base64: 00 00 00
          b'4041'         ~ a bytes literal: 34 30 34 31  ~ hex: 40 41
          \\x4041         ~ escaped bytes: 40 34 31       ~ hex: 40 41
          in: \\x40       ~ escaped bytes: 69 6e 3a 20 40 ~ escaped bytes after a label: 40
          {0, 0123}       ~ a list of numbers: 00 7b      ~ a list in which 0 starts an octal number: 00 53
          "\\u0000\\u00a1" ~ an escaped string in UTF-8: 00 c2 a1 ~ an escaped string in Latin-1: 00 a1
          00000000 5300   ~ a hex dump with offsets: 53 00 ~ a hex dump of little-endian words: 00 53
          """)
  void refusesTextWithTwoReadingsAndNamesBoth(String text, String one, String other) {
    Run run = Run.of("dump", "--paste", text);

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .startsWith(
            "--paste: The text can be read in two ways\n  as " + one + "\n  as " + other + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          [0, 83, 300]                  ~ 1: Expected a byte, from -128 to 255, but found "300"
          a=[1, 2]^b=[3, 4]             ~ 2: A second list of bytes starts here. Paste one at a time
          a=b'\\x00'^c=b'\\x01'         ~ 2: A second string of bytes starts here. Paste one at a time
          b'\\x00\\q'                   ~ 1: "\\\\q" does not start with a known escape
          "\\x00\ufffd"                 ~ 1: U+FFFD stands for no byte: the bytes were lost when they were made into text
          0053774                       ~ 1: "0053774" has an odd number of hex digits
          00537740a1026869x0537740      ~ 1: Expected hex digits but found "x" in column 17
          0000  00 53 7g a1  .Sw.       ~ 1: Expected a row of bytes but found "00 53 7g a1  .Sw."
          0000: 4040^0010: 4040         ~ 2: The offset 0010 does not follow from the rows before it. Is one missing or cut short?
          0000: 4040^    0000: 4040     ~ 2: The offsets start again. Paste one dump, or one direction of a connection, at a time
          0000: 40 40^41 41             ~ 2: The row has no offset
          0000: 4040^*                  ~ 2: No offset after the * says how many rows it stands for
          00000000: 4040^*^7ffffff0: 40 ~ 3: The * stands for more than 64 MiB. Give the bytes as a file
          [handle=0] (9) \\x00Sw@       ~ 1: The trace says 9 bytes, but the line has 4. Paste it whole, or only what is after the length
          -> [] (1) \\x40^<- [] (1) \\x40 ~ ` The text has both directions of a connection. Paste one at a time`
          what is this?                 ~ 1: Expected bytes, as a dump, an escaped string, a list, hex or base64, but found "what is this?"
          """)
  void refusesDamagedTextAndSaysWhere(String lines, String message) {
    assertThat(Run.of("dump", "--paste", lines.replace('^', '\n')))
        .isEqualTo(failed(1, "--paste:" + message));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "00000010  40 41",
        "000010 40 41",
        "0010 40 41",
        "1234   40 41",
        "0000ab00 40\n0000ab01 41",
        "\\x40A"
      })
  void whatHexWouldMisreadItLeavesToPaste(String text) {
    Run hex = Run.of("dump", "--hex", text);

    assertThat(hex.code()).isEqualTo(1);
    assertThat(hex.out()).isEmpty();
    assertThat(hex.err()).contains("Try --paste");
    assertThat(Run.of("dump", "--paste", text).out()).isEqualTo("null\nboolean true\n");
  }

  @Test
  void readsOdPastItsLastLeadingZero() {
    Reading reading = Paste.read("0777776   a   b\n1000000   c\n1000001\n", "text");

    assertThat(reading.array()).asString(UTF_8).isEqualTo("abc");
    assertThat(reading.warning()).startsWith("The dump starts at offset 0777776");
  }

  @Test
  void hexRefusesLettersAmongEscapes() {
    assertThat(Run.of("dump", "--hex", "\\xa1\\x04face"))
        .isEqualTo(
            failed(
                1,
                "--hex:1: \"face\" has no \\x of its own, so it may be text and not hex. Try --paste, or --from paste"));
  }
}
