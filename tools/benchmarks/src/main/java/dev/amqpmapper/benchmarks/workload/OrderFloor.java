package dev.amqpmapper.benchmarks.workload;

import static dev.amqpmapper.benchmarks.workload.HandReader.INT;
import static dev.amqpmapper.benchmarks.workload.HandReader.LONG;
import static dev.amqpmapper.benchmarks.workload.Workloads.expect;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * The floor of {@code order}. Its reader keeps the position in a local and tests a line's header as
 * one word, which is a fifth faster than the steps of a {@link HandReader}.
 */
final class OrderFloor {
  private final HandWriter out = new HandWriter();

  private OrderFloor() {}

  static Contender of(Order order) {
    return Floors.checked(order, new OrderFloor()::write, OrderFloor::read);
  }

  private byte[] write(Order order) {
    int fields = out.int32(0, 0x0053e0d0) + 8;
    int at = out.int64(out.code(fields, 0x98), order.id().getMostSignificantBits());
    at = out.int64(at, order.id().getLeastSignificantBits());
    at = out.int64(out.code(at, 0x83), order.placed().toEpochMilli());
    at = out.text(out.code(out.writeString(at, order.customer()), 0xa3), order.currency());
    int lines = out.code(out.code(at, order.paid() ? 0x41 : 0x42), 0xd0) + 8;
    at = lines;
    for (Order.Line line : order.lines()) {
      int start = out.openComposite(at, 0xe1);
      at = out.writeInt(out.writeString(start, line.sku()), line.quantity());
      at = out.close(start, out.writeDouble(out.writeLong(at, line.cents()), line.weight()), 4);
    }
    at = out.writeString(out.closeWide(lines, at, order.lines().size()), order.note());
    return out.take(out.closeWide(fields, at, 7));
  }

  private static Order read(HandReader in) {
    expect(in.enter(0xe0) == 7);
    int end = in.end;
    var id = new UUID(in.int64(0x98), in.int64());
    Instant placed = Instant.ofEpochMilli(in.int64(0x83));
    String customer = in.text(0xa1);
    String currency = in.text(0xa3);
    boolean paid = in.readBoolean();
    int count = in.enterAs(0xc0);
    List<Order.Line> lines = readLines(in.bytes(), in.at, in.end, count);
    in.at = in.end;
    String note = in.text(0xa1);
    in.leave(end);
    return new Order(id, placed, customer, currency, paid, lines, note);
  }

  @SuppressWarnings("deprecation") // The one constructor that is a plain copy.
  private static List<Order.Line> readLines(byte[] in, int from, int limit, int count) {
    List<Order.Line> lines = new ArrayList<>(Math.min(count, 64));
    int at = from;
    for (int i = 0; i < count; i++) {
      // A descriptor, a small list of any size, four fields, and a string of any length.
      long head = (long) LONG.get(in, at);
      int end = at + 5 + ((int) (head >>> 24) & 0xff);
      int length = (int) head & 0xff;
      expect((head & 0xffffffff_00ffff00L) == 0x0053e1c0_0004a100L && end <= limit);
      expect(HandReader.isAscii(in, at + 8, length));
      var sku = new String(in, 0, at + 8, length);
      at += 8 + length;
      int quantity;
      if (in[at] == 0x54) {
        quantity = in[at + 1];
        at += 2;
      } else {
        expect(in[at] == 0x71);
        quantity = (int) INT.get(in, at + 1);
        at += 5;
      }
      long cents;
      if (in[at] == 0x55) {
        cents = in[at + 1];
        at += 2;
      } else {
        expect(in[at] == (byte) 0x81);
        cents = (long) LONG.get(in, at + 1);
        at += 9;
      }
      expect(in[at] == (byte) 0x82 && at + 9 == end);
      lines.add(
          new Order.Line(
              sku, quantity, cents, Double.longBitsToDouble((long) LONG.get(in, at + 1))));
      at = end;
    }
    expect(at == limit);
    return lines;
  }
}
