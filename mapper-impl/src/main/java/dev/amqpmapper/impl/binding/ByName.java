package dev.amqpmapper.impl.binding;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.internal.collect.OrderedMap;
import dev.amqpmapper.internal.text.Excerpt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fields by name. They are expected in the order that we write them, and read in any. */
final class ByName<W, R> implements Layout<W, R> {
  private final Wire<W, R> wire;
  private final Frame<W, R> frame;
  private final Keys<W, R> keys;
  private final boolean keepsUnknown;
  private final List<Slot<W, R>> slots;
  private final Map<String, Integer> indexByName = new HashMap<>();

  ByName(Binder<W, R> binder, ClassModel model, Frame<W, R> frame, Keys<W, R> keys) {
    this.wire = binder.wire();
    this.frame = frame;
    this.keys = keys;
    this.keepsUnknown = model.unknownFields() != null;
    List<Slot<W, R>> bound = new ArrayList<>();
    for (Property property : model.properties()) {
      Keys.Key<W, R> key = keys.keyOf(property);
      Codec<W, R> codec = keys.afterKey(property, binder.bind(property));
      bound.add(Slots.of(binder, property, codec, key, 0, true));
    }
    if (keys.sorted()) {
      bound.sort(Comparator.comparing(slot -> keyOf(slot).bytes(), Arrays::compareUnsigned));
    }
    this.slots = List.copyOf(bound);
    for (Slot<W, R> slot : slots) {
      indexByName.put(slot.property().name(), indexByName.size());
    }
  }

  private Keys.Key<W, R> keyOf(Slot<W, R> slot) {
    return requireNonNull(slot.key());
  }

  @Override
  public List<Slot<W, R>> slots() {
    return slots;
  }

  @Override
  public int size() {
    return slots.size();
  }

  /** Refuses unknown entries if one would be read as a field, as a symbol for a string would. */
  void requireNoField(Map<?, ?> unknown) {
    for (Object key : unknown.keySet()) {
      if (indexByName.containsKey(keys.nameOf(key))) {
        throw new EncodeException("Duplicate map key " + Excerpt.of(key));
      }
    }
  }

  @Override
  public void writeUnknown(W out, Object unknown) {
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) unknown).entrySet()) {
      keys.writeEntry(out, entry.getKey(), entry.getValue());
    }
  }

  @Override
  public void readRest(R in, @Nullable Object[] values, int done, long others, int size) {
    // A recursive type comes through here at every level, so all else is kept out of this frame.
    var entries = new Entries(in, done, others, size);
    for (int index = entries.nextField(); index >= 0; index = entries.nextField()) {
      Slot<W, R> slot = slots.get(index);
      long offset = wire.offset(in);
      try {
        values[index] = slot.valueOf(wire.skipNull(in) ? null : slot.codec().read(in), offset);
      } catch (RuntimeException e) {
        throw slot.readFailed(e, offset);
      }
    }
    entries.finish(values);
  }

  /** The entries of one object. */
  private final class Entries {
    private final R in;
    private final int size;
    private final boolean[] seen = new boolean[slots.size()];
    private int count;

    /** The field after the latest, whose key most likely comes next. */
    private int expected;

    private OrderedMap.@Nullable Builder<@Nullable Object, @Nullable Object> unknown;

    Entries(R in, int done, long others, int size) {
      this.in = in;
      this.size = size;
      this.count = done + Long.bitCount(others);
      this.expected = done;
      Arrays.fill(seen, 0, done, true);
      for (long left = others; left != 0; left &= left - 1) {
        seen[Long.numberOfTrailingZeros(left)] = true;
      }
    }

    /** Reads up to the value of the next known field and returns its index; at the end, -1. */
    int nextField() {
      while (frame.hasNext(in, count++, size)) {
        boolean inOrder =
            expected < seen.length && !seen[expected] && keyOf(slots.get(expected)).skip(in);
        int index = inOrder ? expected : readKey();
        if (index >= 0) {
          seen[index] = true;
          expected = index + 1;
          return index;
        }
      }
      return -1;
    }

    /** Reads a key and returns the index of its field; or reads the whole entry, and returns -1. */
    private int readKey() {
      long offset = wire.offset(in);
      Object key = keys.readKey(in);
      Integer index = indexByName.get(keys.nameOf(key));
      if (index == null ? !keep(key, offset) : seen[index]) {
        throw OrderedMap.duplicateKey(key, offset);
      }
      return index == null ? -1 : index;
    }

    /** Returns false if the key has come before. */
    private boolean keep(@Nullable Object key, long offset) {
      Object value = null;
      try {
        if (keepsUnknown) {
          value = keys.readValue(in);
        } else {
          keys.skipValue(in);
        }
      } catch (MapperException e) {
        throw e.atKey(key);
      }
      unknown = unknown != null ? unknown : new OrderedMap.Builder<>(4);
      return unknown.add(key, value, offset);
    }

    void finish(@Nullable Object[] values) {
      for (int i = 0; i < seen.length; i++) {
        if (!seen[i]) {
          long offset = wire.offset(in);
          try {
            values[i] = slots.get(i).valueOf(null, offset);
          } catch (RuntimeException e) {
            throw slots.get(i).readFailed(e, offset);
          }
        }
      }
      if (keepsUnknown) {
        values[seen.length] = unknown == null ? Map.of() : unknown.build();
      }
    }
  }
}
