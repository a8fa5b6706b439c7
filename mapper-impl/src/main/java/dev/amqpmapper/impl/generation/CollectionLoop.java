package dev.amqpmapper.impl.generation;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.collect.FrozenList;
import dev.amqpmapper.internal.text.Excerpt;
import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The codec of a collection. {@link Loops} copies this class for each use. */
final class CollectionLoop<W, R> implements Codec<W, R> {
  private final Wire<W, R> wire;
  private final Container<W, R> container;
  private final Encoder<W, Object> encoder;
  private final Decoder<R> decoder;
  private final @Nullable Object absent;
  private final IntFunction<Collection<@Nullable Object>> collections;
  private final @Nullable Supplier<FloodGuard> guards;

  CollectionLoop(
      Wire<W, R> wire,
      Container<W, R> container,
      Encoder<W, Object> encoder,
      Decoder<R> decoder,
      @Nullable Object absent,
      IntFunction<Collection<@Nullable Object>> collections,
      @Nullable Supplier<FloodGuard> guards) {
    this.wire = wire;
    this.container = container;
    this.encoder = encoder;
    this.decoder = decoder;
    this.absent = absent;
    this.collections = collections;
    this.guards = guards;
  }

  @Override
  public void write(W out, Object value) {
    Collection<?> items = (Collection<?>) value;
    int size = items.size();
    container.beginWrite(out, size);
    int index = 0;
    try {
      // By index where that is cheap, since the JIT does not always get rid of an iterator.
      if (items instanceof RandomAccess && items instanceof List<?> list) {
        for (; index < size; index++) {
          writeElement(out, list.get(index));
        }
      } else {
        for (Object item : items) {
          writeElement(out, item);
          index++;
        }
      }
    } catch (RuntimeException e) {
      throw Failures.writing(e).atIndex(index);
    }
    if (index != size) {
      throw Failures.resized();
    }
    container.endWrite(out);
  }

  private void writeElement(W out, @Nullable Object item) {
    if (item == null) {
      wire.writeNull(out);
    } else {
      encoder.write(out, item);
    }
  }

  @Override
  public Object read(R in) {
    int size = container.beginRead(in);
    Collection<@Nullable Object> items = collections.apply(FrozenList.initialCapacity(size));
    FloodGuard guard = null;
    for (int index = 0; container.hasNext(in, index, size); index++) {
      long offset = wire.offset(in);
      try {
        Object item = wire.skipNull(in) ? absent : decoder.read(in);
        if (guards != null && index == FloodGuard.UNGUARDED) {
          guard = guards.get();
        }
        if (!(guard == null ? items.add(item) : guard.add(items, item, offset))) {
          throw new DecodeException("Duplicate element " + Excerpt.of(item) + " in a set", offset);
        }
      } catch (RuntimeException e) {
        throw Failures.filling(items, e, offset).atIndex(index);
      }
    }
    container.endRead(in);
    return guard == null ? items : guard.result(items);
  }
}
