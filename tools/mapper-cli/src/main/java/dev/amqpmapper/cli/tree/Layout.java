package dev.amqpmapper.cli.tree;

import java.io.IOException;
import java.io.Writer;

/**
 * How nodes are printed.
 *
 * @param json whether each value is a line of JSON, and not a tree
 * @param offsetWidth how many digits an offset can have; 0 to show none
 * @param bytes whether to show the bytes of each value
 * @param colour whether a tree is coloured for a terminal
 */
public record Layout(boolean json, int offsetWidth, boolean bytes, boolean colour) {
  boolean offsets() {
    return offsetWidth > 0;
  }

  /** Prints a value and all that it holds. Returns false if JSON could not hold every bit. */
  public boolean print(Node node, Writer out) throws IOException {
    if (json) {
      return new JsonPrinter(this, out).print(node);
    }
    new TreePrinter(this, out).print(node);
    return true;
  }
}
