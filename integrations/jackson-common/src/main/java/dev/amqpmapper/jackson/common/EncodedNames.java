package dev.amqpmapper.jackson.common;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.stream.MapKey;
import org.jspecify.annotations.Nullable;

/**
 * Names encoded once, each under the name that came before it in an object. A name is never entered
 * under a run that has it already, so the names of an object that follows a run are distinct.
 *
 * <p>A name keeps its slot for good, so keys that never repeat cost a bounded number of encodings
 * and then merely miss. Threads read without a lock, since an entry is immutable.
 */
final class EncodedNames {
  private static final int SLOT_BITS = 12;
  private static final int MAX_LENGTH = 64;

  /** The run of no names. Any other run goes by the slot of its last. */
  static final int START = 1 << SLOT_BITS;

  /** A name, the run that comes before it, and the run that it ends. */
  record Entry(String name, MapKey key, int before, int run) {
    @SuppressWarnings("ReferenceEquality")
    private boolean is(int previous, String text) {
      return name == text && before == previous;
    }

    private boolean isLike(int previous, String text) {
      return before == previous && name.equals(text);
    }
  }

  private final @Nullable Entry[] entries = new Entry[START];

  /** Returns the entry of this very string, which is how a property's name comes each time. */
  @Nullable Entry find(int run, String name) {
    int slot = slot(run, name);
    Entry entry = entries[slot];
    if (entry != null && !entry.is(run, name)) {
      entry = entries[slot ^ 1];
    }
    return entry != null && entry.is(run, name) ? entry : null;
  }

  /** Returns the entry of an equal name, or else a new one if it is distinct and there is room. */
  @Nullable Entry findOrAdd(int run, String name) {
    int slot = slot(run, name);
    Entry entry = entries[slot];
    if (entry != null && !entry.isLike(run, name)) {
      slot ^= 1;
      entry = entries[slot];
    }
    if (entry == null && name.length() <= MAX_LENGTH && !has(run, name)) {
      entry = claim(new Entry(name, MapKey.of(name), run, slot));
    }
    return entry != null && entry.isLike(run, name) ? entry : null;
  }

  /** Returns the last name of a run that this thread has followed. */
  Entry last(int run) {
    return requireNonNull(entries[run]);
  }

  private boolean has(int run, String name) {
    for (int at = run; at != START; at = last(at).before) {
      if (last(at).name.equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Runs go by their slots, so no thread may replace an entry. */
  private synchronized @Nullable Entry claim(Entry entry) {
    if (entries[entry.run] == null) {
      entries[entry.run] = entry;
    }
    return entries[entry.run];
  }

  private static int slot(int run, String name) {
    return ((name.hashCode() + run) * 0x9e3779b9) >>> (Integer.SIZE - SLOT_BITS);
  }
}
