package dev.amqpmapper.impl.binding;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.Property;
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
  final Wire<W, R> wire;
  final Frame<W, R> frame;
  final Keys<W, R> keys;
  final boolean keepsUnknown;
  final boolean refusesUnknown;
  private final List<Slot<W, R>> slots;
  private final Map<String, Integer> indexByName = new HashMap<>();
  final Spellings<Integer> spellings = new Spellings<>();

  ByName(Binder<W, R> binder, ClassModel model, Frame<W, R> frame, Keys<W, R> keys) {
    this.wire = binder.wire();
    this.frame = frame;
    this.keys = keys;
    this.keepsUnknown = model.unknownFields() != null;
    this.refusesUnknown = binder.settings().failOnUnknownFields() && !keepsUnknown;
    List<Slot<W, R>> bound = new ArrayList<>();
    for (Property property : model.properties()) {
      bound.add(Slots.named(binder, property, keys));
    }
    if (keys.sorted()) {
      bound.sort(Comparator.comparing(slot -> keyOf(slot).bytes(), Arrays::compareUnsigned));
    }
    this.slots = List.copyOf(bound);
    for (Slot<W, R> slot : slots) {
      spellings.add(slot.property().name(), slot.property().aliases(), indexByName.size());
      indexByName.put(slot.property().name(), indexByName.size());
    }
  }

  Keys.Key<W, R> keyOf(Slot<W, R> slot) {
    return requireNonNull(slot.key());
  }

  /** Returns the index of the field that has exactly this name, or null. */
  @Nullable Integer indexOf(@Nullable String name) {
    return indexByName.get(name);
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
    var entries = new Entries<>(this, in, done, others, size);
    for (int index = entries.nextField(); index >= 0; index = entries.nextField()) {
      Slot<W, R> slot = slots.get(index);
      long offset = wire.offset(in);
      try {
        values[index] =
            slot.valueOf(wire.skipNull(in, slot.codec()) ? null : slot.codec().read(in), offset);
      } catch (RuntimeException e) {
        entries.failed(index, slot.readFailed(e, offset));
      }
    }
    entries.finish(values);
  }
}
