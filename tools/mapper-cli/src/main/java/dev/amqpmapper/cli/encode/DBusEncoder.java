package dev.amqpmapper.cli.encode;

import static java.util.stream.Collectors.joining;

import dev.amqpmapper.cli.format.DBusMessageFormat;
import dev.amqpmapper.cli.format.DBusNames;
import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.dbus.DBusWriter;
import dev.amqpmapper.dbus.ObjectPath;
import dev.amqpmapper.dbus.Signature;
import dev.amqpmapper.internal.text.Excerpt;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes items as D-Bus messages or bodies. Header fields keep their order. */
public final class DBusEncoder {
  private static final int VERSION = 1;

  private final ByteOrder order;
  private final DBusWriter out;

  private DBusEncoder(ByteOrder order) {
    this.order = order;
    this.out = new DBusWriter(Bytes.LIMITS).byteOrder(order);
  }

  public static byte[] encode(Item item) {
    return switch (item.type()) {
      case "body" -> new DBusEncoder(orderOf(item)).body(item.allowing("order", "items"));
      case "message" ->
          new DBusEncoder(orderOf(item))
              .message(item.allowing("kind", "serial", "order", "flags", "items"));
      default ->
          throw item.fault("Expected a message or a body but found " + Excerpt.of(item.type()));
    };
  }

  private static ByteOrder orderOf(Item item) {
    String name = item.string("order");
    return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
        .filter(order -> DBusNames.nameOf(order).equals(name))
        .findFirst()
        .orElseThrow(
            () -> item.fault("Expected little-endian or big-endian but found " + Excerpt.of(name)));
  }

  private byte[] body(Item body) {
    body.items("items").forEach(this::write);
    return out.toByteArray();
  }

  private byte[] message(Item message) {
    List<Item> parts = message.items("items");
    if (parts.isEmpty() || !parts.get(parts.size() - 1).type().equals("body")) {
      throw message.fault("The last item of a message must be its body");
    }
    Item body = parts.get(parts.size() - 1).allowing("items");
    byte[] arguments = new DBusEncoder(order).body(body);
    out.writeUbyte(order.equals(ByteOrder.LITTLE_ENDIAN) ? 'l' : 'B')
        .writeUbyte(codeOf(message, "kind", DBusNames.KINDS))
        .writeUbyte((int) new Scalar(message, "flags").unsigned(8))
        .writeUbyte(VERSION)
        .writeUint(arguments.length)
        .writeUint(new Scalar(message, "serial").unsigned(32));
    message.write(() -> headerFields(parts.subList(0, parts.size() - 1), body));
    int start = (out.size() + 7) / 8 * 8;
    byte[] bytes = Arrays.copyOf(out.toByteArray(), start + arguments.length);
    System.arraycopy(arguments, 0, bytes, start, arguments.length);
    // A bus drops the connection over a bad header, so it is better found here.
    message.write(() -> new DBusMessageFormat().verify(Bytes.of(bytes)));
    return bytes;
  }

  private void headerFields(List<Item> fields, Item body) {
    String declared = "";
    out.beginArray(Signature.of("(yv)"));
    for (Item field : fields) {
      out.beginStruct().writeUbyte(codeOf(field, "field", DBusNames.FIELDS));
      variant(field);
      out.endStruct();
      declared = field.string("field").equals("signature") ? field.scalar().string() : declared;
    }
    out.endArray();
    String actual = signatureOf(body.items("items"));
    if (!declared.equals(actual)) {
      throw body.fault(
          "The body has the signature %s, but the header says %s"
              .formatted(Excerpt.of(actual), Excerpt.of(declared)));
    }
  }

  private static int codeOf(Item item, String member, List<String> names) {
    int code = names.indexOf(item.text(member));
    return code >= 0 ? code : (int) new Scalar(item, member).unsigned(8);
  }

  private void write(Item item) {
    item.write(() -> write(item.type(), item));
  }

  private void write(String type, Item item) {
    switch (type) {
      case "variant" -> variant(item.allowing("value").item("value"));
      case "struct" -> {
        Signature.of(signatureOf(item)); // It refuses a struct with no fields.
        out.beginStruct();
        item.allowing("items").items("items").forEach(this::write);
        out.endStruct();
      }
      case "array" -> {
        out.beginArray(Signature.of(item.allowing("of", "items").string("of")));
        item.items("items").forEach(element -> write(element, item.string("of")));
        out.endArray();
      }
      case "dict" -> dict(item.allowing("of", "entries"));
      case "binary" -> out.writeBinary(item.scalar().binary());
      default -> basic(signatureOf(item), item.scalar());
    }
  }

  private void write(Item item, String expected) {
    if (!signatureOf(item).equals(expected)) {
      throw item.fault(
          "Expected the type %s but found %s"
              .formatted(Excerpt.of(expected), Excerpt.of(signatureOf(item))));
    }
    write(item);
  }

  private void variant(Item value) {
    out.beginVariant(Signature.of(signatureOf(value)));
    write(value);
    out.endVariant();
  }

  private void dict(Item dict) {
    String entry = dict.string("of");
    if (!entry.startsWith("{") || !Signature.of("a" + entry).isSingleType()) {
      throw dict.fault("Expected a type such as {sv} but found " + Excerpt.of(entry));
    }
    Set<String> keys = new HashSet<>();
    out.beginMap();
    dict.forEachEntry(
        (key, value) -> {
          out.beginEntry();
          write(key, entry.substring(1, 2));
          if (!keys.add(key.text("value"))) {
            throw key.fault("Duplicate map key " + Excerpt.of(key.text("value")));
          }
          write(value, entry.substring(2, entry.length() - 1));
          out.endEntry();
        });
    out.endMap();
  }

  private void basic(String code, Scalar value) {
    switch (code) {
      case "y" -> out.writeUbyte((int) value.unsigned(8));
      case "b" -> out.writeBoolean(value.bool());
      case "n" -> out.writeShort((short) value.signed(16));
      case "q" -> out.writeUshort((int) value.unsigned(16));
      case "i" -> out.writeInt((int) value.signed(32));
      case "u", "h" -> out.writeUint(value.unsigned(32));
      case "x" -> out.writeLong(value.signed(64));
      case "t" -> out.writeUlong(value.unsigned(64));
      case "d" -> out.writeDouble(value.float64(order));
      case "s" -> out.writeString(value.string());
      case "o" -> out.writeObjectPath(ObjectPath.of(value.string()));
      default -> out.writeSignature(Signature.of(value.string()));
    }
  }

  private static String signatureOf(List<Item> items) {
    return items.stream().map(DBusEncoder::signatureOf).collect(joining());
  }

  private static String signatureOf(Item item) {
    return switch (item.type()) {
      case "variant" -> "v";
      case "binary" -> "ay";
      case "array", "dict" -> "a" + item.string("of");
      case "struct" -> "(" + signatureOf(item.items("items")) + ")";
      default -> {
        int index = DBusNames.BASIC_TYPES.indexOf(item.type());
        if (index < 0) {
          throw item.unknownType("D-Bus");
        }
        yield DBusNames.BASIC_CODES.substring(index, index + 1);
      }
    };
  }
}
