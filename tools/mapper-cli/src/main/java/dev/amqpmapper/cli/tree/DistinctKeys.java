package dev.amqpmapper.cli.tree;

import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.Described;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds a repeated key in a map. It keeps only where each key starts, and reads it again to compare
 * it, since a set of the keys themselves would take ten times the memory of the map's bytes.
 */
final class DistinctKeys {
  /** Unpredictable, so that no input can make its keys collide. */
  private static final long MULTIPLIER = ThreadLocalRandom.current().nextLong() | 1;

  private final int claimed;
  private final IntFunction<@Nullable Object> keyAt;

  /** A hash table of places, each plus one, so that zero is an empty slot. */
  private int[] slots = new int[8];

  private int size;

  DistinctKeys(int claimed, IntFunction<@Nullable Object> keyAt) {
    this.claimed = claimed;
    this.keyAt = keyAt;
  }

  /** Adds the key that starts at a place, and returns whether it is new. */
  boolean add(int place) {
    if (4L * ++size > 3L * slots.length) {
      grow();
    }
    return insert(place + 1);
  }

  /** A claimed count may be a lie, so it is believed only once a part of it has come. */
  private void grow() {
    int[] old = slots;
    long room = claimed >= size && claimed <= 32L * size ? claimed : 2L * size;
    slots = new int[(int) (room * 4 / 3 + 2)];
    for (int entry : old) {
      if (entry != 0) {
        insert(entry);
      }
    }
  }

  private boolean insert(int entry) {
    Object key = keyAt.apply(entry - 1);
    int slot = Math.floorMod(hash(key), slots.length);
    for (; slots[slot] != 0; slot = (slot + 1) % slots.length) {
      if (Objects.equals(key, keyAt.apply(slots[slot] - 1))) {
        return false;
      }
    }
    slots[slot] = entry;
    return true;
  }

  private static int hash(@Nullable Object key) {
    // Equal maps can print differently, and so can whatever holds one.
    boolean compound =
        key instanceof Map
            || key instanceof List
            || key instanceof Described
            || key instanceof AmqpArray;
    long hash = Objects.hashCode(key) * MULTIPLIER;
    String text = compound ? "." : String.valueOf(key);
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ (hash >>> 32) ^ text.charAt(i)) * MULTIPLIER;
    }
    return (int) (hash >>> 32);
  }
}
