package dev.amqpmapper.msgpack;

import static dev.amqpmapper.msgpack.Checks.MAPPER;
import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.amqpmapper.testing.TestData;
import dev.amqpmapper.value.Binary;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The cases of msgpack-test-suite. */
class TestSuiteTest {
  @Test
  void readsEveryEncodingAndWritesTheSmallest() throws IOException {
    int encodings = 0;
    JsonObject groups =
        TestData.json(TestData.conformance("msgpack-test-suite/msgpack-test-suite.json"))
            .getAsJsonObject();
    for (JsonElement group : groups.asMap().values()) {
      for (JsonElement element : group.getAsJsonArray()) {
        JsonObject test = element.getAsJsonObject();
        List<String> forms =
            test.getAsJsonArray("msgpack").asList().stream()
                .map(form -> hex(bytes(form.getAsString())))
                .toList();
        for (String form : forms) {
          check(test, form, forms);
          encodings++;
        }
      }
    }
    assertThat(encodings).isEqualTo(233);
  }

  private static void check(JsonObject test, String form, List<String> forms) {
    Object value = MAPPER.read(bytes(form));
    if (value instanceof Number number) {
      BigDecimal exact =
          isFloat(form) ? new BigDecimal(number.doubleValue()) : new BigDecimal(number.toString());
      assertThat(exact)
          .as(form)
          .isEqualByComparingTo(test.get(test.has("bignum") ? "bignum" : "number").getAsString());
    } else {
      assertThat(value).as(form).isEqualTo(expected(test));
    }
    String written = hex(MAPPER.write(value));
    assertThat(written).as(form).isIn(forms);
    int smallest =
        isFloat(form)
            ? form.length()
            : forms.stream()
                .filter(other -> !isFloat(other))
                .mapToInt(String::length)
                .min()
                .orElseThrow();
    assertThat(written).as(form).hasSize(smallest);
  }

  private static boolean isFloat(String form) {
    return form.startsWith("ca") || form.startsWith("cb");
  }

  private static Object expected(JsonObject test) {
    String kind = test.keySet().iterator().next();
    JsonElement value = test.get(kind);
    return switch (kind) {
      case "binary" -> Binary.of(bytes(value.getAsString()));
      case "timestamp" ->
          Instant.ofEpochSecond(
              value.getAsJsonArray().get(0).getAsLong(), value.getAsJsonArray().get(1).getAsLong());
      case "ext" ->
          Extension.of(
              value.getAsJsonArray().get(0).getAsInt(),
              Binary.of(bytes(value.getAsJsonArray().get(1).getAsString())));
      default -> plain(value);
    };
  }

  private static Object plain(JsonElement json) {
    if (json.isJsonNull()) {
      return null;
    } else if (json.isJsonArray()) {
      return json.getAsJsonArray().asList().stream().map(TestSuiteTest::plain).toList();
    } else if (json.isJsonObject()) {
      return json.getAsJsonObject().entrySet().stream()
          .collect(Collectors.toMap(Map.Entry::getKey, entry -> plain(entry.getValue())));
    } else if (json.getAsJsonPrimitive().isNumber()) {
      return json.getAsLong();
    }
    return json.getAsJsonPrimitive().isBoolean()
        ? (Object) json.getAsBoolean()
        : json.getAsString();
  }
}
