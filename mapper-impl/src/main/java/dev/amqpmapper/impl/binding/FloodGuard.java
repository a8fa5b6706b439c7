package dev.amqpmapper.impl.binding;

import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.internal.collect.KeyTypes;
import dev.amqpmapper.internal.collect.OrderedMap;
import dev.amqpmapper.value.AmqpType;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a hash set or map from taking quadratic time when a sender picks keys whose hash codes
 * collide. The JDK does that itself only for comparable keys of one class.
 *
 * <p>Where the field is a plain {@code Set} or {@code Map} and the keys are AMQP values, the
 * entries move to an unmodifiable table with a hash of its own. Other floods are refused.
 */
public final class FloodGuard {
  /** The number of keys that are added before counting starts, and of collisions before a move. */
  public static final int UNGUARDED = 64;

  private final boolean mayMove;
  private final Map<Integer, Integer> keysByHash = new HashMap<>();
  private OrderedMap.@Nullable Builder<@Nullable Object, @Nullable Object> moved;

  private FloodGuard(boolean mayMove) {
    this.mayMove = mayMove;
  }

  /** Returns what makes the guards for a set or map, or null if it needs none. */
  static @Nullable Supplier<FloodGuard> supplier(JavaType container, JavaType key) {
    if (KeyTypes.isSimple(key.raw())
        || container.is(SortedSet.class)
        || container.is(SortedMap.class)) {
      return null;
    }
    boolean mayMove = container.raw() == Set.class || container.raw() == Map.class;
    return () -> new FloodGuard(mayMove);
  }

  /** Adds an entry, and returns false if its key was there already. */
  public static boolean putNew(
      Map<@Nullable Object, @Nullable Object> map, @Nullable Object key, @Nullable Object value) {
    int before = map.size();
    map.put(key, value);
    return map.size() != before;
  }

  boolean add(Collection<@Nullable Object> set, @Nullable Object key, long offset) {
    if (moved == null && mustMove(key, offset)) {
      moved = new OrderedMap.Builder<>(set.size());
      for (Object earlier : set) {
        moved.add(earlier, null, offset);
      }
    }
    return moved == null ? set.add(key) : moved.add(key, null, offset);
  }

  boolean put(
      Map<@Nullable Object, @Nullable Object> map,
      @Nullable Object key,
      @Nullable Object value,
      long offset) {
    if (moved == null && mustMove(key, offset)) {
      moved = new OrderedMap.Builder<>(map.size());
      for (Map.Entry<@Nullable Object, @Nullable Object> earlier : map.entrySet()) {
        moved.add(earlier.getKey(), earlier.getValue(), offset);
      }
    }
    return moved == null ? putNew(map, key, value) : moved.add(key, value, offset);
  }

  /** Returns the set or map that holds all the entries, given the one that was being filled. */
  Object result(Object filled) {
    if (moved == null) {
      return filled;
    }
    return filled instanceof Map ? moved.build() : moved.build().keySet();
  }

  private boolean mustMove(@Nullable Object key, long offset) {
    int collisions = keysByHash.merge(Objects.hashCode(key), 1, Integer::sum);
    if (collisions > OrderedMap.MAX_COLLISIONS) {
      throw OrderedMap.flooded(offset);
    }
    return collisions > UNGUARDED
        && mayMove
        && (AmqpType.of(key) != null || key instanceof Set || key instanceof ByteBuffer);
  }
}
