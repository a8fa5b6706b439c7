package dev.amqpmapper.cli.encode;

import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.msgpack.MessagePackWriter;
import java.nio.ByteOrder;
import java.util.List;

/** Writes items as MessagePack values. */
public final class MessagePackEncoder {
  private final MessagePackWriter out = new MessagePackWriter(Bytes.LIMITS);

  private MessagePackEncoder() {}

  public static byte[] encode(Item item) {
    var encoder = new MessagePackEncoder();
    encoder.write(item);
    return encoder.out.toByteArray();
  }

  private void write(Item item) {
    item.write(() -> write(item.type(), item));
  }

  private void write(String type, Item item) {
    switch (type) {
      case "nil" -> {
        item.scalar().requireNull();
        out.writeNull();
      }
      case "boolean" -> out.writeBoolean(item.scalar().bool());
      case "integer" -> out.writeBigInteger(item.scalar().integer());
      case "float32" -> out.writeFloat(item.scalar().float32(ByteOrder.BIG_ENDIAN));
      case "float64" -> out.writeDouble(item.scalar().float64(ByteOrder.BIG_ENDIAN));
      case "string" -> out.writeString(item.scalar().string());
      case "raw-string" -> out.writeStringBytes(item.scalar().binary());
      case "binary" -> out.writeBinary(item.scalar().binary());
      case "timestamp" -> out.writeTimestamp(item.scalar().time());
      case "extension" -> {
        item.allowing("code", "value");
        out.writeExtension(
            (int) new Scalar(item, "code").signed(8), new Scalar(item, "value").binary());
      }
      case "array" -> {
        List<Item> items = item.allowing("items").items("items");
        out.beginArray(items.size());
        items.forEach(this::write);
        out.endArray();
      }
      case "map" -> {
        out.beginMap();
        item.allowing("entries")
            .forEachEntry((key, value) -> List.of(key, value).forEach(this::write));
        out.endMap();
      }
      default -> throw item.unknownType("MessagePack");
    }
  }
}
