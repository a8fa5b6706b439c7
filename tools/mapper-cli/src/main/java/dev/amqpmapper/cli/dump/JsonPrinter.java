package dev.amqpmapper.cli.dump;

import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints a value as one line of JSON, in which every value is an object that has its type. */
final class JsonPrinter {
  private final byte[] input;
  private final Dump.Options options;
  private final Writer out;

  JsonPrinter(byte[] input, Dump.Options options, Writer out) {
    this.input = input;
    this.options = options;
    this.out = out;
  }

  void print(Node node) throws IOException {
    object(node, true);
    out.write('\n');
  }

  /** A descriptor is not located: its bytes count as those of the value or array that has it. */
  private void object(Node node, boolean located) throws IOException {
    out.write("{\"type\":\"" + node.type + '"');
    text("name", node.typeName);
    text("field", node.field);
    text("choice", node.choice);
    if (located && options.offsets()) {
      out.write(",\"offset\":" + node.start + ",\"length\":" + (node.end - node.start));
    }
    if (located && options.bytes()) {
      text("bytes", HexFormat.of().formatHex(input, node.start, node.headEnd));
    }
    if (!node.complete) {
      out.write(",\"incomplete\":true");
    }
    content(node, located);
    out.write('}');
  }

  private void content(Node node, boolean located) throws IOException {
    switch (node.type) {
      case LIST -> array("items", node.children, located);
      case MAP -> entries(node.children, located);
      case ARRAY -> {
        text("of", String.valueOf(node.elementType));
        if (!node.descriptors.isEmpty()) {
          array("descriptors", node.descriptors, false);
        }
        array("items", node.children, located);
      }
      case DESCRIBED -> {
        out.write(",\"descriptor\":");
        object(node.descriptors.get(0), false);
        value(node.children, 0, located);
      }
      default ->
          out.write(",\"value\":" + (isNative(node) ? node.text() : Node.quoted(node.text())));
    }
  }

  /** Most JSON parsers would round a 64-bit integer or a decimal, so those are strings. */
  private static boolean isNative(Node node) {
    return switch (node.type) {
      case NULL, BOOLEAN, UBYTE, USHORT, UINT, BYTE, SHORT, INT -> true;
      case FLOAT, DOUBLE ->
          node.value instanceof Number number && Double.isFinite(number.doubleValue());
      default -> false;
    };
  }

  private void array(String name, List<Node> nodes, boolean located) throws IOException {
    out.write(",\"" + name + "\":[");
    for (int i = 0; i < nodes.size(); i++) {
      out.write(i == 0 ? "" : ",");
      object(nodes.get(i), located);
    }
    out.write(']');
  }

  private void entries(List<Node> nodes, boolean located) throws IOException {
    out.write(",\"entries\":[");
    for (int i = 0; i < nodes.size(); i += 2) {
      out.write(i == 0 ? "{\"key\":" : ",{\"key\":");
      object(nodes.get(i), located);
      value(nodes, i + 1, located);
      out.write('}');
    }
    out.write(']');
  }

  /** Prints the node at an index as a member, unless the input went wrong before it. */
  private void value(List<Node> nodes, int index, boolean located) throws IOException {
    if (index < nodes.size()) {
      out.write(",\"value\":");
      object(nodes.get(index), located);
    }
  }

  private void text(String name, @Nullable String value) throws IOException {
    if (value != null) {
      out.write(",\"" + name + "\":" + Node.quoted(value));
    }
  }
}
