package dev.amqpmapper.jackson.common;

import dev.amqpmapper.stream.AmqpWriter;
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

  private record Entry(String name, MapKey key) {}

  private final @Nullable Entry[] entries = new Entry[1 << SLOT_BITS];

  void write(AmqpWriter out, String name) {
    int slot = (name.hashCode() * 0x9e3779b9) >>> (Integer.SIZE - SLOT_BITS);
    Entry entry = entries[slot];
    if (entry != null && entry.name.equals(name)) {
      out.writeKey(entry.key);
    } else {
      writeFromSecondSlot(out, name, entry == null ? slot : slot ^ 1);
    }
  }

  private void writeFromSecondSlot(AmqpWriter out, String name, int slot) {
    Entry entry = entries[slot];
    if (entry != null && entry.name.equals(name)) {
      out.writeKey(entry.key);
      return;
    }
    out.writeString(name);
    if (entry == null && name.length() <= MAX_LENGTH) {
      entries[slot] = new Entry(name, MapKey.of(name));
    }
  }
}
