package dev.amqpmapper.impl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The example of docs/peers.md. */
class PeersManualTest {
  private final AmqpMapper mapper = Checks.MAPPER;

  record Payment(long cents, BigDecimal rate, Instant at) {}

  @Test
  void readsWhatAScriptSends() {
    byte[] sent = mapper.write(Map.of("cents", 1990.0, "rate", 0.19, "at", "2026-01-02T03:04:05Z"));
    Payment payment = mapper.read(sent, Payment.class);

    assertThat(payment).hasToString("Payment[cents=1990, rate=0.19, at=2026-01-02T03:04:05Z]");
  }
}
