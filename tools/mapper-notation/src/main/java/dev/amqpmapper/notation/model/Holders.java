package dev.amqpmapper.notation.model;

import dev.amqpmapper.value.AmqpType;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names the classes of the JDK and of the mapper that can hold a value of a primitive type. */
public final class Holders {
  private static final String VALUES = AmqpType.class.getPackageName();

  /** The packages whose classes go by their simple names. */
  private static final List<String> PACKAGES =
      List.of("java.lang", VALUES, "java.time", "java.math", "java.util", "java.net", "java.nio");

  private static final Map<String, Class<?>> BUILT_IN =
      Stream.<Class<?>>of(
              boolean.class,
              byte.class,
              short.class,
              int.class,
              long.class,
              float.class,
              double.class,
              char.class,
              byte[].class)
          .collect(Collectors.toMap(Class::getSimpleName, Function.identity()));

  private Holders() {}

  /** Returns the class with a simple or full name, or null. It is never one of the user's. */
  public static @Nullable Class<?> named(String name) {
    if (name.contains(".")) {
      return name.startsWith("java.") ? load(name) : null;
    }
    Class<?> found = BUILT_IN.get(name);
    for (int i = 0; found == null && i < PACKAGES.size(); i++) {
      found = load(PACKAGES.get(i) + "." + name);
    }
    return found;
  }

  public static String nameOf(Class<?> holder) {
    return named(holder.getSimpleName()) == holder ? holder.getSimpleName() : holder.getName();
  }

  private static @Nullable Class<?> load(String name) {
    try {
      return Class.forName(name, false, Holders.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      return null;
    }
  }
}
