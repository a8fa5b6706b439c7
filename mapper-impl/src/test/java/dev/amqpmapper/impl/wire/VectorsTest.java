package dev.amqpmapper.impl.wire;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonObject;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.Checks;
import dev.amqpmapper.impl.Exact;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.testing.TestData;
import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.AmqpType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Bytes that Qpid Proton-C wrote, and edge cases with their verdicts. */
class VectorsTest {
  @TestFactory
  Stream<DynamicTest> readsWhatProtonCWrote() throws IOException {
    List<JsonObject> vectors = TestData.vectors("amqp-proton-c.jsonl");
    assertThat(vectors).hasSize(600);
    return vectors.stream()
        .map(vector -> dynamicTest(vector.get("hex").getAsString(), () -> assertValue(vector)));
  }

  @TestFactory
  Stream<DynamicTest> givesEachEdgeCaseItsVerdict() throws IOException {
    List<JsonObject> vectors = TestData.vectors("amqp-edge-cases.jsonl");
    assertThat(vectors).hasSize(56);
    return vectors.stream()
        .map(vector -> dynamicTest(vector.get("why").getAsString(), () -> assertVerdict(vector)));
  }

  private static void assertVerdict(JsonObject vector) {
    byte[] input = bytes(vector.get("hex").getAsString());
    switch (vector.get("verdict").getAsString()) {
      case "valid" -> assertValue(vector);
      case "tolerated" -> {
        assertThat(Checks.MAPPER.read(input)).isIn("é", AmqpArray.of(AmqpType.NULL, List.of()));
        assertThatThrownBy(() -> Checks.STRICT.read(input)).isInstanceOf(DecodeException.class);
      }
      case "invalid" ->
          assertThatThrownBy(() -> Checks.MAPPER.read(input))
              .isInstanceOf(DecodeException.class)
              .hasMessageNotContaining("Exception");
      default ->
          assertThatThrownBy(() -> Checks.MAPPER.read(input))
              .isInstanceOf(DecodeException.class)
              .hasMessageContaining("(Limits.max");
    }
  }

  private static void assertValue(JsonObject vector) {
    byte[] input = bytes(vector.get("hex").getAsString());
    String expected = Exact.ofVector(vector.get("value"));
    Object value = Checks.STRICT.read(input);
    assertThat(Exact.of(value)).isEqualTo(expected);
    assertThat(Exact.of(Checks.MAPPER.read(new Trickle(input)))).isEqualTo(expected);
    assertThat(Exact.of(Checks.STRICT.read(Checks.MAPPER.write(value)))).isEqualTo(expected);

    var reader = AmqpReader.of(input).strict(true);
    reader.skipValue();
    assertThat(reader.offset()).isEqualTo(input.length);
  }

  @Test
  void refusesEveryPrefixAsTruncated() throws IOException {
    for (JsonObject vector : TestData.vectors("amqp-proton-c.jsonl")) {
      byte[] input = bytes(vector.get("hex").getAsString());
      for (int length = 0; length < input.length; length++) {
        int end = length;
        assertTruncated(() -> Checks.MAPPER.read(input, 0, end));
        assertTruncated(() -> Checks.MAPPER.read(new ByteArrayInputStream(input, 0, end)));
        assertTruncated(() -> AmqpReader.of(input, 0, end).skipValue());
      }
    }
  }

  private static void assertTruncated(Runnable read) {
    assertThat(catchThrowableOfType(DecodeException.class, read::run).reason())
        .startsWith("Input is truncated");
  }
}
