package dev.amqpmapper.benchmarks.workload;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** The {@code keyed} workload: an {@link Order} with no annotation, so maps with string keys. */
public record Keyed(
    UUID id,
    Instant placed,
    String customer,
    String currency,
    boolean paid,
    List<Line> lines,
    String note) {
  /** One line of an order. */
  public record Line(String sku, int quantity, long cents, double weight) {}

  static Keyed sample() {
    Order order = Order.sample();
    List<Line> lines = new ArrayList<>();
    for (Order.Line line : order.lines()) {
      lines.add(new Line(line.sku(), line.quantity(), line.cents(), line.weight()));
    }
    return new Keyed(
        order.id(),
        order.placed(),
        order.customer(),
        order.currency(),
        order.paid(),
        lines,
        order.note());
  }
}
