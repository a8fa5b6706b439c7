package dev.amqpmapper.benchmarks.workload;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;

/**
 * The floor: straight-line code that knows the encoding of every value in advance, and checks no
 * type, size or character. It is no codec, and is right only for the samples.
 */
@SuppressWarnings("deprecation") // The two calls that copy text with no check.
final class UncheckedByHand {
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private final byte[] out = new byte[1024];

  Contender order(Order order, byte[] expected) {
    return checked(
        Contender.of("unchecked", order, this::write, UncheckedByHand::readOrder), expected);
  }

  Contender book(Book book, byte[] expected) {
    return checked(
        Contender.of("unchecked", book, this::write, UncheckedByHand::readBook), expected);
  }

  private static Contender checked(Contender contender, byte[] expected) {
    Workloads.expect(Arrays.equals(contender.bytes(), expected));
    return contender;
  }

  private byte[] write(Order order) {
    INT.set(out, 0, 0x0053e0d0);
    INT.set(out, 8, 7);
    putLong(12, 0x98, order.id().getMostSignificantBits());
    LONG.set(out, 21, order.id().getLeastSignificantBits());
    int at = putLong(29, 0x83, order.placed().toEpochMilli());
    at = putText(putText(at, 0xa1, order.customer()), 0xa3, order.currency());
    out[at] = (byte) (order.paid() ? 0x41 : 0x42);
    out[at + 1] = (byte) 0xd0;
    INT.set(out, at + 6, order.lines().size());
    int end = at + 10;
    for (Order.Line line : order.lines()) {
      end = putLine(end, line);
    }
    INT.set(out, at + 2, end - at - 6);
    end = putText(end, 0xa1, order.note());
    INT.set(out, 4, end - 8);
    return Arrays.copyOf(out, end);
  }

  private int putLine(int start, Order.Line line) {
    INT.set(out, start, 0x0053e1c0);
    int at = putText(start + 6, 0xa1, line.sku());
    out[at] = 0x54;
    out[at + 1] = (byte) line.quantity();
    at =
        putLong(
            putLong(at + 2, 0x81, line.cents()), 0x82, Double.doubleToRawLongBits(line.weight()));
    out[start + 4] = (byte) (at - start - 5);
    out[start + 5] = 4;
    return at;
  }

  private static Order readOrder(byte[] in) {
    var id = new UUID((long) LONG.get(in, 13), (long) LONG.get(in, 21));
    Instant placed = Instant.ofEpochMilli((long) LONG.get(in, 30));
    String customer = text(in, 39);
    int at = after(in, 39);
    String currency = text(in, at + 1);
    at = after(in, at + 1);
    boolean paid = in[at] == 0x41;
    int count = (int) INT.get(in, at + 6);
    List<Order.Line> lines = new ArrayList<>(count);
    at += 10;
    for (int i = 0; i < count; i++) {
      String sku = text(in, at + 7);
      at = after(in, at + 7);
      double weight = Double.longBitsToDouble((long) LONG.get(in, at + 12));
      lines.add(new Order.Line(sku, in[at + 1], (long) LONG.get(in, at + 3), weight));
      at += 20;
    }
    return new Order(id, placed, customer, currency, paid, lines, text(in, at + 1));
  }

  private byte[] write(Book book) {
    putLong(1, 0x80, Book.CODE);
    int array = putText(13, 0xa1, book.title());
    int end = array + 4;
    for (String author : book.authors()) {
      end = putSized(end, author);
    }
    INT.set(out, array, 0xe00000a1 | (end - array - 2) << 16 | book.authors().size() << 8);
    out[10] = (byte) 0xc0;
    out[11] = (byte) (end - 12);
    out[12] = 2;
    return Arrays.copyOf(out, end);
  }

  private static Book readBook(byte[] in) {
    int array = after(in, 14);
    int count = in[array + 2];
    List<String> authors = new ArrayList<>(count);
    for (int i = 0, at = array + 4; i < count; i++, at = after(in, at)) {
      authors.add(text(in, at));
    }
    return new Book(text(in, 14), authors, null);
  }

  private int putLong(int at, int code, long value) {
    out[at] = (byte) code;
    LONG.set(out, at + 1, value);
    return at + 9;
  }

  private int putText(int at, int code, String text) {
    out[at] = (byte) code;
    return putSized(at + 1, text);
  }

  private int putSized(int at, String text) {
    out[at] = (byte) text.length();
    text.getBytes(0, text.length(), out, at + 1);
    return at + 1 + text.length();
  }

  private static String text(byte[] in, int size) {
    return new String(in, 0, size + 1, in[size]);
  }

  private static int after(byte[] in, int size) {
    return size + 1 + in[size];
  }
}
