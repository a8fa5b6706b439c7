package dev.amqpmapper.cli.dump;

import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.AmqpType;
import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;

/**
 * Prints a value as an indented tree. A line has one value, with its key and descriptors, and so
 * stands for one run of bytes.
 */
final class TreePrinter {
  private static final int BYTES_PER_ROW = 12;

  private final byte[] input;
  private final Dump.Options options;
  private final Writer out;

  TreePrinter(byte[] input, Dump.Options options, Writer out) {
    this.input = input;
    this.options = options;
    this.out = out;
  }

  void print(Node node) throws IOException {
    print(node, node.start, "", "");
  }

  private void print(Node node, int start, String indent, String key) throws IOException {
    var line = new StringBuilder(indent).append(key);
    if (node.field != null) {
      line.append(name(node.field)).append(": ");
    }
    Node value = node;
    for (;
        value.type == AmqpType.DESCRIBED && !value.children.isEmpty();
        value = value.children.get(0)) {
      line.append(descriptors(value));
    }
    row(start, value.headEnd, line.append(head(value)).toString());

    List<Node> children = value.children;
    boolean map = value.type == AmqpType.MAP;
    for (int i = 0; i < children.size(); i += map ? 2 : 1) {
      Node child = children.get(i);
      if (!map) {
        print(child, child.start, indent + "  ", "");
      } else if (i + 1 < children.size()) {
        print(children.get(i + 1), child.start, indent + "  ", inline(child) + " => ");
      } else {
        row(child.start, child.end, indent + "  " + inline(child) + " => (incomplete)");
      }
    }
  }

  private void row(int start, int end, String text) throws IOException {
    int at = start;
    do {
      int next = options.bytes() ? Math.min(end, at + BYTES_PER_ROW) : end;
      var row = new StringBuilder();
      if (options.offsets()) {
        String offset = Integer.toString(at);
        row.append(" ".repeat(Integer.toString(input.length).length() - offset.length()));
        row.append(offset).append("  ");
      }
      if (options.bytes()) {
        String hex = HexFormat.ofDelimiter(" ").formatHex(input, at, next);
        row.append(hex).append(" ".repeat(3 * BYTES_PER_ROW + 1 - hex.length()));
      }
      out.write(row.append(at == start ? text : "").toString().stripTrailing() + "\n");
      at = next;
    } while (at < end);
  }

  /** Returns a scalar, or what comes before the contents of any other value. */
  private static String head(Node node) {
    String head =
        switch (node.type) {
          case NULL -> "null";
          case LIST -> "list " + count(node, "value", "values");
          case MAP -> "map " + count(node, "entry", "entries");
          case ARRAY ->
              "array of "
                  + descriptors(node)
                  + node.elementType
                  + " "
                  + count(node, "value", "values");
          case DESCRIBED -> descriptors(node) + "(incomplete)";
          case STRING, SYMBOL, CHAR -> node.type + " " + Node.quoted(node.text());
          case BINARY -> "binary 0x" + node.text();
          default -> node.type + " " + node.text();
        };
    return node.choice == null ? head : head + " (" + name(node.choice) + ")";
  }

  private static String count(Node node, String one, String many) {
    return "("
        + node.count
        + " "
        + (node.count == 1 ? one : many)
        + (node.complete ? ")" : ", incomplete)");
  }

  private static String descriptors(Node node) {
    var text = new StringBuilder();
    for (Node descriptor : node.descriptors) {
      text.append(descriptor.typeName == null ? "described" : name(descriptor.typeName))
          .append('(')
          .append(
              descriptor.type == AmqpType.ULONG
                  ? "ulong " + Descriptor.describe(descriptor.value)
                  : inline(descriptor))
          .append(") ");
    }
    return text.toString();
  }

  /** Returns the whole of a key or descriptor, which is seldom more than a scalar. */
  private static String inline(Node node) {
    if (node.children.isEmpty()) {
      return head(node);
    }
    if (node.type == AmqpType.DESCRIBED) {
      return descriptors(node) + inline(node.children.get(0));
    }
    var text = new StringBuilder(head(node)).append(" [");
    for (int i = 0; i < node.children.size(); i++) {
      text.append(i == 0 ? "" : node.type == AmqpType.MAP && i % 2 == 1 ? " => " : ", ");
      text.append(inline(node.children.get(i)));
    }
    return text.append(']').toString();
  }

  private static String name(String fromXml) {
    return Excerpt.text(fromXml, Integer.MAX_VALUE);
  }
}
