package dev.amqpmapper.cli.format;

import static java.util.stream.Collectors.joining;

import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.cli.tree.Format;
import dev.amqpmapper.cli.tree.Node;
import dev.amqpmapper.cli.tree.Node.Shape;
import dev.amqpmapper.cli.tree.Padding;
import dev.amqpmapper.dbus.DBusMapper;
import dev.amqpmapper.dbus.DBusMessage;
import dev.amqpmapper.dbus.DBusReader;
import dev.amqpmapper.dbus.Signature;
import dev.amqpmapper.error.DecodeException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Whole D-Bus messages: the header fields in their order on the wire, then the body. */
public final class DBusMessageFormat implements Format {
  private static final Signature HEADER_FIELD = Signature.of("(yv)");

  /** The length of what comes before the first header field. */
  private static final int FIXED_HEADER = 16;

  private final DBusMapper mapper =
      DBusMapper.builder().generatedCode(false).limits(Bytes.LIMITS).build();

  @Override
  public void verify(Bytes bytes) {
    try {
      mapper.read(
          bytes.array,
          bytes.from,
          (int) Math.min(bytes.length(), lengthOf(bytes)),
          DBusMessage.class);
    } catch (DecodeException e) {
      throw new DecodeException(e.reason(), e.offset()); // Its path is only the name of a class.
    }
  }

  /** Returns the length that the first message claims, or the least that any has. */
  private static long lengthOf(Bytes bytes) {
    if (bytes.length() < FIXED_HEADER) {
      return FIXED_HEADER;
    }
    ByteBuffer header = ByteBuffer.wrap(bytes.array, bytes.from, FIXED_HEADER).slice();
    header.order(header.get(0) == 'l' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    long fields = Integer.toUnsignedLong(header.getInt(12));
    return FIXED_HEADER + (fields + 7) / 8 * 8 + Integer.toUnsignedLong(header.getInt(4));
  }

  @Override
  public Node open(Bytes bytes, @Nullable Padding padding) {
    var values = new DBusValues(bytes, padding);
    DBusReader reader = values.reader;
    int mark = reader.readUbyte();
    if (mark != 'l' && mark != 'B') {
      throw new DecodeException("Not a message", 0);
    }
    reader.byteOrder(mark == 'l' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    String order = DBusNames.nameOf(reader.byteOrder());
    String kind = DBusNames.nameOf(reader.readUbyte(), DBusNames.KINDS);
    int flags = reader.readUbyte();
    reader.readUbyte(); // The version, which is always 1.
    reader.readUint(); // The length of the body, which its values imply.
    long serial = reader.readUint();
    reader.beginArray(HEADER_FIELD);

    Node message = values.node("message", Shape.LIST, bytes.from);
    message.titled("message %s (serial %s, %s%s)".formatted(kind, serial, order, namesOf(flags)));
    message.with("kind", kind).with("serial", serial).with("order", order).with("flags", flags);
    message.again = () -> open(bytes, null);
    message.contents = new Parts(values);
    return message;
  }

  private static String namesOf(int flags) {
    return IntStream.range(0, Byte.SIZE)
        .filter(bit -> (flags >> bit & 1) != 0)
        .mapToObj(
            bit ->
                ", "
                    + (bit < DBusNames.FLAGS.size()
                        ? DBusNames.FLAGS.get(bit)
                        : "flag " + (1 << bit)))
        .collect(joining());
  }

  /** The header fields, then the body. */
  private static final class Parts implements Node.Contents {
    private final DBusValues values;
    private final DBusReader reader;
    private Signature signature = Signature.of("");
    private boolean inField;
    private boolean done;

    Parts(DBusValues values) {
      this.values = values;
      this.reader = values.reader;
    }

    @Override
    public @Nullable Node next() {
      if (done) {
        return null;
      } else if (inField) {
        reader.endVariant();
        reader.endStruct();
      }
      inField = reader.hasNext();
      done = !inField;
      return inField ? field() : body();
    }

    private Node field() {
      int start = values.place();
      reader.beginStruct();
      String name = DBusNames.nameOf(reader.readUbyte(), DBusNames.FIELDS);
      Node field = values.read(reader.beginVariant());
      field.start = start;
      field.field = name;
      if (name.equals("signature")
          && field.type.equals("signature")
          && field.headEnd <= field.bytes.to) {
        signature = Signature.of(field.text());
      }
      return field;
    }

    private Node body() {
      int start = values.place();
      reader.endArray();
      // The body is aligned as a struct is.
      reader.beginStruct();
      reader.endStruct();
      Node body = values.node("body", Shape.LIST, start);
      body.count = signature.types().size();
      body.again = () -> values.argumentsAt(body.headEnd, signature);
      body.contents = values.each(signature, () -> {});
      return body;
    }
  }
}
