package dev.amqpmapper.internal.collect;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.text.Excerpt;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The map that untyped reads return: unmodifiable, in wire order, with null allowed as key and
 * value, and fast whatever keys a sender picks.
 */
public final class OrderedMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * The most keys that may share a hash: beyond it, filling any hash table takes quadratic time.
   */
  public static final int MAX_COLLISIONS = 1024;

  private static final int MAX_INITIAL_CAPACITY = 64;

  /** A map of up to this many strings has no slots: searching it is faster than hashing them. */
  private static final int FEW = 16;

  private static final long[] NO_SLOTS = {};

  /** Keys and values in turn. */
  private transient @Nullable Object[] entries;

  /**
   * Each used slot has a key's hash in its high half and the entry's number, from 1, in its low.
   */
  private long[] slots = NO_SLOTS;

  /**
   * While there are no slots: a bit for each key's {@code hashCode}, so that few keys need
   * comparing.
   */
  private long seen;

  private int size;
  private int seededHash;
  private int hashCode;

  private OrderedMap(int capacity) {
    this(new Object[2 * capacity]);
  }

  private OrderedMap(@Nullable Object[] entries) {
    this.entries = entries;
  }

  private static int slotCount(int capacity) {
    return Integer.highestOneBit(3 * capacity);
  }

  /** Fills one map. */
  public static final class Builder<K extends @Nullable Object, V extends @Nullable Object> {
    private final OrderedMap<K, V> map;

    /** Creates a builder; {@code sizeHint} may come from the wire, and is not trusted. */
    public Builder(int sizeHint) {
      map = new OrderedMap<>(Math.max(1, Math.min(sizeHint, MAX_INITIAL_CAPACITY)));
    }

    /**
     * Adds an entry whose key started at {@code offset}; returns false if the key is already there.
     */
    public boolean add(@Nullable K key, @Nullable V value, long offset) {
      return map.add(key, value, offset);
    }

    /** Returns the map. The builder must not be used afterwards. */
    public Map<K, V> build() {
      return map;
    }
  }

  /** Returns a map's entries as one of these, which it may be already. */
  public static <K extends @Nullable Object, V extends @Nullable Object> OrderedMap<K, V> copyOf(
      Map<K, V> source) {
    if (source instanceof OrderedMap<K, V> ordered) {
      return ordered;
    }
    var copy = new OrderedMap<K, V>(Math.max(1, source.size()));
    for (Entry<K, V> entry : source.entrySet()) {
      copy.set(entry.getKey(), entry.getValue());
    }
    return copy;
  }

  /** Returns a copy in which a key has a value; a new key comes last. */
  public OrderedMap<K, V> with(K key, V value) {
    var copy = new OrderedMap<K, V>(Arrays.copyOf(entries, 2 * size + 2, Object[].class));
    copy.size = size;
    copy.seen = seen;
    for (int i = 0; slots != NO_SLOTS && i < size; i++) {
      copy.claimSlot(keyAt(i), i, 0);
    }
    copy.set(key, value);
    return copy;
  }

  private void set(K key, V value) {
    if (!add(key, value, 0)) {
      entries[2 * indexOf(key) + 1] = value;
    }
  }

  /** Returns the error for a key that occurs twice. */
  public static DecodeException duplicateKey(@Nullable Object key, long offset) {
    return new DecodeException("Duplicate map key " + Excerpt.of(key), offset);
  }

  /** Returns the error for more than {@link #MAX_COLLISIONS} keys with one hash. */
  public static DecodeException flooded(long offset) {
    return new DecodeException(
        "More than " + MAX_COLLISIONS + " keys have the same hash code", offset);
  }

  private boolean add(@Nullable K key, @Nullable V value, long offset) {
    if (2 * size == entries.length) {
      grow();
    }
    if (slots == NO_SLOTS && size < FEW && key instanceof String text) {
      long bit = 1L << text.hashCode();
      if ((seen & bit) != 0 && search(text) >= 0) {
        return false;
      }
      seen |= bit;
    } else if (!claimSlot(key, size, offset)) {
      return false;
    }
    entries[2 * size] = key;
    entries[2 * size + 1] = value;
    size++;
    return true;
  }

  private int search(String key) {
    // Counted so that the JIT does not unroll it, which would cost more than these few rounds.
    for (int i = 0; size - i > 0; i++) {
      if (key.equals(keyAt(i))) {
        return i;
      }
    }
    return -1;
  }

  /** Gives the entry at a position its slot, unless another has the same key. */
  private boolean claimSlot(@Nullable Object key, int index, long offset) {
    if (slots == NO_SLOTS) {
      slots = new long[slotCount(entries.length / 2)];
      for (int earlier = 0; earlier < index; earlier++) {
        claimSlot(keyAt(earlier), earlier, offset);
      }
    }
    int hash = SeededHash.of(key);
    int collisions = 0;
    int mask = slots.length - 1;
    int i = hash & mask;
    for (; slots[i] != 0; i = (i + 1) & mask) {
      if ((int) (slots[i] >>> 32) == hash) {
        if (Objects.equals(key, keyAt((int) slots[i] - 1))) {
          return false;
        }
        if (++collisions == MAX_COLLISIONS) {
          throw flooded(offset);
        }
      }
    }
    slots[i] = (long) hash << 32 | (index + 1);
    return true;
  }

  private void grow() {
    entries = Arrays.copyOf(entries, 2 * entries.length);
    if (slots == NO_SLOTS) {
      return;
    }
    long[] old = slots;
    slots = new long[slotCount(entries.length / 2)];
    int mask = slots.length - 1;
    for (long slot : old) {
      if (slot != 0) {
        int i = (int) (slot >>> 32) & mask;
        while (slots[i] != 0) {
          i = (i + 1) & mask;
        }
        slots[i] = slot;
      }
    }
  }

  private int indexOf(@Nullable Object key) {
    if (slots == NO_SLOTS) {
      return key instanceof String text ? search(text) : -1;
    }
    int hash = SeededHash.of(key);
    int mask = slots.length - 1;
    for (int i = hash & mask; slots[i] != 0; i = (i + 1) & mask) {
      int index = (int) slots[i] - 1;
      if ((int) (slots[i] >>> 32) == hash && Objects.equals(key, keyAt(index))) {
        return index;
      }
    }
    return -1;
  }

  /** Returns the key of the entry at a position, for loops that allocate nothing. */
  @SuppressWarnings("unchecked")
  public @Nullable K keyAt(int index) {
    return (K) entries[2 * index];
  }

  /** Returns the value of the entry at a position. */
  @SuppressWarnings("unchecked")
  public @Nullable V valueAt(int index) {
    return (V) entries[2 * index + 1];
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return indexOf(key) >= 0;
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    int index = indexOf(key);
    return index < 0 ? null : valueAt(index);
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return size;
      }

      @Override
      public Iterator<Entry<K, V>> iterator() {
        return new Iterator<>() {
          private int next;

          @Override
          public boolean hasNext() {
            return next < size;
          }

          @Override
          public Entry<K, V> next() {
            if (!hasNext()) {
              throw new NoSuchElementException();
            }
            int index = next++;
            return new SimpleImmutableEntry<>(keyAt(index), valueAt(index));
          }
        };
      }
    };
  }

  /** Kept, so that maps nested as keys are not hashed again at every level. */
  int seededHash() {
    if (seededHash == 0) {
      seededHash = SeededHash.ofEntries(this);
    }
    return seededHash;
  }

  /**
   * Looks each key up once: the inherited method looks twice, which nested keys make exponential.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Map<?, ?> map) || map.size() != size) {
      return false;
    }
    if (map instanceof OrderedMap<?, ?> ordered) {
      for (int i = 0; i < size; i++) {
        int index = ordered.indexOf(keyAt(i));
        if (index < 0 || !Objects.equals(valueAt(i), ordered.valueAt(index))) {
          return false;
        }
      }
      return true;
    }
    return super.equals(map);
  }

  @Override
  public int hashCode() {
    if (hashCode == 0) {
      hashCode = super.hashCode();
    }
    return hashCode;
  }

  /** Its hash codes are of no use in another JVM. */
  private Object writeReplace() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(this));
  }
}
