package dev.amqpmapper.cli.format;

import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.cli.tree.Node;
import dev.amqpmapper.cli.tree.Node.Shape;
import dev.amqpmapper.cli.tree.Padding;
import dev.amqpmapper.dbus.DBusReader;
import dev.amqpmapper.dbus.Signature;
import dev.amqpmapper.dbus.UnixFd;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads D-Bus values as nodes, given their signatures. A value's padding counts as its own. */
final class DBusValues {
  private static final Signature SIGNATURE = Signature.of("g");

  final DBusReader reader;
  private final Bytes bytes;

  /** The place from which the reader's offsets count. */
  private final int origin;

  /** Starts at the first of some bytes, from which all alignment counts. */
  DBusValues(Bytes bytes, @Nullable Padding padding) {
    this(
        bytes,
        bytes.from,
        padding != null
            ? DBusReader.of(padding.after(bytes, 0), padding.limitsFor(bytes))
            : readerAt(bytes, bytes.from));
  }

  private DBusValues(Bytes bytes, int origin, DBusReader reader) {
    this.bytes = bytes;
    this.origin = origin;
    this.reader = reader;
  }

  private static DBusReader readerAt(Bytes bytes, int place) {
    return DBusReader.of(bytes.array, place, bytes.to - place, Bytes.LIMITS)
        .startOffset(place - bytes.from);
  }

  /** Returns an independent reading of the same bytes, from a place. */
  private DBusValues at(int place) {
    return new DBusValues(bytes, place, readerAt(bytes, place).byteOrder(reader.byteOrder()));
  }

  int place() {
    return origin + (int) reader.offset();
  }

  /** Returns a node that ends, or whose contents start, where the reader is. */
  Node node(String type, Shape shape, int start) {
    return new Node(type, shape, bytes, start, place());
  }

  /** Reads a value of one complete type. */
  Node read(Signature type) {
    String codes = type.toString();
    int start = place();
    if (DBusNames.BASIC_CODES.contains(codes)) {
      return basic(type, start);
    } else if (codes.equals("ay")) {
      reader.skipValue(type);
      return node("binary", Shape.BINARY, start).holding(bytes.range(align(start, 4) + 4, place()));
    }
    Node node =
        switch (codes.charAt(0)) {
          case 'v' -> variant(start);
          case '(' -> struct(inside(codes), start);
          default ->
              codes.charAt(1) == '{'
                  ? dict(inside(codes.substring(1)), start)
                  : array(Signature.of(codes.substring(1)), start);
        };
    node.again = () -> at(start).read(type);
    return node;
  }

  /** Reads the arguments that start at a place again, independently. */
  Node argumentsAt(int place, Signature types) {
    DBusValues copy = at(place);
    Node arguments = copy.node("body", Shape.LIST, place);
    arguments.contents = copy.each(types, () -> {});
    return arguments;
  }

  /** Returns contents that are one value of each type, after which something is done. */
  Node.Contents each(Signature types, Runnable atEnd) {
    Iterator<Signature> left = types.types().iterator();
    return () -> {
      if (left.hasNext()) {
        return read(left.next());
      }
      atEnd.run();
      return null;
    };
  }

  private Node basic(Signature type, int start) {
    char code = type.toString().charAt(0);
    String name = DBusNames.BASIC_TYPES.get(DBusNames.BASIC_CODES.indexOf(code));
    Object value = reader.readValue(type);
    return switch (code) {
      case 's', 'o', 'g' -> {
        int data = type.equals(SIGNATURE) ? start + 1 : align(start, 4) + 4;
        yield node(name, Shape.TEXT, start).holding(bytes.range(data, place() - 1));
      }
      case 'x', 't' -> node(name, Shape.WORD, start).holding(value);
      case 'd' -> node(name, Floats.shapeOf(value), start).holding(value);
      default ->
          node(name, Shape.LITERAL, start).holding(value instanceof UnixFd fd ? fd.index() : value);
    };
  }

  private Node variant(int start) {
    Signature type = reader.beginVariant();
    Node node = node("variant", Shape.WRAPPER, start);
    node.contents = each(type, reader::endVariant);
    return node;
  }

  private Node struct(Signature fields, int start) {
    reader.beginStruct();
    Node node = node("struct", Shape.LIST, start);
    node.count = fields.types().size();
    node.contents = each(fields, reader::endStruct);
    return node;
  }

  private Node array(Signature element, int start) {
    reader.beginArray(element);
    Node node = node("array", Shape.LIST, start);
    node.elementType = element;
    node.contents =
        () -> {
          if (reader.hasNext()) {
            return read(element);
          }
          reader.endArray();
          return null;
        };
    return node;
  }

  private Node dict(Signature entry, int start) {
    List<Signature> types = entry.types();
    reader.beginMap();
    Node node = node("dict", Shape.MAP, start);
    node.elementType = "{" + entry + "}";
    node.keyAt = place -> at(align(place, 8)).reader.readValue(types.get(0));
    node.contents = new Entries(types.get(0), types.get(1));
    return node;
  }

  private int align(int place, int alignment) {
    return place + Math.floorMod(bytes.from - place, alignment);
  }

  private static Signature inside(String brackets) {
    return Signature.of(brackets.substring(1, brackets.length() - 1));
  }

  /** The keys and values of a dict, in turn. */
  private final class Entries implements Node.Contents {
    private final Signature keyType;
    private final Signature valueType;
    private int values;

    Entries(Signature keyType, Signature valueType) {
      this.keyType = keyType;
      this.valueType = valueType;
    }

    @Override
    public @Nullable Node next() {
      if (values++ % 2 == 1) {
        return read(valueType);
      } else if (values > 1) {
        reader.endEntry();
      }
      if (!reader.hasNext()) {
        reader.endMap();
        return null;
      }
      int start = place();
      reader.beginEntry();
      Node key = read(keyType);
      key.start = start;
      return key;
    }
  }
}
