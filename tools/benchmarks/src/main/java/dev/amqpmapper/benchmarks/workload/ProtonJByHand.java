package dev.amqpmapper.benchmarks.workload;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.qpid.proton.amqp.Symbol;
import org.apache.qpid.proton.amqp.UnsignedLong;
import org.apache.qpid.proton.codec.DecoderImpl;
import org.apache.qpid.proton.codec.EncoderImpl;
import org.apache.qpid.proton.codec.EncodingCodes;

/** Proton-J at its best: typed methods, a reused buffer, and list headers done by hand. */
@SuppressWarnings("JavaUtilDate")
final class ProtonJByHand {
  static final String NAME = "Proton-J";
  private static final UnsignedLong ORDER = UnsignedLong.valueOf(Order.CODE);
  private static final UnsignedLong LINE = UnsignedLong.valueOf(Order.Line.CODE);
  private static final UnsignedLong BOOK_CODE = UnsignedLong.valueOf(Book.CODE);
  private static final Symbol BOOK_NAME = Symbol.valueOf(Book.NAME);

  private final DecoderImpl decoder = new DecoderImpl();
  private final EncoderImpl encoder = new EncoderImpl(decoder);
  private final ByteBuffer out = ByteBuffer.allocate(256 * 1024);

  ProtonJByHand() {
    encoder.setByteBuffer(out);
  }

  Contender order(Order order) {
    return Contender.of(NAME, order, value -> writeOrder(value, ORDER, LINE), this::readOrder);
  }

  Contender book(Book book, boolean symbolic) {
    return Contender.of(
        NAME, book, value -> writeBook(value, symbolic), bytes -> readBook(bytes, symbolic));
  }

  Contender text(Text text) {
    return Contender.of(NAME, text, this::writeText, this::readText);
  }

  Contender samples(Samples samples) {
    return Contender.of(NAME, samples, this::writeSamples, this::readSamples);
  }

  Contender untyped(Map<String, Object> map) {
    return Contender.of(NAME, map, this::writeMap, this::readMap);
  }

  byte[] writeSymbolicOrder(Order order) {
    return writeOrder(order, Symbol.valueOf(Order.NAME), Symbol.valueOf(Order.Line.NAME));
  }

  private byte[] writeOrder(Order order, Object descriptor, Object lineDescriptor) {
    int start = beginComposite(descriptor, 7);
    encoder.writeUUID(order.id());
    encoder.writeTimestamp(order.placed().toEpochMilli());
    encoder.writeString(order.customer());
    encoder.writeSymbol(Symbol.valueOf(order.currency()));
    encoder.writeBoolean(order.paid());
    int lines = beginList(order.lines().size());
    for (Order.Line line : order.lines()) {
      int fields = beginComposite(lineDescriptor, 4);
      encoder.writeString(line.sku());
      encoder.writeInteger(line.quantity());
      encoder.writeLong(line.cents());
      encoder.writeDouble(line.weight());
      endList(fields);
    }
    endList(lines);
    encoder.writeString(order.note());
    endList(start);
    return take();
  }

  private Order readOrder(byte[] bytes) {
    ByteBuffer in = wrap(bytes);
    enterComposite(in, ORDER);
    UUID id = decoder.readUUID();
    Instant placed = Instant.ofEpochMilli(decoder.readTimestamp().getTime());
    String customer = decoder.readString();
    String currency = decoder.readSymbol().toString();
    boolean paid = decoder.readBoolean(false);
    int count = enterList(in);
    List<Order.Line> lines = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      enterComposite(in, LINE);
      lines.add(
          new Order.Line(
              decoder.readString(),
              decoder.readInteger(0),
              decoder.readLong(0),
              decoder.readDouble(0)));
    }
    return new Order(id, placed, customer, currency, paid, lines, decoder.readString());
  }

  private byte[] writeBook(Book book, boolean symbolic) {
    out.put(EncodingCodes.DESCRIBED_TYPE_INDICATOR);
    if (symbolic) {
      encoder.writeSymbol(BOOK_NAME);
    } else {
      encoder.writeUnsignedLong(BOOK_CODE);
    }
    int start = beginList(book.isbn() == null ? 2 : 3);
    encoder.writeString(book.title());
    encoder.writeArray(book.authors().toArray(new String[0]));
    if (book.isbn() != null) {
      encoder.writeString(book.isbn());
    }
    endList(start);
    return take();
  }

  private Book readBook(byte[] bytes, boolean symbolic) {
    ByteBuffer in = wrap(bytes);
    Workloads.expect(
        in.get() == 0
            && (symbolic
                ? BOOK_NAME.equals(decoder.readSymbol())
                : BOOK_CODE.equals(decoder.readUnsignedLong())));
    int count = enterList(in);
    return new Book(
        decoder.readString(),
        Arrays.asList(decoder.readMultiple(String.class)),
        count > 2 ? decoder.readString() : null);
  }

  private byte[] writeText(Text text) {
    int start = beginList(1);
    int strings = beginList(text.strings().size());
    for (String string : text.strings()) {
      encoder.writeString(string);
    }
    endList(strings);
    endList(start);
    return take();
  }

  private Text readText(byte[] bytes) {
    ByteBuffer in = wrap(bytes);
    enterList(in);
    int count = enterList(in);
    List<String> strings = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      strings.add(decoder.readString());
    }
    return new Text(strings);
  }

  private byte[] writeSamples(Samples samples) {
    int start = beginList(2);
    encoder.writeArray(samples.values());
    encoder.writeArray(samples.counts());
    endList(start);
    return take();
  }

  private Samples readSamples(byte[] bytes) {
    enterList(wrap(bytes));
    return new Samples((double[]) decoder.readObject(), (int[]) decoder.readObject());
  }

  private byte[] writeMap(Map<String, Object> map) {
    encoder.writeMap(map);
    return take();
  }

  private Object readMap(byte[] bytes) {
    wrap(bytes);
    return decoder.readMap();
  }

  private int beginComposite(Object descriptor, int count) {
    out.put(EncodingCodes.DESCRIBED_TYPE_INDICATOR);
    if (descriptor instanceof UnsignedLong code) {
      encoder.writeUnsignedLong(code);
    } else {
      encoder.writeSymbol((Symbol) descriptor);
    }
    return beginList(count);
  }

  private int beginList(int count) {
    int start = out.put(EncodingCodes.LIST32).position();
    out.putInt(0).putInt(count);
    return start;
  }

  private void endList(int start) {
    out.putInt(start, out.position() - start - Integer.BYTES);
  }

  @SuppressWarnings("ByteBufferBackingArray")
  private byte[] take() {
    byte[] bytes = Arrays.copyOf(out.array(), out.position());
    out.clear();
    return bytes;
  }

  private ByteBuffer wrap(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    decoder.setByteBuffer(in);
    return in;
  }

  private void enterComposite(ByteBuffer in, UnsignedLong code) {
    Workloads.expect(in.get() == 0 && code.equals(decoder.readUnsignedLong()));
    enterList(in);
  }

  private static int enterList(ByteBuffer in) {
    Workloads.expect(in.get() == EncodingCodes.LIST32);
    in.getInt();
    return in.getInt();
  }
}
