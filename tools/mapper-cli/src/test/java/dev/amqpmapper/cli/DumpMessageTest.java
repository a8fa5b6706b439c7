package dev.amqpmapper.cli;

import static dev.amqpmapper.cli.Run.dump;
import static dev.amqpmapper.cli.Run.printed;
import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DumpMessageTest {
  private static final String OURS = "application/vnd.amqpmapper.amqp";

  @Test
  void namesSectionsAndTheFieldsThatAreSet() {
    assertThat(
            dump(
                "005370 c0 04 02 40 5009  00 a3 1c 'amqp:message-annotations:map' c1 05 02 a3 01 'k' 41"
                    + " 005373 c0 08 04 5301 40 40 a1 01 's'  005376 c0 02 01 40  005376 45  005378 c1 01 00",
                "--message"))
        .isEqualTo(
            printed(
                """
                header
                  priority: ubyte 9
                message-annotations map (1 entry)
                  symbol "k" => boolean true
                properties
                  message-id: ulong 1
                  subject: string "s"
                amqp-sequence list (1 value)
                  null
                amqp-sequence list (0 values)
                footer map (0 entries)
                """));
  }

  @Test
  void aCodeInTheBodyIsTheApplicationsOwn() {
    assertThat(dump("005377 c0 0a 02 005310 45 00539a 5205", "--message", "--types=" + Shop.xml()))
        .isEqualTo(
            printed(
                """
                amqp-value list (2 values)
                  described(ulong 0x10) list (0 values)
                  points(ulong 0x9a) uint 5
                """));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          application/vnd.amqpmapper.amqp  | ``       | 5207         | binary as amqp^  uint 7
          application/x-msgpack            | ``       | 07           | binary as msgpack^  integer 7
          Application/JSON                 | ``       | '"é"'        | binary as text "\\"é\\""
          application/cloudevents+json     | UTF-8    | '1'          | binary as text "1"
          text/plain; charset="ISO-8859-1" | ``       | e9           | binary as text "é"
          text/plain;charset=utf-16        | ``       | fffe 6100    | binary as text "\\ufeffa"
          text/plain                       | utf-16be | 0061         | binary as text "a"
          text/plain                       | gzip     | 1f8b         | binary 0x1f8b
          text/plain; charset=unheard-of   | ``       | 'a'          | binary 0x61
          application/octet-stream         | ``       | 'a'          | binary 0x61
          ``                               | ``       | 'a'          | binary as text "a"
          ``                               | ``       | 5207         | binary 0x5207
          """)
  void showsDataByItsContentTypeAndEncodesItBack(
      String type, String encoding, String data, String shown) {
    byte[] message = message(type, encoding, data);

    Run run = dump(message, "--message");

    assertThat(run.out()).endsWith("data " + shown.replace('^', '\n') + "\n");
    assertThat(run.err()).isEmpty();
    assertThat(Run.encode(dump(message, "--message", "--json").out()))
        .isEqualTo(printed(hex(message) + "\n"));
  }

  @Test
  void dataThatIsNotWhatItClaimsIsShownWholeAndPointedAt() {
    Run run = dump(message(OURS, "", "c0 03 02 41 ff"), "--message");

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out())
        .endsWith("data binary 0xc0030241ff\n  list (2 values, incomplete)\n    boolean true\n");
    assertThat(run.err())
        .isEqualTo(
            """
            The data is not "application/vnd.amqpmapper.amqp". Unknown format code 0xff at [1] (offset 55)
              ... c0 03 02 41 ff
                              ^^
            """);
    assertThat(dump(message("text/plain", "", "61 ff"), "--message").err())
        .startsWith("The data is not \"text/plain\". The text is not valid UTF-8 (offset 31)");
  }

  @Test
  void aBodyMayBeSplitInTheMiddleOfACharacter() {
    Run run = dump(message("text/plain", "", "c3", "a9"), "--message");

    assertThat(run.code()).isZero();
    assertThat(run.out()).endsWith("data binary 0xc3\ndata binary 0xa9\n");
  }

  @ParameterizedTest
  @CsvSource({
    "datetime-offset, 621355968000000001, ' (1970-01-01T00:00:00.000000100Z)'",
    "datetime-offset, -1, ''",
    "timespan, -15000000, ' (PT-1.5S)'"
  })
  void showsTicksAsTimes(String type, long ticks, String meaning) {
    Object value = Described.of(Symbol.of("com.microsoft:" + type), ticks);
    byte[] message =
        new AmqpWriter().writeValue(Described.of(UnsignedLong.of(0x77), value)).toByteArray();

    assertThat(dump(message, "--message").out()).endsWith(" long " + ticks + meaning + "\n");
  }

  @Test
  void saysWhatDoesNotBelongAndGoesOn() {
    assertThat(dump("005375 a1 01 'a'  41  005370 45", "--message"))
        .isEqualTo(
            new Run(
                1,
                "data string \"a\"\nboolean true\nheader\n",
                """
                Expected binary in the section data but found string (offset 3)
                Expected a section of a message but found boolean (offset 6)
                The section header is out of order, unless it starts another message (offset 7)
                """));
  }

  @Test
  void aContentTypeHoldsOnlyForItsOwnMessage() {
    Run run = dump(hex(message(OURS, "", "40")) + "005370 45 005375 a0 01 00", "--message");

    assertThat(run.code()).isZero();
    assertThat(run.out()).endsWith("header\ndata binary 0x00\n");
  }

  private static byte[] message(String type, String encoding, String... data) {
    var out = new AmqpWriter();
    List<Object> fields = new ArrayList<>(Collections.nCopies(6, null));
    Stream.of(type, encoding).forEach(text -> fields.add(text.isEmpty() ? null : Symbol.of(text)));
    out.writeValue(Described.of(UnsignedLong.of(0x73), fields));
    Stream.of(data)
        .forEach(
            part -> out.writeValue(Described.of(UnsignedLong.of(0x75), Binary.of(bytes(part)))));
    return out.toByteArray();
  }
}
