package dev.amqpmapper.cli.format;

import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.cli.tree.Format;
import dev.amqpmapper.cli.tree.Node;
import dev.amqpmapper.cli.tree.Node.Shape;
import dev.amqpmapper.cli.tree.Padding;
import dev.amqpmapper.internal.access.Insides;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.amqp.ElementConstructor;
import dev.amqpmapper.internal.amqp.ReadCursor;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * AMQP 1.0 values.
 *
 * @param strict whether the forms that the mapper tolerates are faults
 */
public record AmqpFormat(boolean strict) implements Format {
  /** For a value known to be sound, which may cost more when it is read a second time. */
  private static final Limits ONCE_CHECKED =
      Bytes.LIMITS.withMaxZeroWidthElements(Integer.MAX_VALUE);

  @Override
  public Node open(Bytes bytes, @Nullable Padding padding) {
    AmqpReader reader =
        padding != null
            ? AmqpReader.of(padding.after(bytes, Codes.NULL), padding.limitsFor(bytes))
            : AmqpReader.of(bytes.array, bytes.from, bytes.length(), Bytes.LIMITS);
    return read(reader.strict(strict), bytes);
  }

  private static Node read(AmqpReader reader, Bytes bytes) {
    AmqpType type = reader.peek();
    return switch (type) {
      case LIST, MAP, ARRAY, DESCRIBED -> container(type, reader, bytes);
      case BINARY, STRING, SYMBOL -> sized(type, reader, bytes);
      default -> {
        int start = place(reader, bytes);
        Object value = reader.readValue();
        yield new Node(type, shapeOf(type, value), bytes, start, place(reader, bytes))
            .holding(value);
      }
    };
  }

  /** Most JSON parsers would round a 64-bit integer or a decimal, so those are no literals. */
  private static Shape shapeOf(AmqpType type, @Nullable Object value) {
    return switch (type) {
      case NULL, BOOLEAN, UBYTE, USHORT, UINT, BYTE, SHORT, INT -> Shape.LITERAL;
      case FLOAT, DOUBLE -> Floats.shapeOf(value);
      case CHAR -> Shape.TEXT;
      default -> Shape.WORD;
    };
  }

  private static Node sized(AmqpType type, AmqpReader reader, Bytes bytes) {
    ReadCursor cursor = Insides.cursorOf(reader);
    int start = place(reader, bytes);
    int data = start + cursor.dataStart() - cursor.position + Codes.width(cursor.code());
    if (type == AmqpType.SYMBOL && reader.isStrict()) {
      reader.readSymbol(); // Unlike a skip, it quotes the symbol in its error.
    } else {
      reader.skipValue();
    }
    int end = place(reader, bytes);
    return new Node(type, type == AmqpType.BINARY ? Shape.BINARY : Shape.TEXT, bytes, start, end)
        .holding(bytes.range(data, end));
  }

  private static Node container(AmqpType type, AmqpReader reader, Bytes bytes) {
    AmqpReader fork = reader.fork();
    Shape shape =
        type == AmqpType.MAP ? Shape.MAP : type == AmqpType.DESCRIBED ? Shape.WRAPPER : Shape.LIST;
    var node = new Node(type, shape, bytes, place(reader, bytes), Node.UNKNOWN);
    List<@Nullable Object> descriptors = enter(type, node, reader);
    node.headEnd = place(reader, bytes);
    // Only if they lie within the input, and so are not megabytes of filler.
    if (!descriptors.isEmpty() && node.headEnd <= bytes.to) {
      node.descriptors = descriptors.stream().map(AmqpFormat::nodeOf).toList();
    }
    node.again = () -> read(fork.fork(), bytes);
    node.contents = () -> reader.hasNext() ? read(reader, bytes) : leave(type, reader);
    return node;
  }

  /** Steps into a value, and returns the descriptors on the way. */
  private static List<@Nullable Object> enter(AmqpType type, Node node, AmqpReader reader) {
    switch (type) {
      case LIST -> node.count = reader.beginList();
      case MAP -> {
        Bytes bytes = node.bytes;
        node.count = reader.beginMap();
        node.keyAt = at -> AmqpReader.of(bytes.array, at, bytes.to - at, ONCE_CHECKED).readValue();
      }
      case ARRAY -> {
        node.count = reader.beginArray();
        node.elementType = reader.elementType();
        List<@Nullable Object> descriptors = reader.elementDescriptors();
        unwrapElements(Insides.cursorOf(reader));
        return descriptors;
      }
      default -> {
        Object form = reader.peekDescriptor();
        node.value = form instanceof Symbol || form instanceof UnsignedLong ? form : null;
        return Collections.singletonList(reader.beginDescribed());
      }
    }
    return List.of();
  }

  /** An array's descriptors are shown once, with the array, as they stand on the wire. */
  private static void unwrapElements(ReadCursor cursor) {
    ElementConstructor constructor = cursor.constructor();
    cursor.depth += constructor.descriptors().size();
    cursor.element = constructor.code();
  }

  private static @Nullable Node leave(AmqpType type, AmqpReader reader) {
    switch (type) {
      case LIST -> reader.endList();
      case MAP -> reader.endMap();
      case ARRAY -> reader.endArray();
      default -> reader.endDescribed();
    }
    return null;
  }

  private static int place(AmqpReader reader, Bytes bytes) {
    return bytes.from + (int) reader.offset();
  }

  /** The reader gives a descriptor only as a value, whose bytes then give its nodes. */
  private static Node nodeOf(@Nullable Object descriptor) {
    byte[] bytes = new AmqpWriter(ONCE_CHECKED).writeValue(descriptor).toByteArray();
    return read(AmqpReader.of(bytes, 0, bytes.length, ONCE_CHECKED), Bytes.of(bytes));
  }
}
