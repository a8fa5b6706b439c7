package dev.amqpmapper.cli;

import static dev.amqpmapper.cli.Run.dump;
import static dev.amqpmapper.cli.Run.printed;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.amqpmapper.testing.TestData;
import dev.amqpmapper.value.Decimal128;
import dev.amqpmapper.value.Decimal32;
import dev.amqpmapper.value.Decimal64;
import java.io.IOException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class DumpJsonTest {
  @Test
  void printsALineForEachValueAndLosesNoDigit() {
    assertThat(
            dump(
                "70ffffffff 817fffffffffffffff 823ff8000000000000 727fc00000 40 a1 02 1b 22",
                "--json"))
        .isEqualTo(
            printed(
                """
                {"type":"uint","value":4294967295}
                {"type":"long","value":"9223372036854775807"}
                {"type":"double","value":1.5}
                {"type":"float","value":"NaN"}
                {"type":"null","value":null}
                {"type":"string","value":"\\u001b\\""}
                """));
  }

  @Test
  void addsNamesOffsetsAndBytesOnRequest() {
    String types = "--types=" + Shop.xml();
    assertThat(
            dump(
                "00 80 fffffffe00000001 c0 05 03 43 40 50 10",
                "--json",
                "--offsets",
                "--bytes",
                types))
        .isEqualTo(
            printed(
                """
                {"type":"described","offset":0,"length":17,"bytes":"0080fffffffe00000001",\
                "descriptor":{"type":"ulong","name":"order","value":"18446744065119617025"},\
                "value":{"type":"list","offset":10,"length":7,"bytes":"c00503","items":[\
                {"type":"uint","field":"order-id","offset":13,"length":1,"bytes":"43","value":0},\
                {"type":"null","field":"payment","offset":14,"length":1,"bytes":"40","value":null},\
                {"type":"ubyte","field":"speed","choice":"next-day","offset":15,"length":2,\
                "bytes":"5010","value":16}]}}
                """));
  }

  @Test
  void aBrokenValueIsStillJson() {
    Run run = dump("c1 09 02 41", "--json");

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out())
        .isEqualTo(
            """
            {"type":"map","incomplete":true,"entries":[{"key":{"type":"boolean","value":true}}]}
            """);
  }

  @Test
  void showsWhatProtonCMeantByEachOfItsEncodings() throws IOException {
    List<JsonObject> vectors = TestData.vectors("amqp-proton-c.jsonl");
    String all = vectors.stream().map(vector -> vector.get("hex").getAsString()).collect(joining());

    List<String> lines = dump(all, "--json").out().lines().toList();

    assertThat(lines).hasSize(600);
    for (int i = 0; i < lines.size(); i++) {
      assertSame(JsonParser.parseString(lines.get(i)), vectors.get(i).get("value"));
    }
  }

  @Test
  void givesEachEdgeCaseItsVerdict() throws IOException {
    for (JsonObject vector : TestData.vectors("amqp-edge-cases.jsonl")) {
      String verdict = vector.get("verdict").getAsString();
      Run run = dump(vector.get("hex").getAsString(), "--json");
      // A second value is a fault only for whoever asked for one.
      boolean single = run.code() == 0 && run.out().lines().count() == 1;

      assertThat(run.code()).as(vector.toString()).isIn(0, 1);
      assertThat(single).as(vector.toString()).isEqualTo(verdict.matches("valid|tolerated"));
    }
  }

  private static void assertSame(JsonElement printed, JsonElement vector) {
    JsonObject node = printed.getAsJsonObject();
    String type = node.get("type").getAsString();
    assertThat(vector.getAsJsonObject().keySet()).containsExactly(type);
    JsonElement content = vector.getAsJsonObject().get(type);
    switch (type) {
      case "list" -> assertAllSame(node.get("items"), content);
      case "array" -> {
        JsonObject array = content.getAsJsonObject();
        assertThat(node.get("of")).isEqualTo(array.get("of"));
        assertAllSame(node.get("items"), array.get("items"));
        if (node.has("descriptors") || array.has("descriptors")) {
          assertAllSame(node.get("descriptors"), array.get("descriptors"));
        }
      }
      case "map" -> {
        JsonArray entries = node.getAsJsonArray("entries");
        assertThat(entries).hasSameSizeAs(content.getAsJsonArray());
        for (int i = 0; i < entries.size(); i++) {
          assertPair(entries.get(i).getAsJsonObject(), "key", content.getAsJsonArray().get(i));
        }
      }
      case "described" -> assertPair(node, "descriptor", content);
      case "null" -> assertThat(node.get("value")).isEqualTo(content);
      default ->
          assertThat(node.get("value").getAsString()).isEqualTo(text(type, content.getAsString()));
    }
  }

  private static void assertPair(JsonObject node, String first, JsonElement pair) {
    assertSame(node.get(first), pair.getAsJsonArray().get(0));
    assertSame(node.get("value"), pair.getAsJsonArray().get(1));
  }

  private static void assertAllSame(JsonElement printed, JsonElement vectors) {
    assertThat(printed.getAsJsonArray()).hasSameSizeAs(vectors.getAsJsonArray());
    for (int i = 0; i < vectors.getAsJsonArray().size(); i++) {
      assertSame(printed.getAsJsonArray().get(i), vectors.getAsJsonArray().get(i));
    }
  }

  /** The vectors give most scalars as their bits. */
  private static String text(String type, String bits) {
    Object value =
        switch (type) {
          case "float" -> Float.intBitsToFloat(HexFormat.fromHexDigits(bits));
          case "double" -> Double.longBitsToDouble(HexFormat.fromHexDigitsToLong(bits));
          case "decimal32" -> Decimal32.ofBits(HexFormat.fromHexDigits(bits));
          case "decimal64" -> Decimal64.ofBits(HexFormat.fromHexDigitsToLong(bits));
          case "decimal128" ->
              Decimal128.ofBits(
                  HexFormat.fromHexDigitsToLong(bits, 0, 16),
                  HexFormat.fromHexDigitsToLong(bits, 16, 32));
          case "char" -> Character.toString(Integer.parseInt(bits));
          case "timestamp" -> Instant.ofEpochMilli(Long.parseLong(bits));
          case "uuid" -> bits.replaceFirst("(.{8})(.{4})(.{4})(.{4})", "$1-$2-$3-$4-");
          default -> bits;
        };
    return value.toString();
  }
}
