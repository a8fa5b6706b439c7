package dev.amqpmapper.cli.tree;

import dev.amqpmapper.value.AmqpType;
import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;

/**
 * Prints a value as an indented tree. A line has one value, with its key and descriptors, and so
 * stands for one run of bytes.
 */
final class TreePrinter {
  private static final int BYTES_PER_ROW = 12;

  private final Layout layout;
  private final Wording wording;
  private final Writer out;

  TreePrinter(Layout layout, Writer out) {
    this.layout = layout;
    this.wording = new Wording(layout.colour());
    this.out = out;
  }

  void print(Node node) throws IOException {
    print(node, node.start, "", "");
  }

  private void print(Node node, int start, String indent, String key) throws IOException {
    var lead = new StringBuilder(indent).append(key).append(wording.field(node));
    Node value = node;
    for (Node inner; value.shape == Node.Shape.WRAPPER && (inner = value.next()) != null; ) {
      lead.append(wording.prefix(value)).append(Wording.isUnsaid(inner) ? "" : " ");
      lead.append(wording.field(inner));
      value = inner;
    }
    int at = margin(value, start, value.headEnd, false);
    out.append(lead);
    wording.head(value, out);
    endLine(value, at, value.headEnd);

    printContents(value, indent + "  ");
    if (layout.bytes() && value.trailer > 0) {
      bytesOnly(value, value.end() - value.trailer, value.end());
    }
  }

  private void printContents(Node node, String indent) throws IOException {
    for (Node child = node.next(); child != null; child = node.next()) {
      if (node.shape == Node.Shape.MAP) {
        printEntry(node, child, indent);
      } else if (!node.terse
          || child.field == null
          || child.type != AmqpType.NULL
          || layout.bytes()) {
        print(child, child.start, indent, "");
      }
    }
  }

  private void printEntry(Node map, Node key, String indent) throws IOException {
    String text = wording.inline(key) + " => ";
    Node value = map.next();
    if (value != null) {
      print(value, key.start, indent, text);
    } else {
      int at = margin(key, key.start, key.end(), false);
      out.write(indent + text + wording.incomplete());
      endLine(key, at, key.end());
    }
  }

  /** Ends a line, and adds rows for the bytes that did not fit beside it. */
  private void endLine(Node node, int from, int to) throws IOException {
    out.write('\n');
    bytesOnly(node, from, to);
  }

  private void bytesOnly(Node node, int from, int to) throws IOException {
    for (int at = from; at < to; ) {
      at = margin(node, at, to, true);
      out.write('\n');
    }
  }

  /** Prints the columns for the offset and the bytes, and returns where the next row starts. */
  private int margin(Node node, int from, int to, boolean alone) throws IOException {
    if (!layout.offsets() && !layout.bytes()) {
      return to;
    }
    var row = new StringBuilder();
    if (layout.offsets()) {
      String offset = Long.toString(node.bytes.offsetOf(from));
      row.append(" ".repeat(Math.max(0, layout.offsetWidth() - offset.length())));
      row.append(offset).append("  ");
    }
    int next = layout.bytes() ? from + Math.min(to - from, BYTES_PER_ROW) : to;
    if (layout.bytes()) {
      for (int at = from; at < next; at++) {
        boolean secret = node.hidden && at >= node.start;
        row.append(secret ? "**" : HexFormat.of().toHexDigits(node.bytes.array[at])).append(' ');
      }
      row.append(" ".repeat(3 * (BYTES_PER_ROW - (next - from)) + 1));
    }
    out.write(wording.faint(alone ? row.toString().stripTrailing() : row.toString()));
    return next;
  }
}
