package dev.amqpmapper.impl.wire;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.Checks;
import dev.amqpmapper.impl.Exact;
import dev.amqpmapper.testing.TestData;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other projects' test data, and frames captured between their clients and a broker. */
class ConformanceTest {
  @Test
  void readsProtonsInteropFiles() throws IOException {
    Path folder = TestData.conformance("qpid-proton-interop");
    Map<String, JsonElement> files =
        TestData.json(folder.resolve("expected.json")).getAsJsonObject().asMap();
    assertThat(files).hasSize(10);
    for (Map.Entry<String, JsonElement> file : files.entrySet()) {
      assertValues(Files.readAllBytes(folder.resolve(file.getKey())), file.getValue());
    }
  }

  @ParameterizedTest
  @CsvSource({"azure-amqp-vectors, 6", "rabbitmq-amqp10, 2"})
  void readsValidVectorsAndRefusesInvalidOnes(String set, int invalid) throws IOException {
    int refused = 0;
    for (JsonElement element :
        TestData.json(TestData.conformance(set + "/vectors.json")).getAsJsonArray()) {
      JsonObject vector = element.getAsJsonObject();
      if (vector.get("valid").getAsBoolean()) {
        assertValue(vector);
      } else {
        assertThatThrownBy(() -> Checks.MAPPER.read(input(vector)), "%s", vector)
            .isInstanceOf(DecodeException.class);
        refused++;
      }
    }
    assertThat(refused).isEqualTo(invalid);
  }

  @Test
  void readsEveryCapturedFrame() throws IOException {
    List<JsonObject> frames =
        TestData.jsonLines(TestData.conformance("amqp-captures-interop/frames.jsonl"));
    assertThat(frames).hasSize(1578);
    for (JsonObject frame : frames) {
      byte[] whole = input(frame);
      assertValues(
          Arrays.copyOfRange(whole, frame.get("bodyOffset").getAsInt(), whole.length),
          frame.get("values"));
    }
  }

  @Test
  void readsEveryCapturedBody() throws IOException {
    assertThat(TestData.jsonLines(TestData.conformance("amqp-captures-interop/bodies.jsonl")))
        .hasSize(109)
        .allSatisfy(ConformanceTest::assertValue);
  }

  private static void assertValue(JsonObject vector) {
    assertThat(Exact.of(Checks.STRICT.read(input(vector))))
        .isEqualTo(Exact.ofConformance(vector.get("value")));
    if (vector.has("decimal")) {
      assertThat(Checks.MAPPER.read(input(vector), BigDecimal.class))
          .isEqualTo(vector.get("decimal").getAsBigDecimal());
    }
  }

  private static void assertValues(byte[] input, JsonElement expected) {
    assertThat(Checks.STRICT.readAll(input, Object.class).map(Exact::of))
        .isEqualTo(expected.getAsJsonArray().asList().stream().map(Exact::ofConformance).toList());
  }

  private static byte[] input(JsonObject vector) {
    return bytes(vector.get("hex").getAsString());
  }
}
