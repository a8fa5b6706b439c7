package dev.amqpmapper.impl.binding;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.impl.model.Containers;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.internal.collect.FrozenList;
import dev.amqpmapper.internal.text.Excerpt;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The codec of a collection, an iterable or an array of objects.
 *
 * @param type the Java type
 * @param frame what is around the elements
 * @param element the elements
 * @param collections makes an empty collection, given a small hint of its size
 * @param guards makes the guard for a large set whose keys could be made to collide, if it is one
 */
public record CollectionCodec<W, R>(
    JavaType type,
    Frame<W, R> frame,
    Element<W, R> element,
    IntFunction<Collection<@Nullable Object>> collections,
    @Nullable Supplier<FloodGuard> guards)
    implements Codec<W, R> {

  @Override
  public Object shape() {
    return frame.shape();
  }

  @Override
  public void write(W out, Object value) {
    Collection<?> items = itemsOf(value);
    int size = items.size();
    frame.beginWrite(out, size);
    int index = 0;
    try {
      if (isIndexed(items)) {
        for (List<?> list = (List<?>) items; index < size; index++) {
          element.write(out, list.get(index));
        }
      } else {
        for (Object item : items) {
          element.write(out, item);
          index++;
        }
      }
    } catch (RuntimeException e) {
      throw Failures.writingElement(e, index);
    }
    Failures.requireSize(size, index);
    frame.endWrite(out);
  }

  private Collection<?> itemsOf(Object value) {
    if (type.raw().isArray()) {
      return Arrays.asList((Object[]) value);
    }
    return type.raw() == Iterable.class
        ? Containers.asCollection((Iterable<?>) value)
        : (Collection<?>) value;
  }

  /** Going by index makes no iterator, which the JIT does not always get rid of. */
  private static boolean isIndexed(Collection<?> items) {
    return items instanceof RandomAccess && items instanceof List;
  }

  @Override
  public Object read(R in) {
    int size = frame.beginRead(in);
    Collection<@Nullable Object> items = newCollection(size);
    FloodGuard guard = null;
    for (int index = 0; frame.hasNext(in, index, size); index++) {
      long offset = element.wire().offset(in);
      try {
        Object item = element.read(in);
        if (guards != null && index == FloodGuard.UNGUARDED) {
          guard = guards.get();
        }
        if (!(guard == null ? items.add(item) : guard.add(items, item, offset))) {
          throw duplicate(item, offset);
        }
      } catch (RuntimeException e) {
        throw readFailed(e, items, index, offset);
      }
    }
    frame.endRead(in);
    return guard == null ? valueOf(items) : guard.result(items);
  }

  /** Returns an empty collection for as many elements as the wire claims. */
  public Collection<@Nullable Object> newCollection(int claimed) {
    return collections.apply(FrozenList.initialCapacity(claimed));
  }

  /** Returns the value that a filled collection stands for. */
  public Object valueOf(Collection<?> items) {
    return type.raw().isArray() ? Containers.toArray(items, type.element().raw()) : items;
  }

  public static DecodeException duplicate(@Nullable Object item, long offset) {
    return new DecodeException("Duplicate element " + Excerpt.of(item) + " in a set", offset);
  }

  public static MapperException readFailed(
      Throwable failure, Object items, int index, long offset) {
    return Failures.filling(items, failure, offset).atIndex(index);
  }
}
