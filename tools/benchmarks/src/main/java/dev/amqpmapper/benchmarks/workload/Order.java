package dev.amqpmapper.benchmarks.workload;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.value.AmqpType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** The {@code order} workload: a typical business message. */
@AmqpComposite(descriptor = Order.NAME, code = Order.CODE)
public record Order(
    UUID id,
    Instant placed,
    String customer,
    @AmqpField(type = AmqpType.SYMBOL) String currency,
    boolean paid,
    List<Line> lines,
    String note) {
  static final String NAME = "example:order:list";
  static final long CODE = 0xE0;

  /** One line of an order. */
  @AmqpComposite(descriptor = Line.NAME, code = Line.CODE)
  public record Line(String sku, int quantity, long cents, double weight) {
    static final String NAME = "example:line:list";
    static final long CODE = 0xE1;
  }

  /** Returns the order that is measured. */
  public static Order sample() {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      lines.add(new Line("SKU-10000" + i, 1 + i, 1_999L + 1_000L * i, 0.25 * (1 + i)));
    }
    return new Order(
        UUID.fromString("123e4567-e89b-12d3-a456-426614174000"),
        Instant.ofEpochMilli(1_700_000_000_123L),
        "customer-0001@example.com",
        "EUR",
        true,
        lines,
        "Leave the parcel at the side door.");
  }
}
