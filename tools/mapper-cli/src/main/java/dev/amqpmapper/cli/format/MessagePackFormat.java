package dev.amqpmapper.cli.format;

import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.cli.tree.Format;
import dev.amqpmapper.cli.tree.Node;
import dev.amqpmapper.cli.tree.Node.Shape;
import dev.amqpmapper.cli.tree.Padding;
import dev.amqpmapper.internal.bytes.Utf8;
import dev.amqpmapper.msgpack.MessagePackReader;
import dev.amqpmapper.msgpack.MessagePackType;
import dev.amqpmapper.value.UnsignedLong;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** MessagePack values. */
public final class MessagePackFormat implements Format {
  private static final int NIL = 0xc0;
  private static final int TIMESTAMP = -1;

  /** The largest integer that every JSON parser keeps apart from its neighbours. */
  private static final long MAX_EXACT = (1L << 53) - 1;

  @Override
  public Node open(Bytes bytes, @Nullable Padding padding) {
    return read(
        padding != null
            ? MessagePackReader.of(padding.after(bytes, NIL), padding.limitsFor(bytes))
            : readerOf(bytes),
        bytes);
  }

  private static MessagePackReader readerOf(Bytes bytes) {
    return MessagePackReader.of(bytes.array, bytes.from, bytes.length(), Bytes.LIMITS);
  }

  private Node read(MessagePackReader reader, Bytes bytes) {
    MessagePackType type = reader.peek();
    int start = place(reader, bytes);
    return switch (type) {
      case ARRAY, MAP -> container(type == MessagePackType.MAP, reader, bytes);
      case STRING, BINARY, EXTENSION -> {
        reader.skipValue();
        yield sized(type, bytes, start, place(reader, bytes));
      }
      default -> {
        Object value = reader.readValue();
        String name =
            value instanceof Float
                ? "float32"
                : value instanceof Double ? "float64" : type.toString();
        yield new Node(name, shapeOf(value), bytes, start, place(reader, bytes)).holding(value);
      }
    };
  }

  private static Shape shapeOf(@Nullable Object value) {
    if (value instanceof Long number) {
      return -MAX_EXACT <= number && number <= MAX_EXACT ? Shape.LITERAL : Shape.WORD;
    } else if (value instanceof UnsignedLong) {
      return Shape.WORD;
    }
    return value instanceof Number ? Floats.shapeOf(value) : Shape.LITERAL;
  }

  private static Node sized(MessagePackType type, Bytes bytes, int start, int end) {
    if (end > bytes.to) {
      return new Node(type, Shape.MARK, bytes, start, end); // In the filler, so never shown.
    }
    int sizeEnd = start + 1 + sizeWidth(bytes.array[start] & 0xff);
    if (type == MessagePackType.EXTENSION) {
      return extension(bytes.array[sizeEnd], bytes.range(sizeEnd + 1, end), start);
    }
    boolean string = type == MessagePackType.STRING;
    boolean text = string && Utf8.isValid(bytes.array, sizeEnd, end - sizeEnd);
    return new Node(
            string && !text ? "raw-string" : type,
            text ? Shape.TEXT : Shape.BINARY,
            bytes,
            start,
            end)
        .holding(bytes.range(sizeEnd, end));
  }

  /** Returns how many bytes give the size of a string, binary or extension. */
  private static int sizeWidth(int code) {
    return switch (code) {
      case 0xc4, 0xc7, 0xd9 -> 1;
      case 0xc5, 0xc8, 0xda -> 2;
      case 0xc6, 0xc9, 0xdb -> 4;
      default -> 0;
    };
  }

  private static Node extension(int code, Bytes data, int start) {
    if (code == TIMESTAMP
        && readerOf(data.range(start, data.to)).readValue() instanceof Instant time) {
      return new Node("timestamp", Shape.WORD, data, start, data.to).holding(time);
    }
    return new Node("extension", Shape.BINARY, data, start, data.to)
        .titled("extension(" + code + ")")
        .with("code", code)
        .holding(data);
  }

  private Node container(boolean map, MessagePackReader reader, Bytes bytes) {
    int start = place(reader, bytes);
    int count = map ? reader.beginMap() : reader.beginArray();
    var node =
        new Node(
            map ? "map" : "array",
            map ? Shape.MAP : Shape.LIST,
            bytes,
            start,
            place(reader, bytes));
    node.count = count;
    node.again = () -> open(bytes.range(start, bytes.to), null);
    node.keyAt = map ? at -> readerOf(bytes.range(at, bytes.to)).readValue() : null;
    node.contents =
        () -> {
          if (reader.hasNext()) {
            return read(reader, bytes);
          } else if (map) {
            reader.endMap();
          } else {
            reader.endArray();
          }
          return null;
        };
    return node;
  }

  private static int place(MessagePackReader reader, Bytes bytes) {
    return bytes.from + (int) reader.offset();
  }
}
