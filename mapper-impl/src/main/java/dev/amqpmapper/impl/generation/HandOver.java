package dev.amqpmapper.impl.generation;

import dev.amqpmapper.impl.binding.ObjectCodec;
import dev.amqpmapper.impl.binding.Part;
import dev.amqpmapper.internal.bytes.Output;
import org.jspecify.annotations.Nullable;

/**
 * Gives the general path one value that generated code has declined, and takes the position back.
 *
 * @param bridge the format's bridge
 * @param kind the {@linkplain DirectFrame#kind kind} of the container that the value is in
 * @param part the field or element
 */
public record HandOver<W, R>(Bridge<W, R> bridge, int kind, Part<W, R> part) {
  /** Writes a value after {@code count} others, and returns the position after it. */
  public int write(Output out, int at, @Nullable Object value, int count, int depth) {
    W writer = bridge.lend(out, kind, at, depth, count);
    part.write(writer, value);
    return bridge.reclaim(writer);
  }

  /** Reads the first of the {@code left} values that remain in the container. */
  public @Nullable Object read(Source in, byte[] bytes, int at, int end, int left, int depth) {
    R reader = bridge.lend(in, bytes, kind, at, end, depth, left);
    Object value = part.read(reader);
    bridge.reclaim(reader, in);
    return value;
  }

  /** Has the general path say what is wrong with a container that does not end where it should. */
  public void requireEnd(Source in, byte[] bytes, int at, int end, int depth) {
    R reader = bridge.lend(in, bytes, kind, at, end, depth, 0);
    bridge.requireEnd(reader);
    bridge.reclaim(reader, in);
  }

  /**
   * Gives the general path the rest of an object whose fields do not come as they are written.
   *
   * @param bridge the format's bridge
   * @param kind the kind of the object's frame
   * @param codec the object's codec
   */
  public record Rest<W, R>(Bridge<W, R> bridge, int kind, ObjectCodec<W, R> codec) {
    /** Reads what follows the {@code done} fields that are among the values already. */
    public void read(
        Source in,
        byte[] bytes,
        int at,
        int end,
        int size,
        int depth,
        @Nullable Object[] values,
        int done) {
      int left = Math.max(0, size - done) * (codec.isByName() ? 2 : 1);
      R reader = bridge.lend(in, bytes, kind, at, end, depth, left);
      codec.readRest(reader, values, done, size);
      bridge.requireEnd(reader);
      bridge.reclaim(reader, in);
    }
  }
}
