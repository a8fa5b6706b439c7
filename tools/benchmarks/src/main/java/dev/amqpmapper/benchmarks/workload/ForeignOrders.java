package dev.amqpmapper.benchmarks.workload;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.UnsignedInt;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.apache.qpid.protonj2.buffer.ProtonBuffer;
import org.apache.qpid.protonj2.codec.CodecFactory;
import org.apache.qpid.protonj2.codec.Decoder;
import org.apache.qpid.protonj2.codec.DecoderState;
import org.apache.qpid.protonj2.codec.EncodingCodes;
import org.apache.qpid.protonj2.types.Symbol;
import org.jspecify.annotations.Nullable;

/** The order as other programs write it. These workloads are only read. */
final class ForeignOrders {
  private static final Symbol ORDER = Symbol.valueOf(Order.NAME);
  private static final Symbol LINE = Symbol.valueOf(Order.Line.NAME);

  private final Decoder decoder = CodecFactory.getDefaultDecoder();
  private final DecoderState state = decoder.newDecoderState();

  private ForeignOrders() {}

  /** From Proton-J, with symbolic descriptors and a 32-bit header on every list. */
  static List<Contender> fromProtonJ() {
    Order order = Order.sample();
    byte[] bytes = new ProtonJByHand().writeSymbolicOrder(order);
    return readers(order, bytes, new ForeignOrders()::readSymbolic);
  }

  /**
   * As rhea writes a JavaScript object: a map32 whose keys are in the sender's order, and a uint
   * for every whole number.
   */
  static List<Contender> fromRhea() {
    Keyed order = Keyed.sample();
    var lines = new ByteArrayOutputStream();
    for (Keyed.Line line : order.lines()) {
      lines.writeBytes(
          map(
              "cents", number((double) line.cents()),
              "quantity", number(line.quantity()),
              "sku", line.sku(),
              "weight", number(line.weight())));
    }
    byte[] bytes =
        map(
            "currency", order.currency(),
            "customer", order.customer(),
            "id", order.id(),
            "lines", wide(EncodingCodes.LIST32, order.lines().size(), lines),
            "note", order.note(),
            "paid", order.paid(),
            "placed", order.placed());
    return readers(order, bytes, new ForeignOrders()::readKeyed);
  }

  private static List<Contender> readers(
      Object order, byte[] bytes, Function<byte[], @Nullable Object> protonJ2) {
    AmqpMapper mapper = AmqpMapper.create();
    Class<?> type = order.getClass();
    return List.of(
        Contender.reading(Workloads.OURS, order, bytes, input -> mapper.read(input, type)),
        Contender.reading(ProtonJ2ByHand.NAME, order, bytes, protonJ2));
  }

  private static Object number(double value) {
    return value == Math.rint(value) ? UnsignedInt.of((long) value) : Double.valueOf(value);
  }

  /** Encodes keys and values, of which a {@code byte[]} is encoded already. */
  private static byte[] map(Object... items) {
    var content = new ByteArrayOutputStream();
    for (Object item : items) {
      content.writeBytes(
          item instanceof byte[] bytes ? bytes : new AmqpWriter().writeValue(item).toByteArray());
    }
    return wide(EncodingCodes.MAP32, items.length, content);
  }

  private static byte[] wide(byte code, int count, ByteArrayOutputStream content) {
    return ByteBuffer.allocate(9 + content.size())
        .put(code)
        .putInt(4 + content.size())
        .putInt(count)
        .put(content.toByteArray())
        .array();
  }

  private Order readSymbolic(byte[] bytes) {
    ProtonBuffer in = ProtonJ2ByHand.wrap(bytes);
    enterComposite(in, ORDER);
    UUID id = decoder.readUUID(in, state);
    Instant placed = Instant.ofEpochMilli(decoder.readTimestamp(in, state, 0));
    String customer = decoder.readString(in, state);
    String currency = decoder.readSymbol(in, state).toString();
    boolean paid = decoder.readBoolean(in, state, false);
    int count = enter(in, EncodingCodes.LIST32);
    List<Order.Line> lines = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      enterComposite(in, LINE);
      lines.add(
          new Order.Line(
              decoder.readString(in, state),
              decoder.readInteger(in, state, 0),
              decoder.readLong(in, state, 0),
              decoder.readDouble(in, state, 0)));
    }
    return new Order(id, placed, customer, currency, paid, lines, decoder.readString(in, state));
  }

  @SuppressWarnings("NullAway") // Like any hand-written reader, it counts on each key being there.
  private Keyed readKeyed(byte[] bytes) {
    ProtonBuffer in = ProtonJ2ByHand.wrap(bytes);
    UUID id = null;
    Instant placed = null;
    String customer = null;
    String currency = null;
    boolean paid = false;
    List<Keyed.Line> lines = null;
    String note = null;
    for (int left = enter(in, EncodingCodes.MAP32); left > 0; left -= 2) {
      switch (decoder.readString(in, state)) {
        case "id" -> id = decoder.readUUID(in, state);
        case "placed" -> placed = Instant.ofEpochMilli(decoder.readTimestamp(in, state, 0));
        case "customer" -> customer = decoder.readString(in, state);
        case "currency" -> currency = decoder.readString(in, state);
        case "paid" -> paid = decoder.readBoolean(in, state, false);
        case "lines" -> lines = readKeyedLines(in);
        case "note" -> note = decoder.readString(in, state);
        default -> decoder.readObject(in, state);
      }
    }
    return new Keyed(id, placed, customer, currency, paid, lines, note);
  }

  private List<Keyed.Line> readKeyedLines(ProtonBuffer in) {
    int count = enter(in, EncodingCodes.LIST32);
    List<Keyed.Line> lines = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      lines.add(readKeyedLine(in));
    }
    return lines;
  }

  private Keyed.Line readKeyedLine(ProtonBuffer in) {
    String sku = "";
    int quantity = 0;
    long cents = 0;
    double weight = 0;
    for (int left = enter(in, EncodingCodes.MAP32); left > 0; left -= 2) {
      switch (decoder.readString(in, state)) {
        case "sku" -> sku = decoder.readString(in, state);
        case "quantity" -> quantity = decoder.readUnsignedInteger(in, state, 0);
        case "cents" -> cents = decoder.readUnsignedInteger(in, state, 0L);
        case "weight" ->
            weight =
                in.getByte(in.getReadOffset()) == EncodingCodes.DOUBLE
                    ? decoder.readDouble(in, state, 0)
                    : decoder.readUnsignedInteger(in, state, 0);
        default -> decoder.readObject(in, state);
      }
    }
    return new Keyed.Line(sku, quantity, cents, weight);
  }

  private void enterComposite(ProtonBuffer in, Symbol descriptor) {
    Workloads.expect(in.readByte() == 0 && descriptor.equals(decoder.readSymbol(in, state)));
    enter(in, EncodingCodes.LIST32);
  }

  private static int enter(ProtonBuffer in, byte code) {
    Workloads.expect(in.readByte() == code);
    in.readInt();
    return in.readInt();
  }
}
