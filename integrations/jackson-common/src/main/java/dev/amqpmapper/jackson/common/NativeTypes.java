package dev.amqpmapper.jackson.common;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpSubtypes;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.value.Symbol;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the classes that keep their AMQP form inside a Jackson graph.
 *
 * @param mapper without one, the classes are only those of {@code dev.amqpmapper.value}
 */
public record NativeTypes(@Nullable AmqpMapper mapper) {
  /** Returns whether a class is one of them. */
  public boolean covers(Class<?> type) {
    return mapper == null ? isValue(type) : hasOwnForm(type);
  }

  /**
   * Returns the form of a class with its type arguments, or null if the class is not one of them.
   *
   * @throws ModelException if the type cannot be mapped
   */
  public @Nullable NativeType find(Class<?> raw, Supplier<Type> generic) {
    if (!covers(raw)) {
      return null;
    }
    return mapper == null
        ? NativeType.ofValue(raw)
        : NativeType.of(mapper, isEnumConstant(raw) ? raw.getSuperclass() : generic.get());
  }

  private static boolean isValue(Class<?> type) {
    return type.getPackageName().equals(Symbol.class.getPackageName())
        && !type.isEnum()
        && !type.isArray();
  }

  private static boolean hasOwnForm(Class<?> type) {
    return (isEnumConstant(type) && hasOwnForm(type.getSuperclass()))
        || type.isAnnotationPresent(AmqpComposite.class)
        || type.isAnnotationPresent(AmqpRestricted.class)
        || type.isAnnotationPresent(AmqpSubtypes.class)
        || isValue(type)
        || (type.isSealed()
            && Modifier.isAbstract(type.getModifiers())
            && Arrays.stream(type.getPermittedSubclasses()).allMatch(NativeTypes::hasOwnForm));
  }

  /** Returns whether this is the class that an enum constant with a body has to itself. */
  private static boolean isEnumConstant(Class<?> type) {
    return type.getSuperclass() != null && type.getSuperclass().isEnum();
  }
}
