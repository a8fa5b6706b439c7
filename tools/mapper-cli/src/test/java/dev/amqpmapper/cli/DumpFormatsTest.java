package dev.amqpmapper.cli;

import static dev.amqpmapper.cli.Run.dump;
import static dev.amqpmapper.cli.Run.encode;
import static dev.amqpmapper.cli.Run.printed;
import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.amqpmapper.testing.TestData;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DumpFormatsTest {
  /** A big-endian signal with a header field that no specification defines. */
  private static final String SIGNAL =
      "'B' 04 01 01 0000000c 00000007 0000003f"
          + " 03 01 's' 00 00000001 'M' 00 000000000000  01 01 'o' 00 00000002 '/a' 00 0000000000"
          + " 02 01 's' 00 00000003 'a.b' 00 00000000  c8 01 'y' 00 09 000000  08 01 'g' 00 01 'v' 00 00"
          + " 02 'ay' 00 00000004 01020304";

  @Test
  void showsEachTypeOfMessagePack() {
    String input =
        "9b c0 c3 ff cfffffffffffffffff ca3fc00000 cb7ff8000000000000 a2'é' a1ff c40100 d6ff00000001 81 01 d4050a";

    assertThat(dump(input, "--format=msgpack"))
        .isEqualTo(
            printed(
                """
                array (11 values)
                  nil
                  boolean true
                  integer -1
                  integer 18446744073709551615
                  float32 1.5
                  float64 NaN
                  string "é"
                  raw-string 0xff
                  binary 0x00
                  timestamp 1970-01-01T00:00:01Z
                  map (1 entry)
                    integer 1 => extension(5) 0x0a
                """));
    assertEncodesBack(input, "msgpack");
  }

  @Test
  void showsAmpBoxesInTheirOwnOrder() {
    String input = "0001 'b' 0002 '81' 0001 'a' 0002 00ff 0000  0000";

    assertThat(dump(input, "--format=amp"))
        .isEqualTo(
            printed(
                """
                box (2 entries)
                  string "b" => string "81"
                  string "a" => binary 0x00ff
                box (0 entries)
                """));
    assertEncodesBack(input, "amp");
  }

  @Test
  void showsWholeDBusMessages() {
    String shown =
        """
        message signal (serial 7, big-endian, no-reply-expected)
          member: string "M"
          path: object-path "/a"
          interface: string "a.b"
          200: byte 9
          signature: signature "v"
          body (1 value)
            variant binary 0x01020304
        """;

    assertThat(dump(SIGNAL + SIGNAL, "--format=dbus")).isEqualTo(printed(shown + shown));
    assertEncodesBack(SIGNAL + SIGNAL, "dbus");
  }

  @Test
  void showsADBusBodyGivenItsSignature() {
    assertThat(
            dump(
                "07 000000 18000000 01000000 'k' 00 04 '(nb)' 00 00000000 ffff0000 01000000",
                "--format=dbus",
                "--signature=ya{sv}"))
        .isEqualTo(
            printed(
                """
                body (2 values)
                  byte 7
                  dict of {sv} (1 entry)
                    string "k" => variant struct (2 values)
                      int16 -1
                      boolean true
                """));
  }

  @Test
  void readsAndWritesWhatGlibDoes() throws IOException {
    for (JsonObject vector : TestData.vectors("dbus-glib.jsonl").subList(0, 100)) {
      String signature = "--signature=" + vector.get("signature").getAsString();
      String little = vector.get("little").getAsString();
      String big = vector.get("big").getAsString();
      String json = dump(little, "--format=dbus", signature, "--json").out();

      assertThat(encode(json, "--format=dbus")).isEqualTo(printed(little + "\n"));
      assertThat(encode(json.replace("little-endian", "big-endian"), "--format=dbus"))
          .isEqualTo(printed(big + "\n"));
      assertThat(dump(big, "--format=dbus", signature, "--json", "--big-endian").out())
          .isEqualTo(json.replace("little-endian", "big-endian"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          msgpack | dc0100 01         | array (256 values, incomplete)^  integer 1 | Input is truncated: the value needs at least 259 bytes but has 4 (offset 0)
          msgpack | 81 a1'k' c1       | map (1 entry, incomplete)^  string "k" => (incomplete) | The code 0xc1 is never used at ["k"] (offset 3)
          msgpack | 82 01 c0 cc01 c0  | map (2 entries)^  integer 1 => nil^  integer 1 => nil | Duplicate map key 1 (offset 3)
          amp     | 0001 'a' 0001 '1' | box (incomplete)^  string "a" => string "1" | Input is truncated: the value needs at least 8 bytes but has 6 (offset 6)
          dbus --signature=aq | 08000000 0100 | body (1 value, incomplete)^  array of q (incomplete)^    uint16 1 | Input is truncated: the value needs at least 12 bytes but has 6 at [0] (offset 4)
          dbus --signature=y  | 01 02         | body (1 value, incomplete)^  byte 1 | The body is longer than its signature says (offset 1)
          dbus | 'l' 01 00 01 00000000 01000000 00000000 | message method-call (serial 1, little-endian)^  body (0 values) | A message of type METHOD_CALL needs the header field path (offset 12)
          """)
  void showsWhatItCanOfBrokenInput(String format, String input, String shown, String message) {
    Run run = dump(input, ("--format=" + format).split(" ", -1));

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).isEqualTo(shown.replace('^', '\n') + "\n");
    assertThat(run.err()).startsWith(message + "\n").endsWith("^^\n");
  }

  private static void assertEncodesBack(String input, String format) {
    String json = dump(input, "--format=" + format, "--json", "--offsets", "--bytes").out();

    assertThat(encode(json, "--format=" + format)).isEqualTo(printed(hex(bytes(input)) + "\n"));
  }
}
