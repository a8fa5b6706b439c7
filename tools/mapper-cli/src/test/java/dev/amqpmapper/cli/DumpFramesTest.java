package dev.amqpmapper.cli;

import static dev.amqpmapper.cli.Run.dump;
import static dev.amqpmapper.cli.Run.printed;
import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.amqpmapper.notation.model.FieldDef;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.xml.SchemaReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.testing.TestData;
import dev.amqpmapper.value.Described;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DumpFramesTest {
  private static final String LOGIN =
      frame(1, 0, "005341 c0 16 02 a3 05 'PLAIN' a0 0c 00 'bob' 00 'zzzzzzz'");

  @Test
  void showsHeadersSaslAndHeartbeats() {
    assertThat(
            dump(
                "'AMQP' 03010000"
                    + LOGIN
                    + "'AMQP' 00010000 00000008 02000000 00000010 03000007 ffffffff 005317 45",
                "--frames"))
        .isEqualTo(
            printed(
                """
                protocol header: sasl 1.0.0
                sasl: sasl-init
                  mechanism: symbol "PLAIN"
                  initial-response: binary (hidden)
                protocol header: amqp 1.0.0
                heartbeat
                channel 7: end
                """));
    assertThat(dump(LOGIN, "--frames", "--show-secrets").out())
        .endsWith("binary 0x00626f62007a7a7a7a7a7a7a\n");
  }

  @Test
  void aPasswordStaysHiddenWhereverTheInputIsCutOrAByteIsWrong() {
    byte[] sound = bytes(LOGIN + frame(1, 0, "005343 c0 07 01 a0 04 'zzzz'") + "ffffffff");
    List<byte[]> inputs = new ArrayList<>();
    for (int i = 0; i < sound.length; i++) {
      inputs.add(Arrays.copyOf(sound, i + 1));
      for (int change : new int[] {1, -1, 4}) {
        byte[] wrong = sound.clone();
        wrong[i] = (byte) (wrong[i] + change);
        inputs.add(wrong);
      }
    }

    for (byte[] input : inputs) {
      assertThat(
              dump(input, "--frames", "--bytes")
                  + " "
                  + dump(input, "--frames", "--bytes", "--json"))
          .as(hex(input))
          .doesNotContain("zz", "7a7a", "7a 7a");
    }
  }

  @Test
  void joinsTheTransfersOfEachLinkAndKeepsTheirOffsets() {
    String input =
        transfer(0, 1, "41", "005377 c0 06 02 a1")
            + transfer(1, 1, "42", "005377 40")
            + transfer(0, 2, "42", "005377 41")
            + transfer(0, 1, "42", "01 'a' 5207");

    assertThat(
            dump(input, "--frames", "--offsets")
                .out()
                .lines()
                .filter(line -> !line.matches(".*: .*")))
        .containsExactly(
            " 49  message on channel 1, handle 1 (4 bytes)",
            " 49    amqp-value null",
            " 74  message on channel 0, handle 2 (4 bytes)",
            " 74    amqp-value boolean true",
            " 21  message on channel 0, handle 1 (11 bytes in 2 transfers)",
            " 21    amqp-value list (2 values)",
            " 27      string \"a\"",
            "101      uint 7");
  }

  @Test
  void dropsAnAbortedMessage() {
    String abort = frame(0, 0, "005314 c0 0c 0a 5201 4040404040404040 41");

    Run run =
        dump(
            transfer(0, 1, "41", "005377 a1") + abort + transfer(0, 1, "42", "005377 40"),
            "--frames");

    assertThat(run.err()).isEmpty();
    assertThat(run.out()).containsOnlyOnce("message on").endsWith("(4 bytes)\n  amqp-value null\n");
  }

  @Test
  void showsWhatCameOfAMessageThatNeverEnds() {
    Run run =
        dump(transfer(0, 1, "41", "005370 45") + frame(0, 0, "005316 c0 03 01 5201"), "--frames");

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out())
        .endsWith("message on channel 0, handle 1 (4 bytes) (incomplete)\n  header\n");
    assertThat(run.err())
        .isEqualTo(
            "The message on channel 0, handle 1 ends before its last transfer is complete\n");
  }

  @Test
  void opensABatchAndLeavesAnUnknownFormatAlone() {
    String start = "005314 c0 09 04 43 43 40 70";

    assertThat(dump(frame(0, 0, start + "80013700 005375 a0 04 005377 41"), "--frames").out())
        .endsWith("  data binary as amqp\n    amqp-value boolean true\n");
    assertThat(dump(frame(0, 0, start + "00000100 ffff"), "--frames").out())
        .endsWith("  payload 0xffff\n");
  }

  @Test
  void goesOnAfterAFaultyFrame() {
    assertThat(
            dump(
                frame(0, 0, "005310 c0 05 02 a1 01 'c' ff") + frame(0, 0, "005318 45"), "--frames"))
        .isEqualTo(
            new Run(
                1,
                """
                channel 0: open (incomplete)
                  container-id: string "c"
                channel 0: close
                """,
                """
                Unknown format code 0xff at [1] (offset 17)
                  ... 53 10 c0 05 02 a1 01 63 ff
                                              ^^
                """));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          000000                       | Input is truncated: a frame needs at least 8 bytes but has 3 (offset 0)
          ffffffff 02000000 005318     | Input is truncated: the frame needs 4294967295 bytes but has 11 (offset 0)
          00000007 02000000            | A frame has at least 8 bytes, but its size says 7 (offset 0)
          00000008 03000000            | The body of a frame of 8 bytes cannot start at byte 12 (offset 4)
          00000008 02090000            | Unknown frame type 9 (offset 5)
          0000000c 02000000 005370 45  | Expected a performative of AMQP (offset 8)
          0000000d 02000000 005318 4540 | Only a transfer can have bytes after its performative (offset 12)
          'AMQP' 02010000 1603010200010001 | The connection is encrypted with TLS. Give its bytes decrypted (offset 8)
          'AMQP' 00000901              | The connection is not AMQP 1.0. Other versions, such as 0-9-1, have other frames (offset 5)
          """)
  void saysWhatIsWrongWithAFrame(String input, String message) {
    Run run = dump(input, "--frames");

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).startsWith(message + "\n").endsWith("^^\n");
  }

  /** The specification's own XML gives the same names, and the messages encode as they came. */
  @Test
  void readsCapturedFrames(@TempDir Path xml) throws IOException {
    for (String part : List.of("types", "transport", "messaging", "security", "transactions")) {
      Files.copy(
          TestData.conformance("amqp-xml/" + part + ".bare.xml"), xml.resolve(part + ".xml"));
    }
    var frames = new StringBuilder();
    var bodies = new StringBuilder();
    for (JsonObject frame :
        TestData.jsonLines(TestData.conformance("amqp-captures-interop/frames.jsonl"))) {
      frames.append(frame.get("hex").getAsString());
      bodies.append(
          frame.get("hex").getAsString().substring(2 * frame.get("bodyOffset").getAsInt()));
    }

    Run run = dump(frames.toString(), "--frames", "--json");

    assertThat(run.err()).isEmpty();
    List<JsonElement> values = new ArrayList<>();
    for (String line : run.out().lines().toList()) {
      JsonObject object = JsonParser.parseString(line).getAsJsonObject();
      values.addAll(
          object.has("items")
              ? object.getAsJsonArray("items").asList()
              : List.of(object.get("value")));
    }
    // A choice that is a symbol is its own name, so only the XML repeats it.
    String expected =
        dump(bodies.toString(), "--json", "--types=" + xml)
            .out()
            .replaceAll("(\"symbol\",\"field\":\"[\\w-]+\"),\"choice\":\"[\\w-]+\"", "$1");
    assertThat(values)
        .hasSizeGreaterThan(1578)
        .isEqualTo(expected.lines().map(JsonParser::parseString).toList());
  }

  @Test
  void knowsEveryDescribedTypeOfTheSpecification() throws IOException {
    List<Path> xml =
        Stream.of("types", "transport", "messaging", "security", "transactions")
            .map(part -> TestData.conformance("amqp-xml/" + part + ".bare.xml"))
            .toList();
    List<TypeDef> types =
        SchemaReader.read(xml).types().stream().filter(type -> type.descriptor() != null).toList();

    assertThat(types).hasSize(40);
    for (TypeDef type : types) {
      for (Object form : type.descriptor().forms()) {
        byte[] value =
            new AmqpWriter()
                .writeValue(Described.of(form, Collections.nCopies(type.fields().size(), "")))
                .toByteArray();
        List<String> lines =
            dump(frame(0, 0, hex(value)), "--frames", "--show-secrets").out().lines().toList();

        assertThat(lines.get(0)).matches("channel 0: " + type.name() + "( list.*)?");
        assertThat(lines.stream().skip(1).map(line -> line.strip().replace(": string \"\"", "")))
            .containsExactlyElementsOf(type.fields().stream().map(FieldDef::name).toList());
      }
    }
  }

  @Test
  void framesThatClaimMegabytesSoonGetNoFillerButKeepTheirErrors() {
    String lacksMuch = frame(0, 0, "d0 00ff0003 00000002 a1 05 'large'");
    String lacksLittle = frame(0, 0, "c0 ff 02 a1 05 'small'");

    Run run = dump("'AMQP' 00010000" + lacksMuch.repeat(1000) + lacksLittle, "--frames");

    assertThat(run.out().lines().filter(line -> line.contains("large"))).hasSize(4);
    assertThat(run.out()).contains("string \"small\"");
    assertThat(run.err().lines().filter(line -> line.startsWith("Input is truncated")))
        .hasSize(1001);
  }

  private static String transfer(int channel, int handle, String more, String payload) {
    return frame(
        0, channel, "005314 c0 08 06 52%02x 40404040 %s %s".formatted(handle, more, payload));
  }

  private static String frame(int type, int channel, String body) {
    return "%08x 02%02x%04x %s ".formatted(8 + bytes(body).length, type, channel, body);
  }
}
