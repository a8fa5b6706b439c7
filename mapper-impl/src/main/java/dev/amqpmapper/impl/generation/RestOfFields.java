package dev.amqpmapper.impl.generation;

import dev.amqpmapper.impl.binding.ObjectCodec;
import dev.amqpmapper.internal.bytes.Output;
import org.jspecify.annotations.Nullable;

/** Deals with the fields of an object that remain where its straight-line code has given up. */
public final class RestOfFields<W, R> {
  private final ObjectClasses<W, R> object;
  private final ObjectCodec<W, R> codec;
  private final Bridge<W, R> bridge;
  private final int kind;

  /** Its fields are final, so it is safe to publish in a race. */
  private @Nullable AnyOrder anyOrder;

  RestOfFields(ObjectClasses<W, R> object) {
    this.object = object;
    this.codec = object.codec();
    this.bridge = object.format().bridge();
    this.kind = object.frame().kind();
  }

  /**
   * Writes the fields from one on, which may pass the size limit, and sets {@link Output#nulls}.
   */
  public int write(Output out, int at, Object value, int first, int nulls, int depth) {
    int nullCode = object.format().nullCode();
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
      int from,
      int end,
      int size,
      int depth,
      @Nullable Object[] values,
      int done) {
    int at = from;
    long others = 0;
    if (codec.isByName() && done < Math.min(size, codec.slots().size())) {
      others = anyOrder().read(in, bytes, at, end, size, depth, values, done);
      at = in.position;
    }
    int read = done + Long.bitCount(others);
    if (read == values.length
        && read >= size
        && (others != 0 || !codec.isByName())
        && object.frame().endsAt(at, end)) {
      in.position = at;
      return;
    }
    int left = Math.max(0, size - read) * (codec.isByName() ? 2 : 1);
    R reader = bridge.lend(in, bytes, kind, at, end, depth, left);
    codec.readRest(reader, values, done, others, size);
    bridge.requireEnd(reader);
    bridge.reclaim(reader, in);
  }

  private AnyOrder anyOrder() {
    AnyOrder known = anyOrder;
    if (known == null) {
      known = new AnyOrder(object.afresh());
      anyOrder = known;
    }
    return known;
  }
}
