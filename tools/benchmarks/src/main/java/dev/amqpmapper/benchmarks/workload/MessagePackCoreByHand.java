package dev.amqpmapper.benchmarks.workload;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.msgpack.core.MessageBufferPacker;
import org.msgpack.core.MessagePack;
import org.msgpack.core.MessageUnpacker;
import org.msgpack.core.buffer.ArrayBufferInput;

/**
 * The library msgpack-core at its best: typed methods, and a packer and unpacker that are reused.
 */
final class MessagePackCoreByHand {
  private final MessageBufferPacker out = MessagePack.newDefaultBufferPacker();
  private final ArrayBufferInput input = new ArrayBufferInput(new byte[0]);
  private final MessageUnpacker in = MessagePack.newDefaultUnpacker(input);
  private final ByteBuffer uuid = ByteBuffer.allocate(16);

  Contender order(Order order) {
    return Contender.of("msgpack-core", order, this::write, this::read);
  }

  private byte[] write(Order order) {
    try {
      out.clear();
      uuid.putLong(0, order.id().getMostSignificantBits())
          .putLong(8, order.id().getLeastSignificantBits());
      out.packArrayHeader(7).packBinaryHeader(16).writePayload(uuid.array());
      out.packTimestamp(order.placed())
          .packString(order.customer())
          .packString(order.currency())
          .packBoolean(order.paid());
      out.packArrayHeader(order.lines().size());
      for (Order.Line line : order.lines()) {
        out.packArrayHeader(4)
            .packString(line.sku())
            .packInt(line.quantity())
            .packLong(line.cents())
            .packDouble(line.weight());
      }
      out.packString(order.note());
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Order read(byte[] bytes) {
    try {
      input.reset(bytes);
      in.reset(input);
      Workloads.expect(in.unpackArrayHeader() == 7 && in.unpackBinaryHeader() == 16);
      in.readPayload(uuid.array());
      return new Order(
          new UUID(uuid.getLong(0), uuid.getLong(8)),
          in.unpackTimestamp(),
          in.unpackString(),
          in.unpackString(),
          in.unpackBoolean(),
          readLines(),
          in.unpackString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Order.Line> readLines() throws IOException {
    int size = in.unpackArrayHeader();
    List<Order.Line> lines = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      Workloads.expect(in.unpackArrayHeader() == 4);
      lines.add(
          new Order.Line(in.unpackString(), in.unpackInt(), in.unpackLong(), in.unpackDouble()));
    }
    return lines;
  }
}
