package dev.amqpmapper.cli.tree;

import dev.amqpmapper.internal.text.Excerpt;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.HexFormat;

/** Prints text and bytes a piece at a time, so that a large value is never copied. */
final class Scalars {
  private static final int PIECE = 8192;

  private Scalars() {}

  /** Returns text with escapes, which are also JSON's, for whatever is not printable. */
  static String escaped(String text) {
    return Excerpt.text(text, Integer.MAX_VALUE);
  }

  /** Prints a scalar in full: text with escapes, and a binary in hex. */
  static void print(Node node, Appendable out) throws IOException {
    if (!(node.value instanceof Bytes data) || data.length() <= PIECE) {
      out.append(escaped(node.text()));
    } else if (node.shape == Node.Shape.TEXT) {
      printText(new InputStreamReader(data.stream(), node.charset), out);
    } else {
      printHex(data, data.from, data.to, out);
    }
  }

  static void printHex(Bytes bytes, int from, int to, Appendable out) throws IOException {
    for (int at = from; at < to; at += Math.min(to - at, PIECE)) {
      out.append(HexFormat.of().formatHex(bytes.array, at, at + Math.min(to - at, PIECE)));
    }
  }

  private static void printText(Reader text, Appendable out) throws IOException {
    char[] piece = new char[PIECE + 1];
    for (int length; (length = text.read(piece, 0, PIECE)) > 0; ) {
      if (Character.isHighSurrogate(piece[length - 1])) {
        length += text.read(piece, length, 1);
      }
      out.append(escaped(new String(piece, 0, length)));
    }
  }
}
