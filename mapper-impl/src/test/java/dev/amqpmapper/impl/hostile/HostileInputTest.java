package dev.amqpmapper.impl.hostile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.testing.Jvm;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostileInputTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "badVectors",
        "claimedSizes",
        "nestedClaims",
        "distinctSymbols",
        "hugeExponent",
        "valuesAtTheDepthLimit",
        "objectsAtTheDepthLimit",
        "aDepthLimitBeyondTheStack",
        "collidingKeys"
      })
  void survivesInASmallHeapAndStack(String attack) throws Exception {
    assertThat(Jvm.runConstrained(HostileInput.class, attack)).isEqualTo("survived");
  }
}
