package dev.amqpmapper.impl.generation;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.internal.collect.OrderedMap;
import dev.amqpmapper.internal.text.Excerpt;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The rare paths of the code that is generated for one class. */
final class ObjectSupport<W, R> {
  private final ClassModel model;
  private final Wire<W, R> wire;
  private final Layout<W, R> layout;
  private final List<Slot<W, R>> slots;
  private final Map<String, Integer> indexByName = new HashMap<>();
  private final Set<Class<?>> harmlessSubclasses = ConcurrentHashMap.newKeySet();

  ObjectSupport(ClassModel model, Wire<W, R> wire, Layout<W, R> layout, List<Slot<W, R>> slots) {
    this.model = model;
    this.wire = wire;
    this.layout = layout;
    this.slots = slots;
    for (int i = 0; i < slots.size(); i++) {
      indexByName.put(slots.get(i).property().name(), i);
    }
  }

  /** Lets an object of another class be written as this one only if nothing of it is lost. */
  void checkClass(Object value) {
    Class<?> actual = value.getClass();
    Class<?> declared = model.type().raw();
    if (harmlessSubclasses.contains(actual)) {
      return;
    }
    if (!declared.isInstance(value)) {
      throw new EncodeException("Expected " + model.type() + " but found " + actual.getName());
    }
    String field = ClassModel.addedField(actual, declared);
    if (field != null || actual.isAnnotationPresent(AmqpComposite.class)) {
      String lost = field != null ? "its field " + field : "its own type";
      throw new EncodeException(
          "Writing "
              + JavaType.of(actual)
              + " as "
              + model.type()
              + " would lose "
              + lost
              + "; register it, or list it in @AmqpSubtypes");
    }
    harmlessSubclasses.add(actual);
  }

  void writeUnknown(W out, @Nullable Object unknown) {
    Layout.Keys<R> keys = layout.keys();
    if (keys != null && unknown instanceof Map<?, ?> entries) {
      for (Object key : entries.keySet()) {
        // A symbol differs from a string on the wire, but would be read as the same field.
        if (indexByName.containsKey(keys.nameOf(key))) {
          throw new EncodeException("Duplicate map key " + Excerpt.of(key));
        }
      }
    }
    try {
      if (unknown != null) {
        layout.writeUnknown(out, unknown);
      }
    } catch (RuntimeException e) {
      throw Failures.writing(e).inField(requireNonNull(model.unknownFields()).javaName());
    }
  }

  /**
   * Reads all the entries that are left, once the keys have stopped coming in the order of the
   * fields. Returns the values of the fields from {@code first} on, and last, the unknown entries.
   */
  @Nullable Object[] readUnordered(R in, int first) {
    // A recursive type comes through here at every level, so all else is kept out of this frame.
    var entries = new Unordered(in, first);
    for (int index = entries.nextField(); index >= 0; index = entries.nextField()) {
      entries.values[index] = slots.get(index).readBoxed(in, false);
    }
    return entries.finish();
  }

  /** The entries of one object that are out of order. */
  private final class Unordered {
    final @Nullable Object[] values = new Object[slots.size() + 1];
    private final boolean[] seen = new boolean[slots.size()];
    private final Layout.Keys<R> keys = requireNonNull(layout.keys());
    private final R in;
    private OrderedMap.@Nullable Builder<@Nullable Object, @Nullable Object> unknown;

    Unordered(R in, int first) {
      this.in = in;
      Arrays.fill(seen, 0, first, true);
    }

    /** Reads up to the value of the next known field and returns its index; at the end, -1. */
    int nextField() {
      while (keys.hasNext(in)) {
        long offset = wire.offset(in);
        Object key = keys.readKey(in);
        Integer index = indexByName.get(keys.nameOf(key));
        if (index == null ? !keep(key, offset) : seen[index]) {
          throw OrderedMap.duplicateKey(key, offset);
        } else if (index != null) {
          seen[index] = true;
          return index;
        }
      }
      return -1;
    }

    private boolean keep(@Nullable Object key, long offset) {
      unknown = unknown != null ? unknown : new OrderedMap.Builder<>(4);
      return unknown.add(key, readUnknownValue(keys, key, in), offset);
    }

    @Nullable Object[] finish() {
      for (int i = 0; i < seen.length; i++) {
        if (!seen[i]) {
          values[i] = slots.get(i).readBoxed(in, true);
        }
      }
      values[seen.length] = unknown == null ? Map.of() : unknown.build();
      return values;
    }
  }

  private @Nullable Object readUnknownValue(Layout.Keys<R> keys, @Nullable Object key, R in) {
    try {
      if (model.unknownFields() != null) {
        return keys.readValue(in);
      }
      keys.skipValue(in);
      return null;
    } catch (MapperException e) {
      throw e.atKey(key);
    }
  }

  /** Reads any entries after the last field's, and returns the unknown ones. */
  @Nullable Object finishKeys(R in, @Nullable Object @Nullable [] unordered, Layout.Keys<R> keys) {
    if (unordered != null) {
      return unordered[slots.size()];
    }
    return keys.hasNext(in) ? readUnordered(in, slots.size())[slots.size()] : Map.of();
  }

  RuntimeException creationFailed(Exception failure, long offset) {
    return new DecodeException(
        model.type() + " refused the values: " + Excerpt.ofFailure(failure), offset, failure);
  }
}
