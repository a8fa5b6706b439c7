package dev.amqpmapper.messaging;

import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a section of annotations, in order. They are indexed by text, since a sender could
 * slow a hash map down with colliding keys of two classes, which it cannot sort.
 */
final class AnnotationMap extends AbstractMap<Object, @Nullable Object> {
  private final Map<String, Entry<Object, @Nullable Object>> byText = new LinkedHashMap<>();

  /** Null, which Proton-J can send for a section, is empty. */
  private AnnotationMap(@Nullable Map<Object, @Nullable Object> entries) {
    if (entries == null) {
      return;
    }
    for (Entry<Object, @Nullable Object> entry : entries.entrySet()) {
      Object key = keyOf(entry.getKey());
      if (containsKey(key)) {
        throw new IllegalArgumentException(
            "The annotation " + Excerpt.of(key) + " occurs both as a string and as a symbol");
      }
      set(key, entry.getValue());
    }
  }

  /** Returns an unmodifiable copy, in which string keys are symbols. */
  static Map<Object, @Nullable Object> copyOf(@Nullable Map<Object, @Nullable Object> entries) {
    return Collections.unmodifiableMap(new AnnotationMap(entries));
  }

  /** Returns a copy with one entry added or replaced. */
  static Map<Object, @Nullable Object> with(
      Map<Object, @Nullable Object> entries, String name, @Nullable Object value) {
    var copy = new AnnotationMap(entries);
    copy.set(Symbol.of(name), value);
    return copy;
  }

  private static Object keyOf(@Nullable Object key) {
    if (key instanceof String name) {
      return Symbol.of(name);
    }
    if (key instanceof Symbol || key instanceof UnsignedLong) {
      return key;
    }
    throw new IllegalArgumentException(
        "An annotation's key must be a symbol or a ulong, but found " + Excerpt.of(key));
  }

  /** Anything that cannot be a key has the empty text, which no key has. */
  private static String textOf(@Nullable Object key) {
    if (key instanceof Symbol) {
      return ":" + key;
    }
    return key instanceof UnsignedLong ? key.toString() : "";
  }

  private void set(Object key, @Nullable Object value) {
    byText.put(textOf(key), new SimpleImmutableEntry<>(key, value));
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return byText.containsKey(textOf(key));
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    Entry<Object, @Nullable Object> entry = byText.get(textOf(key));
    return entry == null ? null : entry.getValue();
  }

  @Override
  public Set<Entry<Object, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return byText.size();
      }

      @Override
      public Iterator<Entry<Object, @Nullable Object>> iterator() {
        return byText.values().iterator();
      }
    };
  }
}
