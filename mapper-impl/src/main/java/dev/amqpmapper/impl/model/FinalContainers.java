package dev.amqpmapper.impl.model;

import static java.lang.invoke.MethodType.methodType;

import dev.amqpmapper.internal.collect.KeyTypes;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fills a final collection or map that its class makes for itself, as in {@code final List<T> items
 * = new ArrayList<>()}.
 */
final class FinalContainers {
  private FinalContainers() {}

  /** A set or map qualifies only with keys that stay fast when their hash codes collide. */
  static boolean canFill(JavaType type) {
    if (type.is(Map.class)) {
      return KeyTypes.isSimple(type.key().raw());
    }
    return type.is(Set.class)
        ? KeyTypes.isSimple(type.element().raw())
        : type.is(List.class) || type.is(Queue.class);
  }

  /** Returns a handle that takes an object and a value, as a setter does. */
  static MethodHandle setter(MethodHandle getter) {
    try {
      MethodHandle fill =
          MethodHandles.lookup()
              .findStatic(
                  FinalContainers.class,
                  "fill",
                  methodType(void.class, Object.class, Object.class));
      return MethodHandles.filterArguments(fill, 0, getter.asType(getter.type().erase()));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  @SuppressWarnings("unchecked")
  static void fill(Object container, @Nullable Object values) {
    if (container instanceof Map<?, ?> map) {
      map.clear();
      ((Map<Object, Object>) map).putAll(values == null ? Map.of() : (Map<?, ?>) values);
    } else {
      ((Collection<?>) container).clear();
      ((Collection<Object>) container).addAll(values == null ? List.of() : (Collection<?>) values);
    }
  }
}
