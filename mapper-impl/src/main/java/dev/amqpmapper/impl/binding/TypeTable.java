package dev.amqpmapper.impl.binding;

import java.lang.reflect.Type;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A concurrent map from types, with a small table by identity in front. Every read and write looks
 * a type up, and a {@link ConcurrentHashMap}'s calls on its keys are too varied for the JIT to
 * inline.
 */
public final class TypeTable<V> {
  private static final int SIZE = 256;

  /** Immutable, so that threads can race to store them. */
  private record Entry<V>(Type type, V value) {}

  private final Map<Type, V> all = new ConcurrentHashMap<>();

  @SuppressWarnings("unchecked")
  private final @Nullable Entry<V>[] first = (Entry<V>[]) new Entry<?>[SIZE];

  @SuppressWarnings("ReferenceEquality")
  public @Nullable V get(Type type) {
    Entry<V> entry = first[slot(type)];
    return entry != null && entry.type == type ? entry.value : all.get(type);
  }

  /** The first type to reach a slot keeps it, so that reading never writes to shared memory. */
  public void putIfAbsent(Type type, V value) {
    if (all.putIfAbsent(type, value) == null && first[slot(type)] == null) {
      first[slot(type)] = new Entry<>(type, value);
    }
  }

  private static int slot(Type type) {
    return System.identityHashCode(type) & (SIZE - 1);
  }
}
