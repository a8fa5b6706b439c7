package dev.amqpmapper.value;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonObject;
import dev.amqpmapper.testing.TestData;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalTest {
  @TestFactory
  Stream<DynamicTest> agreesWithGcc() throws IOException {
    List<JsonObject> vectors = TestData.vectors("decimal-gcc.jsonl");
    assertThat(vectors).hasSize(125);
    return vectors.stream()
        .map(
            vector ->
                dynamicTest(
                    vector.toString(),
                    () ->
                        assertAgrees(
                            vector.get("text").getAsString(), vector.get("bits").getAsString())));
  }

  private static void assertAgrees(String text, String bits) {
    Decimal decimal = ofBits(bits);
    assertThat(decimal.isNegative()).isEqualTo(text.startsWith("-"));
    assertThat(decimal.isNaN()).isEqualTo(text.equals("NaN"));
    assertThat(decimal.isInfinite()).isEqualTo(text.endsWith("Infinity"));
    if (!decimal.isFinite()) {
      assertThat(decimal).hasToString(text);
      assertThatThrownBy(decimal::toBigDecimal)
          .isInstanceOf(ArithmeticException.class)
          .hasMessage(text + " has no BigDecimal value");
      return;
    }
    var value = new BigDecimal(text);
    assertThat(decimal.toBigDecimal()).isEqualTo(value);
    if (value.signum() != 0 || !decimal.isNegative()) { // BigDecimal has no negative zero.
      assertThat(decimal)
          .isEqualTo(
              bits.length() == 8
                  ? Decimal32.of(value)
                  : bits.length() == 16 ? Decimal64.of(value) : Decimal128.of(value));
    }
  }

  private static Decimal ofBits(String bits) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes(bits));
    return switch (buffer.remaining()) {
      case 4 -> Decimal32.ofBits(buffer.getInt());
      case 8 -> Decimal64.ofBits(buffer.getLong());
      default -> Decimal128.ofBits(buffer.getLong(), buffer.getLong());
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "6cb89680",
        "6c7386f26fc10000",
        "3041ed09bead87c0378d8e6400000000",
        "6c100000000000000000000000000001"
      })
  void aNonCanonicalCoefficientCountsAsZero(String bits) {
    assertThat(ofBits(bits).toBigDecimal()).isEqualTo(BigDecimal.ZERO);
  }

  @Test
  void nothingIsRounded() {
    assertThatThrownBy(() -> Decimal32.of(new BigDecimal("1.0000000")))
        .hasMessage("decimal32 holds 7 digits, but the value has 8");
    assertThatThrownBy(() -> Decimal64.of(new BigDecimal("1E-399")))
        .hasMessage("decimal64 holds a scale of -369 to 398, but the value has 399");
  }

  @Test
  void comparesByBits() {
    assertThat(Decimal32.of(new BigDecimal("1.0")))
        .isNotEqualTo(Decimal32.of(new BigDecimal("1.00")));
    assertThat(ofBits("7e000000")).isEqualTo(ofBits("7e000000")).hasToString("sNaN");
  }
}
