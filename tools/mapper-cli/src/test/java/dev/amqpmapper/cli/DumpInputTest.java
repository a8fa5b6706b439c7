package dev.amqpmapper.cli;

import static dev.amqpmapper.cli.Run.failed;
import static dev.amqpmapper.testing.Hex.bytes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DumpInputTest {
  private static final Run EXPECTED = Run.printed("binary 0x00fbff\n");

  @TempDir Path folder;

  @Test
  void readsAFileOrStandardInput() throws IOException {
    byte[] value = bytes("a0 03 00fbff");

    assertThat(Run.of("dump", Files.write(folder.resolve("@v"), value).toString()))
        .isEqualTo(EXPECTED);
    assertThat(Run.withInput(value, "dump")).isEqualTo(EXPECTED);
    assertThat(Run.withInput(value, "dump", "-")).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a00300fbff",
        " A0 03 00\tFB\u00a0ff\n",
        "0xa00300FBFF",
        "0xA0, 0X3, 0x0, 0xfb, 0xff",
        "0xa00x030x000xfb0xff",
        "a003 00fb ff",
        "a0:03:00:fb:ff",
        "A0-03-00-FB-FF",
        "A0-03-\n00 - FB-FF",
        "\\xa0\\x03\\x00\\xfb\\xff"
      })
  void readsHexAsToolsPrintIt(String text) {
    assertThat(Run.of("dump", "--hex", text)).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"oAMA+/8=", "oAMA+/8", "oAMA-_8", " oAMA\r\n+/8=\n", "oA==\nAwD7/w=="})
  void readsBase64AsToolsPrintIt(String text) {
    assertThat(Run.of("dump", "--base64", text)).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsTextAsWindowsSavesIt(String name) {
    Charset charset = Charset.forName(name);

    assertThat(Run.withInput("\ufeffa003\r\n00fbff\r\n".getBytes(charset), "dump", "--from=hex"))
        .isEqualTo(EXPECTED);
    assertThat(Run.withInput("\ufeffoAMA+/8=\r\n".getBytes(charset), "dump", "--from=BASE64"))
        .isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --hex    | a0 3 00        | --hex:1: "3" has an odd number of hex digits
          --hex    | a0 0g          | --hex:1: Expected hex digits but found "g" in column 5
          --hex    | a0 0x          | --hex:1: Expected hex digits but found "x" in column 5
          --hex    | 00000010: 4040 | --hex:1: Expected hex digits but found ":" in column 9
          --hex    | 80, -95, 65    | --hex:1: Expected hex digits but found "-" in column 5
          --hex    | ''             | The input is empty
          --base64 | oA*A           | --base64:1: Expected base64 but found "*" in column 3
          --base64 | oAMAQ          | --base64: The base64 is cut short or wrongly padded
          """)
  void refusesFaultyText(String option, String text, String message) {
    assertRefused(Run.of("dump", option, text), message);
  }

  /** As Wireshark, {@code od -Ax -tx1}, {@code hexdump}, {@code xxd} and {@code tcpdump} print. */
  @ParameterizedTest
  @CsvSource({
    "'0000   40 41 42 43', 0000",
    "'000000 40 41 42 43', 000000",
    "'0000000 4140 4342', 0000000",
    "'00000000: 4041 4243  @ABC', 00000000",
    "'\t0x0000:  4041 4243', 0x0000"
  })
  void neverTakesTheOffsetsOfAHexDumpForBytes(String text, String offset) {
    assertRefused(
        Run.of("dump", "--hex", text),
        "--hex:1: \""
            + offset
            + "\" looks like an offset. Give only the bytes, in groups of one size");
  }

  private static void assertRefused(Run run, String message) {
    String withoutHint = run.err().replaceFirst("The input looks like .*\\. Try --paste\n$", "");
    assertThat(new Run(run.code(), run.out(), withoutHint)).isEqualTo(failed(1, message));
  }

  @Test
  void readsAHeaderOfZerosInGroupsOfOneSize() {
    assertThat(Run.of("dump", "--skip=3", "--hex", "0000 00a0 0300 fbff")).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void namesTheLineOfFaultyText(String lineEnd) {
    assertThat(Run.withInput(("40" + lineEnd + "40 z").getBytes(UTF_8), "dump", "--from=hex"))
        .isEqualTo(failed(1, "standard input:2: Expected hex digits but found \"z\" in column 4"));
  }

  @Test
  void suggestsTheOptionWhenTextIsTakenForBytes() {
    assertThat(Run.dump("'0053'"))
        .isEqualTo(
            failed(
                1,
                """
                Unknown format code 0x30 (offset 0)
                  30 30 35 33
                  ^^
                The input looks like text. Try --from hex or --from base64"""));
  }

  @Test
  void refusesToSkipEverything() {
    assertThat(Run.dump("40 40", "--skip=2"))
        .isEqualTo(failed(1, "--skip 2 leaves nothing: the length of the input is 2"));
  }
}
