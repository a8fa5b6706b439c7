package dev.amqpmapper.messaging;

import dev.amqpmapper.internal.collect.OrderedMap;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the unmodifiable maps that sections of annotations hold. */
final class AnnotationMap {
  private AnnotationMap() {}

  /**
   * Returns a copy in which string keys are symbols and integers are ulongs. Null, which Proton-J
   * can send, is empty.
   */
  static Map<Object, @Nullable Object> copyOf(@Nullable Map<Object, @Nullable Object> entries) {
    if (entries == null) {
      return copyOf(Map.of());
    }
    var copy = new OrderedMap.Builder<Object, @Nullable Object>(entries.size());
    for (Map.Entry<Object, @Nullable Object> entry : entries.entrySet()) {
      Object key = keyOf(entry.getKey());
      if (!copy.add(key, entry.getValue(), 0)) {
        String forms =
            key instanceof Symbol ? "both as a string and as a symbol" : "as two types of integer";
        throw new IllegalArgumentException(
            "The annotation " + Excerpt.of(key) + " occurs " + forms);
      }
    }
    return Collections.unmodifiableMap(copy.build());
  }

  /** Returns a copy with one entry added, or replaced in its place. */
  @SuppressWarnings("NullAway") // It does not see that the map's type argument allows null.
  static Map<Object, @Nullable Object> with(
      Map<Object, @Nullable Object> entries, String name, @Nullable Object value) {
    return OrderedMap.copyOf(entries).with(Symbol.of(name), value);
  }

  private static Object keyOf(@Nullable Object key) {
    if (key instanceof String name) {
      return Symbol.of(name);
    }
    if (key instanceof Symbol || key instanceof UnsignedLong) {
      return key;
    }
    AmqpType type = AmqpType.of(key);
    if (key instanceof Number number
        && type != null
        && type.isInteger()
        && number.longValue() >= 0) {
      return UnsignedLong.of(number.longValue());
    }
    throw new IllegalArgumentException(
        "An annotation's key must be a symbol or a ulong, but found " + Excerpt.of(key));
  }
}
