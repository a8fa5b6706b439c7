package dev.amqpmapper.amp;

import static dev.amqpmapper.amp.Checks.MAPPER;
import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.testing.Hex;
import dev.amqpmapper.testing.TestData;
import dev.amqpmapper.value.Binary;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Values that Twisted wrote, and the cases of its own tests. */
class VectorsTest {
  record Item(int foo, Optional<String> bar, List<Double> baz) {}

  private static final Map<String, Type> TYPES =
      Map.ofEntries(
          entry("Integer", BigInteger.class),
          entry("String", Binary.class),
          entry("Unicode", String.class),
          entry("Boolean", Boolean.class),
          entry("Float", Double.class),
          entry("Decimal", AmpDecimal.class),
          entry("DateTime", OffsetDateTime.class),
          entry("ListOf(Integer)", new TypeRef<List<BigInteger>>() {}.type()),
          entry("ListOf(String)", new TypeRef<List<Binary>>() {}.type()),
          entry("ListOf(Unicode)", new TypeRef<List<String>>() {}.type()),
          entry("ListOf(Decimal)", new TypeRef<List<AmpDecimal>>() {}.type()),
          entry("ListOf(DateTime)", new TypeRef<List<OffsetDateTime>>() {}.type()),
          entry("ListOf(ListOf(Unicode))", new TypeRef<List<List<String>>>() {}.type()),
          entry(
              "AmpList(foo: Integer, bar: optional Unicode, baz: ListOf(Float))",
              new TypeRef<List<Item>>() {}.type()),
          entry("Box", new TypeRef<Map<String, String>>() {}.type()));

  @Test
  void everyVectorHoldsBothWays() throws IOException {
    List<JsonObject> vectors = TestData.vectors("amp-twisted.jsonl");
    vectors.forEach(vector -> check(vector, Hex::bytes));
    assertThat(vectors).hasSize(55);
  }

  @Test
  void twistedsOwnCasesHold() throws IOException {
    JsonArray cases =
        TestData.json(TestData.conformance("twisted-amp/vectors.json")).getAsJsonArray();
    cases.forEach(vector -> check(vector.getAsJsonObject(), text -> text.getBytes(UTF_8)));
    assertThat(cases).hasSize(33);
  }

  @Test
  void floatsAreSpeltAsPythonSpellsThem() throws IOException {
    JsonArray cases =
        TestData.json(TestData.conformance("twisted-amp/float-derived.json")).getAsJsonArray();
    for (JsonElement vector : cases) {
      double value =
          Double.longBitsToDouble(
              Long.parseUnsignedLong(
                  vector.getAsJsonObject().get("bits").getAsString().substring(2), 16));
      byte[] text = vector.getAsJsonObject().get("text").getAsString().getBytes(UTF_8);
      assertThat(Checks.writeValue(MAPPER.codec(Double.class), value)).isEqualTo(text);
      assertThat(Checks.readValue(MAPPER.codec(Double.class), text))
          .isEqualTo(Double.valueOf(value));
    }
    assertThat(cases).hasSize(16);
  }

  @SuppressWarnings("unchecked")
  private static void check(JsonObject vector, Function<String, byte[]> binaries) {
    String type = vector.get("type").getAsString();
    byte[] bytes = bytes(vector.get("hex").getAsString());
    var codec = (AmpCodec<Object>) MAPPER.codec(TypeRef.of(TYPES.get(type)));
    if (vector.has("reject")) {
      String reason =
          type.equals("Box")
              ? "A key has 1 to 255 bytes, but found 256"
              : vector.get("text").toString();
      assertThatThrownBy(
              () ->
                  Objects.requireNonNull(
                      type.equals("Box") ? MAPPER.read(bytes) : Checks.readValue(codec, bytes)))
          .isInstanceOf(DecodeException.class)
          .hasMessageContaining(reason);
    } else if (vector.get("value").toString().endsWith("+23:59\"")) {
      assertThat(Checks.readValue(codec, bytes))
          .isEqualTo(OffsetDateTime.parse("2012-01-22T12:01Z"));
    } else {
      Object value = expected(type, vector.get("value"), binaries);
      assertThat(Checks.readValue(codec, bytes)).as("%s", vector).isEqualTo(value);
      assertThat(hex(Checks.writeValue(codec, value))).as("%s", vector).isEqualTo(hex(bytes));
    }
  }

  private static Object expected(String type, JsonElement json, Function<String, byte[]> binaries) {
    if (json.isJsonArray()) {
      String element = type.startsWith("ListOf") ? type.substring(7, type.length() - 1) : "Item";
      return json.getAsJsonArray().asList().stream()
          .map(item -> expected(element, item, binaries))
          .toList();
    } else if (json.isJsonObject()) {
      return expected(type, json.getAsJsonObject());
    }
    String text = json.getAsString();
    return switch (type) {
      case "Integer" -> new BigInteger(text);
      case "String" -> Binary.of(binaries.apply(text));
      case "Boolean" -> json.getAsBoolean();
      case "Float" -> Double.valueOf(text);
      case "Decimal" -> AmpDecimal.of(text);
      case "DateTime" -> OffsetDateTime.parse(text);
      default -> text;
    };
  }

  private static Object expected(String type, JsonObject json) {
    return switch (type) {
      case "Item" ->
          new Item(
              json.get("foo").getAsInt(),
              Optional.of(json.get("bar"))
                  .filter(bar -> !bar.isJsonNull())
                  .map(JsonElement::getAsString),
              json.getAsJsonArray("baz").asList().stream().map(JsonElement::getAsDouble).toList());
      case "DateTime" ->
          LocalDateTime.parse(json.get("local").getAsString())
              .atOffset(ZoneOffset.ofTotalSeconds(60 * json.get("offsetMinutes").getAsInt()));
      case "Decimal" -> {
        String sign = json.get("negative").getAsBoolean() ? "-" : "";
        yield json.has("special")
            ? AmpDecimal.of(sign + json.get("special").getAsString())
            : AmpDecimal.of(
                new BigDecimal(
                    new BigInteger(sign + json.get("coefficient").getAsString()),
                    -json.get("exponent").getAsInt()));
      }
      default ->
          json.entrySet().stream()
              .collect(
                  Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().getAsString()));
    };
  }
}
