package dev.amqpmapper.cli.dump;

import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One value as it stands on the wire, as far as it could be read. */
final class Node {
  final AmqpType type;

  /** The offset of its first byte. */
  final int start;

  /** The offset after a scalar, or after what comes before the contents of any other value. */
  int headEnd;

  /** The offset after the last byte that was read. */
  int end;

  boolean complete;

  /** A scalar, as an untyped read gives it; for a described value, its symbol or code, if any. */
  @Nullable Object value;

  /** How many values or entries a container claims. */
  int count;

  /** A container's values, with a map's keys and values in turn; or the value that is described. */
  List<Node> children = List.of();

  /** The one descriptor of a described value, or those that an array's elements share. */
  List<Node> descriptors = List.of();

  @Nullable AmqpType elementType;

  /** From the XML: the type that this descriptor stands for. */
  @Nullable String typeName;

  /** From the XML: the field that this is the value of. */
  @Nullable String field;

  /** From the XML: the choice that has this value. */
  @Nullable String choice;

  Node(AmqpType type, int start) {
    this.type = type;
    this.start = start;
  }

  boolean isContainer() {
    return type == AmqpType.LIST || type == AmqpType.MAP || type == AmqpType.ARRAY;
  }

  /** Returns a scalar in full, and not yet escaped. */
  String text() {
    return value instanceof Binary binary
        ? HexFormat.of().formatHex(binary.toByteArray())
        : String.valueOf(value);
  }

  /** Returns text in quotes, with escapes that are also JSON's for whatever is not printable. */
  static String quoted(String text) {
    return '"' + Excerpt.text(text, Integer.MAX_VALUE) + '"';
  }
}
