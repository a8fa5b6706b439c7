package dev.amqpmapper.impl.model;

import dev.amqpmapper.annotation.AmqpUsing;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code equals} and {@code hashCode} do for the values of a type. */
public final class Equality {
  private Equality() {}

  /** Returns whether {@link #same} can tell that two objects of a type hold the same. */
  static boolean isKnown(JavaType type, Models models) {
    Class<?> raw = type.raw();
    if (raw.isPrimitive() || raw.isEnum() || raw == Pattern.class) {
      return true;
    }
    return !reachesUrl(type, models)
        && (raw.isArray() || Modifier.isAbstract(raw.getModifiers()) || hasOwnEquals(raw));
  }

  /** Returns whether two values are equal, arrays by their elements. */
  static boolean same(@Nullable Object first, @Nullable Object second) {
    if (first instanceof Pattern one && second instanceof Pattern other) {
      return one.pattern().equals(other.pattern()) && one.flags() == other.flags();
    }
    return Objects.deepEquals(first, second);
  }

  /** Returns whether a value that is not the same as another is sure to hold something else. */
  static boolean differs(@Nullable Object value) {
    if (value instanceof Object[] array) {
      return differs(Arrays.asList(array));
    } else if (value instanceof Map<?, ?> map) {
      return map.keySet().stream().allMatch(Equality::differs)
          && map.values().stream().allMatch(Equality::differs);
    } else if (value instanceof Optional<?> optional) {
      return differs(optional.orElse(null));
    } else if (value instanceof Collection<?> items) {
      return hasOwnEquals(items.getClass()) && items.stream().allMatch(Equality::differs);
    }
    if (value instanceof Record) {
      return Stream.of(value.getClass().getRecordComponents())
          .map(RecordComponent::getType)
          .allMatch(type -> type.isPrimitive() || type.isInterface() || hasOwnEquals(type));
    }
    return value == null
        || value instanceof Pattern
        || value.getClass().isArray()
        || hasOwnEquals(value.getClass());
  }

  private static boolean hasOwnEquals(Class<?> type) {
    try {
      return type.getMethod("equals", Object.class).getDeclaringClass() != Object.class;
    } catch (NoSuchMethodException e) {
      return false;
    }
  }

  /** Returns whether comparing or hashing a value may reach a URL, which looks up its host. */
  public static boolean reachesUrl(JavaType type, Models models) {
    return reachesUrl(type, models, new HashSet<>());
  }

  private static boolean reachesUrl(JavaType type, Models models, Set<Class<?>> seen) {
    for (JavaType argument : type.arguments()) {
      if (reachesUrl(argument, models, seen)) {
        return true;
      }
    }
    if (type.isJdk() || !seen.add(type.raw())) {
      return type.raw().getName().equals("java.net.URL");
    }
    for (JavaType subtype : Subtypes.of(type, List.of(), models.annotations())) {
      for (Class<?> declarer = subtype.raw();
          hasOwnEquals(subtype.raw()) && !JavaType.isJdk(declarer);
          declarer = declarer.getSuperclass()) {
        for (Field field : declarer.getDeclaredFields()) {
          if (ClassModel.holdsState(field)
              && !field.isAnnotationPresent(AmqpUsing.class)
              && reachesUrl(subtype.resolveIn(declarer, field.getGenericType()), models, seen)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
