package dev.amqpmapper.impl.model;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Collections and maps that no constructor makes, such as Guava's immutable ones. They are read
 * into one of the JDK's, which their {@code copyOf} or {@code of} then takes.
 */
public final class CopiedContainers {
  private static final List<String> FACTORIES = List.of("copyOf", "of");

  private CopiedContainers() {}

  /** Returns the conversion of such a container, or null for any other type. */
  public static @Nullable Conversion of(JavaType type, Access access) {
    Class<?> raw = type.raw();
    if (type.isJdk() || raw.isArray() || Access.canInstantiate(raw)) {
      return null;
    }
    JavaType plain =
        type.is(Map.class)
            ? new JavaType(LinkedHashMap.class, List.of(type.key(), type.value()))
            : new JavaType(
                type.is(Set.class) ? LinkedHashSet.class : ArrayList.class,
                List.of(type.element()));
    Method factory = factoryOf(raw, plain.raw());
    factory = factory != null ? factory : factoryOf(listBeside(raw), plain.raw());
    if (factory == null) {
      return null;
    }
    MethodHandle handle = access.handle(factory).asType(methodType(Object.class, Object.class));
    Class<?> component = factory.getParameterTypes()[0].getComponentType();
    return Conversion.of(
        plain,
        Function.identity(),
        filled -> {
          Object argument =
              component == null ? filled : Containers.toArray((Collection<?>) filled, component);
          Object copy = Handles.call(handle, argument);
          if (sizeOf(copy) != sizeOf(filled)) {
            throw new IllegalArgumentException("Its factory changed the size");
          }
          return copy;
        });
  }

  /**
   * Returns {@code ImmutableList} for {@code ImmutableCollection}, and the like; or else the type.
   */
  private static Class<?> listBeside(Class<?> type) {
    Class<?> list = Generated.load(type.getName().replaceFirst("Collection$", "List"), type);
    return list != null && type.isAssignableFrom(list) ? list : type;
  }

  /** Prefers the one that takes a collection, and then the narrowest parameter. */
  private static @Nullable Method factoryOf(Class<?> type, Class<?> plain) {
    for (String name : FACTORIES) {
      Method best = null;
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals(name)
            && Modifier.isStatic(method.getModifiers())
            && type.isAssignableFrom(method.getReturnType())
            && method.getParameterCount() == 1
            && rank(method, plain) > (best == null ? 0 : rank(best, plain))) {
          best = method;
        }
      }
      if (best != null) {
        return best;
      }
    }
    return null;
  }

  /** A parameter of {@code Object} takes one element, and so does not count. */
  private static int rank(Method method, Class<?> plain) {
    Class<?> parameter = method.getParameterTypes()[0];
    if (parameter.isArray()) {
      return Map.class.isAssignableFrom(plain) ? 0 : 1;
    } else if (!parameter.isAssignableFrom(plain)) {
      return 0;
    } else if (parameter == Iterable.class) {
      return 2;
    }
    return Collection.class.isAssignableFrom(parameter) || Map.class.isAssignableFrom(parameter)
        ? 3
        : 0;
  }

  private static int sizeOf(Object container) {
    return container instanceof Map<?, ?> map ? map.size() : ((Collection<?>) container).size();
  }
}
