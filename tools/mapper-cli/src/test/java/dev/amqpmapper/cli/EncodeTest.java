package dev.amqpmapper.cli;

import static dev.amqpmapper.cli.Run.dump;
import static dev.amqpmapper.cli.Run.encode;
import static dev.amqpmapper.cli.Run.failed;
import static dev.amqpmapper.cli.Run.printed;
import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.testing.TestData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodeTest {
  private static final String TEXT = "{\"type\":\"string\",\"value\":\"é\"}\n";

  @Test
  void givesBackEachOfProtonsValuesInOurShortestForm() throws IOException {
    byte[] theirs =
        bytes(
            TestData.vectors("amqp-proton-c.jsonl").stream()
                .map(vector -> vector.get("hex").getAsString())
                .collect(joining()));
    var ours = new AmqpWriter();
    for (AmqpReader reader = AmqpReader.of(theirs); reader.hasNext(); ) {
      ours.writeValue(reader.readValue());
    }

    assertThat(encode(dump(theirs, "--json", "--bytes", "--offsets").out()))
        .isEqualTo(printed(hex(ours.toByteArray()) + "\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7280000000 727fc00000 82fff0000000000000 820000000000000001",
        "74b2800000 7478000000 84fc00000000000000 947e000000000000000000000000000000 7432000019",
        "838000000000000000 837fffffffffffffff 730001f600 80ffffffffffffffff",
        "e0 08 00 00 53 09 00 a3 00 71",
        "00 00 40 45 c1 05 04 42 40 41 40"
      })
  void needsNothingButTheJson(String values) {
    Run json = dump(values, "--json");

    assertThat(json.err()).isEmpty();
    assertThat(encode(json.out())).isEqualTo(printed(hex(bytes(values)) + "\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"82fff8000000000000", "727fc00001", "747c000001"})
  void theBitsOfAnUnusualNanNeedTheBytesAndDumpSaysSo(String value) {
    String json = dump(value, "--json", "--bytes").out();

    assertThat(dump(value, "--json").err()).contains("Add --bytes");
    assertThat(encode(json)).isEqualTo(printed(value + "\n"));
    assertThat(dump(encode(json.replace("\"NaN\"", "2")).out()).out()).matches("\\w+ 2(\\.0)?\n");
  }

  @Test
  void takesJsonAsEditorsAndOtherToolsLeaveIt() {
    String sorted =
        "[\r\n {\r\n  \"items\": [{\"value\": 7, \"type\": \"long\"}],\r\n  \"type\": \"list\"\r\n },\r\n"
            + TEXT
            + "]";

    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      for (String mark : List.of("", "\ufeff")) {
        assertThat(Run.withInput((mark + sorted).getBytes(charset), "encode", "--to=hex"))
            .isEqualTo(printed("c003015507a102c3a9\n"));
      }
    }
  }

  @Test
  void takesTheMessagesOfAConnection() {
    String json =
        dump("00000014 02000000 005314 c0 02 01 43 005377 5207", "--frames", "--json").out();

    assertThat(encode(json.lines().toList().get(1))).isEqualTo(printed("0053775207\n"));
    assertThat(encode(json))
        .isEqualTo(
            failed(
                1,
                "standard input:1: Frames cannot be encoded. Keep only the lines whose type is \"message\""));
  }

  @Test
  void writesBinaryOrBase64ButNoBytesToATerminal(@TempDir Path folder) throws IOException {
    String json = Files.writeString(folder.resolve("in.json"), TEXT).toString();
    Path file = folder.resolve("out.bin");

    assertThat(Run.of("encode", "-o", file.toString(), json)).isEqualTo(printed(""));
    assertThat(file).hasBinaryContent(bytes("a1 02 'é'"));
    assertThat(Run.of("encode", "--to=base64", json)).isEqualTo(printed("oQLDqQ==\n"));
    assertThat(Run.on(Terminal.PLAIN, InputStream.nullInputStream(), "encode", json).code())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          amqp | {'type':'ubyte','value':256}                | "256" does not fit in ubyte
          amqp | {'type':'ulong','value':'-1'}               | "-1" does not fit in ulong
          amqp | {'type':'int','value':1.5}                  | Expected an integer but found "1.5"
          amqp | {'type':'float','value':1e39}               | "1e39" does not fit in float
          amqp | {'type':'float','value':1e-50}              | "1e-50" does not fit in float
          amqp | {'type':'decimal32','value':'12345678'}     | decimal32 holds 7 digits, but the value has 8
          amqp | {'type':'timestamp','value':'2030-01-01T00:00:00.0001Z'} | "2030-01-01T00:00:00.0001Z" does not fit in timestamp
          amqp | {'type':'uuid','value':'1-1-1-1-1'}         | Expected a UUID but found "1-1-1-1-1"
          amqp | {'type':'symbol','value':'é'}               | A symbol must be ASCII, but found "é"
          amqp | {'type':'string','value':null}              | Expected a string for "value"
          amqp | {'type':'null','value':'text'}              | Expected null but found "text"
          amqp | {'type':'binary','text':'€','charset':'ISO-8859-1'} | The text cannot be written in "ISO-8859-1"
          amqp | {'type':'list','items':[],'incomplete':true} | The value is incomplete, so its bytes are not known
          amqp | {'type':'list','items':[{'type':'int','vlaue':1}]} | Unexpected member "vlaue". This takes value at .items[0]
          amqp | {'type':'array','of':'int','items':[{'type':'null'}]} | An array of int cannot hold "null" at .items[0]
          amqp | {'type':'nil'}                              | "nil" is not a type of AMQP. Correct it, or give --format
          amqp | {'id':7}                                    | The member "type" is missing
          amqp | {'type':'null','type':'null'}               | The JSON is not valid. Duplicate Object property "type"
          amp  | {'type':'box','entries':[{'key':{'type':'string','value':''},'value':{}}]} | Expected 1 to 255 bytes but found 0 at .entries[0].key
          dbus | {'type':'body','order':'big-endian','items':[{'type':'array','of':'s','items':[{'type':'byte','value':1}]}]} | Expected the type "s" but found "y" at .items[0].items[0]
          """)
  void refusesWhatItCannotWriteExactlyAndWritesNothing(String format, String json, String message) {
    String before = format.equals("amqp") ? TEXT : "\n";

    assertThat(encode(before + json.replace('\'', '"'), "--format=" + format))
        .isEqualTo(failed(1, "standard input:2: " + message));
  }
}
