package dev.amqpmapper.cli.tree;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.text.Excerpt;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A first pass over a value, which finds its end or its fault. Printing needs that beforehand,
 * because the first line of a container says whether it is complete.
 */
public final class Survey {
  private final Format format;
  private final Bytes bytes;
  private int end;
  private @Nullable Fault fault;

  /** Goes over the first value in some bytes. */
  public Survey(Format format, Bytes bytes) {
    this.format = format;
    this.bytes = bytes;
    try {
      format.verify(bytes);
      end = check(format.open(bytes, null));
    } catch (DecodeException e) {
      fault = new Fault(e.reason(), e.path(), bytes.from + (int) e.offset());
    }
  }

  public @Nullable Fault fault() {
    return fault;
  }

  /** Returns the place after a sound value. */
  public int end() {
    return end;
  }

  /**
   * Returns the value as far as it can be read, or null if not even its start can. Reading its
   * contents throws nothing.
   */
  public @Nullable Node value(Padding padding) {
    return fault == null ? format.open(bytes, null) : Salvage.of(format, bytes, padding);
  }

  /** Does what an untyped read does, with the same paths in its errors, but keeps no value. */
  private int check(Node node) {
    if (node.keyAt != null) {
      return checkEntries(node, node.keyAt);
    }
    int reached = node.headEnd;
    for (int index = 0; ; index++) {
      try {
        Node child = node.next();
        if (child == null) {
          return reached + node.trailer;
        }
        reached = check(child);
      } catch (DecodeException e) {
        throw node.shape == Node.Shape.LIST && index != node.count ? e.atIndex(index) : e;
      }
    }
  }

  private int checkEntries(Node map, IntFunction<@Nullable Object> keyAt) {
    var keys = new DistinctKeys(map.count, keyAt);
    int reached = map.headEnd;
    for (Node key = map.next(); key != null; key = map.next()) {
      check(key);
      try {
        reached = check(requireNonNull(map.next()));
      } catch (DecodeException e) {
        throw e.atKey(keyAt.apply(key.start));
      }
      if (!keys.add(key.start)) {
        throw new DecodeException(
            "Duplicate map key " + Excerpt.of(keyAt.apply(key.start)), key.start - bytes.from);
      }
    }
    return reached + map.trailer;
  }
}
