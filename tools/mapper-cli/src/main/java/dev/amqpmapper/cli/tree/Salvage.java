package dev.amqpmapper.cli.tree;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gets what it can from a faulty value: it finds how far that reads, then reads just so far. */
final class Salvage {
  private final Bytes bytes;

  /** For each container that is open at the fault, outermost first, how many values it yields. */
  private final List<Integer> yields = new ArrayList<>();

  private int reached = Node.UNKNOWN;

  private Salvage(Bytes bytes) {
    this.bytes = bytes;
  }

  /** Returns the first value in some bytes as far as it goes, or null if it does not start. */
  static @Nullable Node of(Format format, Bytes bytes, Padding padding) {
    padding.beginValue();
    var salvage = new Salvage(bytes);
    try {
      salvage.explore(format.open(bytes, padding));
    } catch (DecodeException e) {
      // The yields say how far it got, and the survey has the account of the fault.
    }
    return salvage.reached == Node.UNKNOWN ? null : salvage.cut(format.open(bytes, padding), 0);
  }

  private void explore(Node node) {
    reach(node.headEnd);
    int depth = yields.size();
    if (depth > 0) {
      yields.set(depth - 1, yields.get(depth - 1) + 1);
    }
    if (node.contents != null) {
      yields.add(0);
      for (Node child = node.next(); child != null; child = node.next()) {
        explore(child);
      }
      reach(reached + node.trailer);
      yields.remove(depth);
    }
  }

  private void reach(int place) {
    if (place > bytes.to) {
      throw new DecodeException("Past the end of the input", bytes.length());
    }
    reached = place;
  }

  /** Marks a container that is open at the fault, and has its contents end before the fault. */
  private Node cut(Node node, int depth) {
    if (depth < yields.size()) {
      Node.Contents inner = requireNonNull(node.contents);
      node.complete = false;
      node.end = reached;
      node.trailer = 0;
      node.contents =
          () -> {
            int left = yields.get(depth);
            if (left == 0) {
              return null;
            }
            yields.set(depth, left - 1);
            Node child = requireNonNull(inner.next());
            return left == 1 ? cut(child, depth + 1) : child;
          };
    }
    return node;
  }
}
