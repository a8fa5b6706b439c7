package dev.amqpmapper.impl.model;

import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The classes that AutoValue and Immutables write for an abstract one, known by their names. */
public final class Generated {
  private static final String AUTO_VALUE = "AutoValue_";
  private static final String IMMUTABLES = "Immutable";

  private Generated() {}

  /** Returns the abstract type that a class was written for, or null if it was not. */
  public static @Nullable Class<?> sourceOf(Class<?> type) {
    String name = type.getSimpleName();
    if (name.startsWith(AUTO_VALUE)) {
      Class<?> source = type.getSuperclass();
      // Each extension of AutoValue puts a class in between.
      while (source != null && source.getSimpleName().contains("$" + AUTO_VALUE)) {
        source = source.getSuperclass();
      }
      return source != null && isWrittenFor(type, source) ? source : null;
    } else if (type.getName().contains(IMMUTABLES) && Modifier.isFinal(type.getModifiers())) {
      Class<?>[] interfaces = type.getInterfaces();
      Class<?> source =
          type.getSuperclass() == Object.class && interfaces.length > 0
              ? interfaces[0]
              : type.getSuperclass();
      return source != null && isWrittenFor(type, source) ? source : null;
    }
    return null;
  }

  /** Returns the class that was written for an abstract type, or null if there is none. */
  public static @Nullable Class<?> implementationOf(Class<?> source) {
    for (String name : namesFor(source)) {
      Class<?> found = load(name, source);
      if (found != null && sourceOf(found) == source) {
        return found;
      }
    }
    return null;
  }

  static @Nullable Class<?> load(String name, Class<?> beside) {
    try {
      return Class.forName(name, false, beside.getClassLoader());
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  private static boolean isWrittenFor(Class<?> type, Class<?> source) {
    return namesFor(source).contains(type.getName());
  }

  private static List<String> namesFor(Class<?> source) {
    if (!Modifier.isAbstract(source.getModifiers()) || source.isArray() || JavaType.isJdk(source)) {
      return List.of();
    }
    int start = source.getName().lastIndexOf('.') + 1;
    String folder = source.getName().substring(0, start);
    String nested = source.getName().substring(start);
    String plain = source.getSimpleName().replaceFirst("^Abstract(?=\\p{Lu})", "");
    return List.of(
        folder + AUTO_VALUE + nested.replace('$', '_'),
        folder + IMMUTABLES + plain,
        folder + IMMUTABLES + nested.substring(0, nested.indexOf('$') + 1) + plain);
  }
}
