package dev.amqpmapper.impl.model;

import dev.amqpmapper.error.ModelException;
import java.lang.reflect.Array;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** {@link Optional} and its primitive kin, treated alike. */
public enum Optionals {
  OBJECT(Optional.class, Object.class),
  INT(OptionalInt.class, Integer.class),
  LONG(OptionalLong.class, Long.class),
  DOUBLE(OptionalDouble.class, Double.class);

  private final Class<?> type;
  private final Class<?> content;

  Optionals(Class<?> type, Class<?> content) {
    this.type = type;
    this.content = content;
  }

  /** Returns the kind of optional that a type is, or null if it is none. */
  public static @Nullable Optionals of(JavaType type) {
    for (Optionals kind : values()) {
      if (kind.type == type.raw()) {
        return kind;
      }
    }
    return null;
  }

  /** Returns what an optional type holds, and any other type as it is. */
  public static JavaType contentOf(JavaType type) {
    Optionals kind = of(type);
    return kind == null
        ? type
        : kind == OBJECT ? type.arguments().get(0) : JavaType.of(kind.content);
  }

  /** Refuses an optional of an optional. */
  public static void requireOneLevel(JavaType type) {
    if (of(type) != null && of(contentOf(type)) != null) {
      throw twoLevels(type.toString());
    }
  }

  static ModelException twoLevels(String type) {
    return new ModelException(
        type, "it has two levels, and one null cannot stand for both", "Use one Optional");
  }

  /** Returns what stands for no value in a type: null, a boxed zero, or an empty optional. */
  public static @Nullable Object absent(JavaType type) {
    if (type.raw().isPrimitive()) {
      return Array.get(Array.newInstance(type.raw(), 1), 0);
    }
    Optionals kind = of(type);
    return kind == null ? null : kind.wrap(null);
  }

  /** Returns an optional of the value, which is empty for null. */
  public Object wrap(@Nullable Object value) {
    return switch (this) {
      case OBJECT -> Optional.ofNullable(value);
      case INT -> value == null ? OptionalInt.empty() : OptionalInt.of((Integer) value);
      case LONG -> value == null ? OptionalLong.empty() : OptionalLong.of((Long) value);
      case DOUBLE -> value == null ? OptionalDouble.empty() : OptionalDouble.of((Double) value);
    };
  }

  /** Returns the content of any optional, or null if it is empty or is null itself. */
  public static @Nullable Object unwrap(@Nullable Object optional) {
    if (optional instanceof OptionalInt value) {
      return value.isPresent() ? value.getAsInt() : null;
    } else if (optional instanceof OptionalLong value) {
      return value.isPresent() ? value.getAsLong() : null;
    } else if (optional instanceof OptionalDouble value) {
      return value.isPresent() ? value.getAsDouble() : null;
    }
    return optional == null ? null : ((Optional<?>) optional).orElse(null);
  }
}
