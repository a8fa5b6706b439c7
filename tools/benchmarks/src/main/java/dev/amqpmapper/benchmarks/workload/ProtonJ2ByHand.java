package dev.amqpmapper.benchmarks.workload;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.qpid.protonj2.buffer.ProtonBuffer;
import org.apache.qpid.protonj2.buffer.impl.ProtonByteArrayBuffer;
import org.apache.qpid.protonj2.codec.CodecFactory;
import org.apache.qpid.protonj2.codec.Decoder;
import org.apache.qpid.protonj2.codec.DecoderState;
import org.apache.qpid.protonj2.codec.Encoder;
import org.apache.qpid.protonj2.codec.EncoderState;
import org.apache.qpid.protonj2.codec.EncodingCodes;
import org.apache.qpid.protonj2.types.Symbol;

/**
 * ProtonJ2 at its best: typed methods, a reused buffer and state, and list headers done by hand.
 */
final class ProtonJ2ByHand {
  static final String NAME = "ProtonJ2";
  private static final Symbol BOOK = Symbol.valueOf(Book.NAME);

  private final Encoder encoder = CodecFactory.getDefaultEncoder();
  private final Decoder decoder = CodecFactory.getDefaultDecoder();
  private final EncoderState encoding = encoder.newEncoderState();
  private final DecoderState decoding = decoder.newDecoderState();
  private final ProtonBuffer out = new ProtonByteArrayBuffer(256 * 1024);

  Contender order(Order order) {
    return Contender.of(NAME, order, this::writeOrder, this::readOrder);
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
    return Contender.of(NAME, map, this::writeMap, bytes -> decoder.readMap(wrap(bytes), decoding));
  }

  private byte[] writeOrder(Order order) {
    int start = beginComposite(Order.CODE, 7);
    encoder.writeUUID(out, encoding, order.id());
    encoder.writeTimestamp(out, encoding, order.placed().toEpochMilli());
    encoder.writeString(out, encoding, order.customer());
    encoder.writeSymbol(out, encoding, order.currency());
    encoder.writeBoolean(out, encoding, order.paid());
    int lines = beginList(order.lines().size());
    for (Order.Line line : order.lines()) {
      int fields = beginComposite(Order.Line.CODE, 4);
      encoder.writeString(out, encoding, line.sku());
      encoder.writeInteger(out, encoding, line.quantity());
      encoder.writeLong(out, encoding, line.cents());
      encoder.writeDouble(out, encoding, line.weight());
      endList(fields);
    }
    endList(lines);
    encoder.writeString(out, encoding, order.note());
    endList(start);
    return take();
  }

  private Order readOrder(byte[] bytes) {
    ProtonBuffer in = wrap(bytes);
    enterComposite(in, Order.CODE);
    UUID id = decoder.readUUID(in, decoding);
    Instant placed = Instant.ofEpochMilli(decoder.readTimestamp(in, decoding, 0));
    String customer = decoder.readString(in, decoding);
    String currency = decoder.readSymbol(in, decoding).toString();
    boolean paid = decoder.readBoolean(in, decoding, false);
    int count = enterList(in);
    List<Order.Line> lines = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      enterComposite(in, Order.Line.CODE);
      lines.add(
          new Order.Line(
              decoder.readString(in, decoding),
              decoder.readInteger(in, decoding, 0),
              decoder.readLong(in, decoding, 0),
              decoder.readDouble(in, decoding, 0)));
    }
    return new Order(id, placed, customer, currency, paid, lines, decoder.readString(in, decoding));
  }

  private byte[] writeBook(Book book, boolean symbolic) {
    out.writeByte(EncodingCodes.DESCRIBED_TYPE_INDICATOR);
    if (symbolic) {
      encoder.writeSymbol(out, encoding, BOOK);
    } else {
      encoder.writeUnsignedLong(out, encoding, Book.CODE);
    }
    int start = beginList(book.isbn() == null ? 2 : 3);
    encoder.writeString(out, encoding, book.title());
    encoder.writeArray(out, encoding, book.authors().toArray(new String[0]));
    if (book.isbn() != null) {
      encoder.writeString(out, encoding, book.isbn());
    }
    endList(start);
    return take();
  }

  private Book readBook(byte[] bytes, boolean symbolic) {
    ProtonBuffer in = wrap(bytes);
    Workloads.expect(
        in.readByte() == 0
            && (symbolic
                ? BOOK.equals(decoder.readSymbol(in, decoding))
                : decoder.readUnsignedLong(in, decoding, 0) == Book.CODE));
    int count = enterList(in);
    return new Book(
        decoder.readString(in, decoding),
        Arrays.asList(decoder.readMultiple(in, decoding, String.class)),
        count > 2 ? decoder.readString(in, decoding) : null);
  }

  private byte[] writeText(Text text) {
    int start = beginList(1);
    int strings = beginList(text.strings().size());
    for (String string : text.strings()) {
      encoder.writeString(out, encoding, string);
    }
    endList(strings);
    endList(start);
    return take();
  }

  private Text readText(byte[] bytes) {
    ProtonBuffer in = wrap(bytes);
    enterList(in);
    int count = enterList(in);
    List<String> strings = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      strings.add(decoder.readString(in, decoding));
    }
    return new Text(strings);
  }

  private byte[] writeSamples(Samples samples) {
    int start = beginList(2);
    encoder.writeArray(out, encoding, samples.values());
    encoder.writeArray(out, encoding, samples.counts());
    endList(start);
    return take();
  }

  private Samples readSamples(byte[] bytes) {
    ProtonBuffer in = wrap(bytes);
    enterList(in);
    return new Samples(
        (double[]) decoder.readObject(in, decoding), (int[]) decoder.readObject(in, decoding));
  }

  private byte[] writeMap(Map<String, Object> map) {
    encoder.writeMap(out, encoding, map);
    return take();
  }

  private int beginComposite(long code, int count) {
    out.writeByte(EncodingCodes.DESCRIBED_TYPE_INDICATOR);
    encoder.writeUnsignedLong(out, encoding, code);
    return beginList(count);
  }

  private int beginList(int count) {
    int start = out.writeByte(EncodingCodes.LIST32).getWriteOffset();
    out.writeInt(0).writeInt(count);
    return start;
  }

  private void endList(int start) {
    out.setInt(start, out.getWriteOffset() - start - Integer.BYTES);
  }

  private byte[] take() {
    byte[] bytes = new byte[out.getReadableBytes()];
    out.copyInto(0, bytes, 0, bytes.length);
    out.clear();
    return bytes;
  }

  static ProtonBuffer wrap(byte[] bytes) {
    return new ProtonByteArrayBuffer(bytes).setWriteOffset(bytes.length);
  }

  private void enterComposite(ProtonBuffer in, long code) {
    Workloads.expect(in.readByte() == 0 && decoder.readUnsignedLong(in, decoding, 0) == code);
    enterList(in);
  }

  private static int enterList(ProtonBuffer in) {
    Workloads.expect(in.readByte() == EncodingCodes.LIST32);
    in.readInt();
    return in.readInt();
  }
}
