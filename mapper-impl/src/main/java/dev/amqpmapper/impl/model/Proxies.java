package dev.amqpmapper.impl.model;

import dev.amqpmapper.error.EncodeException;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Hibernate's proxies, whose own fields stay empty. It is known by name, and not depended on. */
public final class Proxies {
  private Proxies() {}

  /** Returns whether a class is a proxy of its superclass. */
  static boolean isProxy(Class<?> type) {
    return markerOf(type) != null;
  }

  /** Returns the entity behind a proxy, loading it if need be, and any other object as it is. */
  public static Object targetOf(Object value) {
    Class<?> marker = markerOf(value.getClass());
    if (marker == null) {
      return value;
    }
    try {
      Method initializer = marker.getMethod("getHibernateLazyInitializer");
      return initializer
          .getReturnType()
          .getMethod("getImplementation")
          .invoke(initializer.invoke(value));
    } catch (ReflectiveOperationException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new EncodeException(
          "The Hibernate proxy of %s cannot be loaded (%s); write it while its session is open, or call Hibernate.initialize before that closes"
              .formatted(
                  value.getClass().getSuperclass().getSimpleName(),
                  cause.getClass().getSimpleName()),
          cause);
    }
  }

  private static @Nullable Class<?> markerOf(Class<?> type) {
    for (Class<?> implemented : type.getInterfaces()) {
      if (implemented.getName().equals("org.hibernate.proxy.HibernateProxy")) {
        return implemented;
      }
    }
    return null;
  }
}
