package dev.amqpmapper.benchmarks.workload;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** The {@linkplain Floors floor} for the order in MessagePack. */
final class MessagePackFloor {
  private static final int FIXARRAY = 0x90;
  private static final int FIXSTR = 0xa0;
  private static final int SECONDS_BITS = 34;

  private final HandWriter out = new HandWriter();

  private MessagePackFloor() {}

  static Contender of(Order order, byte[] expected) {
    return Floors.checked(order, expected, new MessagePackFloor()::write, MessagePackFloor::read);
  }

  private byte[] write(Order order) {
    Instant placed = order.placed();
    long seconds = placed.getEpochSecond();
    Workloads.expect(seconds >>> SECONDS_BITS == 0 && order.lines().size() < 16);
    int at = out.int8(out.code(0, FIXARRAY | 7), 0xc4, 16);
    at = out.int64(at, order.id().getMostSignificantBits());
    at = out.int8(out.int64(at, order.id().getLeastSignificantBits()), 0xd7, 0xff);
    at = out.int64(at, (long) placed.getNano() << SECONDS_BITS | seconds);
    at = writeString(writeString(at, order.customer()), order.currency());
    at = out.int8(at, order.paid() ? 0xc3 : 0xc2, FIXARRAY | order.lines().size());
    for (Order.Line line : order.lines()) {
      at = writeString(out.code(at, FIXARRAY | 4), line.sku());
      at = writeNumber(writeNumber(at, line.quantity()), line.cents());
      at = out.int64(out.code(at, 0xcb), Double.doubleToRawLongBits(line.weight()));
    }
    return out.take(writeString(at, order.note()));
  }

  private int writeString(int at, String text) {
    if (text.length() >= 32) {
      return out.text(out.code(at, 0xd9), text);
    }
    int end = out.text(at, text);
    Workloads.expect(end - at <= 32);
    out.code(at, FIXSTR | (end - at - 1));
    return end;
  }

  private int writeNumber(int at, long value) {
    if (value >>> 7 == 0) {
      return out.code(at, (int) value);
    }
    Workloads.expect(value > 0xff && value <= 0xffff);
    return out.int8(out.code(at, 0xcd), (int) value >> 8, (int) value);
  }

  private static Order read(HandReader in) {
    Workloads.expect(in.skip(FIXARRAY | 7) && in.skip(0xc4) && in.skip(16));
    var id = new UUID(in.int64(), in.int64());
    in.expect(0xd7);
    long time = in.int64(0xff);
    Workloads.expect(time >>> SECONDS_BITS < 1_000_000_000);
    Instant placed =
        Instant.ofEpochSecond(time & ((1L << SECONDS_BITS) - 1), time >>> SECONDS_BITS);
    String customer = readString(in);
    String currency = readString(in);
    boolean paid = in.skip(0xc3);
    Workloads.expect(paid || in.skip(0xc2));
    int count = in.uint8() ^ FIXARRAY;
    Workloads.expect(count < 16);
    List<Order.Line> lines = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      in.expect(FIXARRAY | 4);
      lines.add(
          new Order.Line(
              readString(in),
              readNumber(in),
              readNumber(in),
              Double.longBitsToDouble(in.int64(0xcb))));
    }
    return new Order(id, placed, customer, currency, paid, lines, readString(in));
  }

  private static String readString(HandReader in) {
    if (in.skip(0xd9)) {
      return in.text();
    }
    int length = in.uint8() ^ FIXSTR;
    Workloads.expect(length < 32);
    return in.characters(length);
  }

  private static int readNumber(HandReader in) {
    int code = in.uint8();
    Workloads.expect(code < 0x80 || code == 0xcd);
    return code < 0x80 ? code : in.uint8() << 8 | in.uint8();
  }
}
