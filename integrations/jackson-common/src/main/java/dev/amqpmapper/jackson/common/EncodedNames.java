package dev.amqpmapper.jackson.common;

import dev.amqpmapper.stream.MapKey;
import org.jspecify.annotations.Nullable;

/**
 * Property names encoded once. A name keeps its slot for good, so keys that never repeat cost a
 * bounded number of encodings and then merely miss. Threads race for slots harmlessly, since an
 * entry is immutable.
 */
final class EncodedNames {
  private static final int SLOT_BITS = 11;
  private static final int MAX_LENGTH = 64;

  private record Entry(String name, MapKey key) {
    @SuppressWarnings("ReferenceEquality")
    boolean isOf(String text) {
      return name == text;
    }
  }

  private final @Nullable Entry[] entries = new Entry[1 << SLOT_BITS];

  /** Returns the key of this very string, which is how a property's name comes each time. */
  @Nullable MapKey find(String name, int hash) {
    int slot = slot(hash);
    Entry entry = entries[slot];
    if (entry != null && !entry.isOf(name)) {
      entry = entries[slot ^ 1];
    }
    return entry != null && entry.isOf(name) ? entry.key : null;
  }

  /** Returns the key of an equal name, or else a new key if there is room for it. */
  @Nullable MapKey findOrAdd(String name) {
    int slot = slot(name.hashCode());
    Entry entry = entries[slot];
    if (entry != null && !entry.name.equals(name)) {
      slot ^= 1;
      entry = entries[slot];
    }
    if (entry == null && name.length() <= MAX_LENGTH) {
      entry = new Entry(name, MapKey.of(name));
      entries[slot] = entry;
    }
    return entry != null && entry.name.equals(name) ? entry.key : null;
  }

  private static int slot(int hash) {
    return (hash * 0x9e3779b9) >>> (Integer.SIZE - SLOT_BITS);
  }
}
