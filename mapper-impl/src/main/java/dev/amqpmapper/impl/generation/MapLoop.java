package dev.amqpmapper.impl.generation;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.collect.KeyTypes;
import dev.amqpmapper.internal.collect.OrderedMap;
import java.util.HashSet;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The codec of a map. {@link Loops} copies this class for each use. */
final class MapLoop<W, R> implements Codec<W, R> {
  private final Wire<W, R> wire;
  private final Container<W, R> container;
  private final Codec<W, R> keys;
  private final Codec<W, R> values;
  private final @Nullable Object absentKey;
  private final @Nullable Object absentValue;
  private final Supplier<Map<@Nullable Object, @Nullable Object>> maps;
  private final @Nullable Supplier<FloodGuard> guards;

  MapLoop(
      Wire<W, R> wire,
      Container<W, R> container,
      Codec<W, R> keys,
      Codec<W, R> values,
      @Nullable Object absentKey,
      @Nullable Object absentValue,
      Supplier<Map<@Nullable Object, @Nullable Object>> maps,
      @Nullable Supplier<FloodGuard> guards) {
    this.wire = wire;
    this.container = container;
    this.keys = keys;
    this.values = values;
    this.absentKey = absentKey;
    this.absentValue = absentValue;
    this.maps = maps;
    this.guards = guards;
  }

  @Override
  public void write(W out, Object value) {
    Map<?, ?> map = (Map<?, ?>) value;
    if (!KeyTypes.keysDifferByEquals(map) && new HashSet<>(map.keySet()).size() != map.size()) {
      throw new EncodeException("The identity map has keys that are equal");
    }
    int left = map.size();
    container.beginWrite(out, left);
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object key = entry.getKey();
      Object item = entry.getValue();
      try {
        // Not through one helper: each call site keeps a profile of its own.
        if (key == null) {
          wire.writeNull(out);
        } else {
          keys.write(out, key);
        }
        if (item == null) {
          wire.writeNull(out);
        } else {
          values.write(out, item);
        }
      } catch (RuntimeException e) {
        throw Failures.writing(e).atKey(key);
      }
      left--;
    }
    if (left != 0) {
      throw Failures.resized();
    }
    container.endWrite(out);
  }

  @Override
  public Object read(R in) {
    int size = container.beginRead(in);
    Map<@Nullable Object, @Nullable Object> map = maps.get();
    FloodGuard guard = null;
    for (int index = 0; container.hasNext(in, index, size); index++) {
      long offset = wire.offset(in);
      Object key = wire.skipNull(in) ? absentKey : keys.read(in);
      boolean added;
      try {
        Object item = wire.skipNull(in) ? absentValue : values.read(in);
        if (guards != null && index == FloodGuard.UNGUARDED) {
          guard = guards.get();
        }
        added =
            guard == null ? FloodGuard.putNew(map, key, item) : guard.put(map, key, item, offset);
      } catch (RuntimeException e) {
        throw Failures.filling(map, e, offset).atKey(key);
      }
      if (!added) {
        throw OrderedMap.duplicateKey(key, offset);
      }
    }
    container.endRead(in);
    return guard == null ? map : guard.result(map);
  }
}
