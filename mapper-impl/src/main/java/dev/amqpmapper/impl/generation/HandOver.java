package dev.amqpmapper.impl.generation;

import dev.amqpmapper.impl.binding.ObjectCodec;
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

  /**
   * Gives the general path the rest of an object's fields.
   *
   * @param bridge the format's bridge
   * @param kind the kind of the object's frame
   * @param nullCode the byte that is a null
   * @param codec the object's codec
   */
  public record Rest<W, R>(Bridge<W, R> bridge, int kind, int nullCode, ObjectCodec<W, R> codec) {
    /**
     * Writes the fields from one on, which may pass the size limit, and sets {@link Output#nulls}.
     */
    public int write(Output out, int at, Object value, int first, int nulls, int depth) {
      int end = at;
      int run = nulls;
      for (int i = first; i < codec.slots().size(); i++) {
        int start = end;
        W writer = bridge.lend(out, kind, start, depth, codec.valuesBefore(i));
        codec.writeField(writer, value, i);
        end = bridge.reclaim(writer);
        run = Steps.countNulls(out, start, end, codec.slots().get(i).gap() + 1, nullCode, run);
      }
      out.nulls = codec.isByName() ? 0 : run;
      return end;
    }

    /** Reads what follows the {@code done} fields that came in order and are among the values. */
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
