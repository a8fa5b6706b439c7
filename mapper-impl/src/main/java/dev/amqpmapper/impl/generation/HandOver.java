package dev.amqpmapper.impl.generation;

import dev.amqpmapper.impl.binding.Place;
import dev.amqpmapper.internal.bytes.Output;
import org.jspecify.annotations.Nullable;

/**
 * Gives the general path one value that generated code has declined, and takes the position back.
 *
 * @param bridge the format's bridge
 * @param kind the {@linkplain DirectFrame#kind kind} of the container that the value is in
 * @param place the field or element
 */
public record HandOver<W, R>(Bridge<W, R> bridge, int kind, Place<W, R> place) {
  /** Writes a value after {@code count} others, and returns the position after it. */
  public int write(Output out, int at, @Nullable Object value, int count, int depth) {
    W writer = bridge.lend(out, kind, at, depth, count);
    place.write(writer, value);
    return bridge.reclaim(writer);
  }

  /** Reads the first of the {@code left} values that remain in the container. */
  public @Nullable Object read(Source in, byte[] bytes, int at, int end, int left, int depth) {
    R reader = bridge.lend(in, bytes, kind, at, end, depth, left);
    Object value = place.read(reader);
    bridge.reclaim(reader, in);
    return value;
  }

  /** Has the general path say what is wrong with a container that does not end where it should. */
  public void requireEnd(Source in, byte[] bytes, int at, int end, int depth) {
    R reader = bridge.lend(in, bytes, kind, at, end, depth, 0);
    bridge.requireEnd(reader);
    bridge.reclaim(reader, in);
  }
}
