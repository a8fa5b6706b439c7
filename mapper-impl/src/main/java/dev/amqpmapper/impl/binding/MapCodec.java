package dev.amqpmapper.impl.binding;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.internal.collect.KeyTypes;
import dev.amqpmapper.internal.collect.OrderedMap;
import java.util.HashSet;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The codec of a map.
 *
 * @param frame what is around the entries
 * @param keys the keys
 * @param values the values
 * @param maps makes an empty map
 * @param guards makes the guard for a large map whose keys could be made to collide, if it is one
 */
public record MapCodec<W, R>(
    Frame<W, R> frame,
    Element<W, R> keys,
    Element<W, R> values,
    Supplier<Map<@Nullable Object, @Nullable Object>> maps,
    @Nullable Supplier<FloodGuard> guards)
    implements Codec<W, R> {

  @Override
  public Object shape() {
    return frame.shape();
  }

  @Override
  public void write(W out, Object value) {
    Map<?, ?> map = (Map<?, ?>) value;
    if (!KeyTypes.keysDifferByEquals(map) && new HashSet<>(map.keySet()).size() != map.size()) {
      throw new EncodeException("The identity map has keys that are equal");
    }
    int size = map.size();
    frame.beginWrite(out, size);
    int count = 0;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object key = entry.getKey();
      Object item = entry.getValue();
      try {
        keys.write(out, key);
        values.write(out, item);
      } catch (RuntimeException e) {
        throw writeFailed(e, key);
      }
      count++;
    }
    Failures.requireSize(size, count);
    frame.endWrite(out);
  }

  @Override
  public Object read(R in) {
    int size = frame.beginRead(in);
    Map<@Nullable Object, @Nullable Object> map = maps.get();
    FloodGuard guard = null;
    for (int index = 0; frame.hasNext(in, index, size); index++) {
      long offset = keys.wire().offset(in);
      Object key = keys.read(in);
      boolean added;
      try {
        Object item = values.read(in);
        if (guards != null && index == FloodGuard.UNGUARDED) {
          guard = guards.get();
        }
        added =
            guard == null ? FloodGuard.putNew(map, key, item) : guard.put(map, key, item, offset);
      } catch (RuntimeException e) {
        throw readFailed(e, map, key, offset);
      }
      if (!added) {
        throw OrderedMap.duplicateKey(key, offset);
      }
    }
    frame.endRead(in);
    return guard == null ? map : guard.result(map);
  }

  public static MapperException writeFailed(Throwable failure, @Nullable Object key) {
    return Failures.writing(failure).atKey(key);
  }

  public static MapperException readFailed(
      Throwable failure, Object map, @Nullable Object key, long offset) {
    return Failures.filling(map, failure, offset).atKey(key);
  }
}
