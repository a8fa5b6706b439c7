package dev.amqpmapper.messaging;

import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes the unmodifiable maps that sections hold. Null, which Proton-J can send for one, is empty.
 */
final class Entries {
  /** Beyond this many keys of two classes, a sender could slow a hash map down with collisions. */
  private static final int FEW = 64;

  private static final Comparator<Object> ANY_KEY_ORDER =
      Comparator.comparing((Object key) -> key.getClass().getName())
          .thenComparing(Object::toString);

  private Entries() {}

  static Map<Object, @Nullable Object> annotations(
      @Nullable Map<Object, @Nullable Object> entries) {
    if (entries == null || entries.isEmpty()) {
      return Collections.emptyMap();
    }
    boolean floodable =
        entries.size() > FEW && entries.keySet().stream().anyMatch(UnsignedLong.class::isInstance);
    Map<Object, @Nullable Object> copy =
        floodable ? new TreeMap<>(ANY_KEY_ORDER) : new LinkedHashMap<>();
    for (Map.Entry<Object, @Nullable Object> entry : entries.entrySet()) {
      Object key = annotationKey(entry.getKey());
      if (copy.containsKey(key)) {
        throw new IllegalArgumentException(
            "The annotation " + Excerpt.of(key) + " occurs both as a string and as a symbol");
      }
      copy.put(key, entry.getValue());
    }
    return Collections.unmodifiableMap(copy);
  }

  private static Object annotationKey(@Nullable Object key) {
    if (key instanceof String name) {
      return Symbol.of(name);
    }
    if (key instanceof Symbol || key instanceof UnsignedLong) {
      return key;
    }
    throw new IllegalArgumentException(
        "An annotation's key must be a symbol or a ulong, but found " + Excerpt.of(key));
  }

  static Map<String, @Nullable Object> properties(@Nullable Map<String, @Nullable Object> entries) {
    if (entries == null || entries.isEmpty()) {
      return Collections.emptyMap();
    }
    Map<String, @Nullable Object> copy = new LinkedHashMap<>(entries);
    if (copy.containsKey(null)) {
      throw new IllegalArgumentException("An application property's key must not be null");
    }
    return Collections.unmodifiableMap(copy);
  }

  static <K> Map<K, @Nullable Object> with(
      Map<K, @Nullable Object> entries, K key, @Nullable Object value) {
    Map<K, @Nullable Object> copy = new LinkedHashMap<>(entries);
    copy.put(key, value);
    return copy;
  }
}
