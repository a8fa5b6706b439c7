package dev.amqpmapper.impl.model;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.value.AmqpType;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a type travels as another.
 *
 * @param carrier the other type
 * @param hint the wire type of that, unless a field names one; null to infer it
 * @param toWire converts a value, with no side effect. It may throw {@link EncodeException}
 * @param fromWire converts it back, or throws some {@link RuntimeException}
 * @param holdsNull whether a value may stand for null, as an empty reference does
 * @param others further forms that are read and never written, by the wire type that shows each
 */
public record Conversion(
    JavaType carrier,
    @Nullable AmqpType hint,
    Function<Object, @Nullable Object> toWire,
    Function<@Nullable Object, Object> fromWire,
    boolean holdsNull,
    Map<AmqpType, Conversion> others) {

  /** Returns the conversion of a type {@code T} that travels as a {@code U}. */
  public static <T, U> Conversion of(
      Class<U> carrier, Function<T, U> toWire, Function<U, ?> fromWire) {
    return of(JavaType.of(carrier), toWire, fromWire);
  }

  /** The same, for a generic type. */
  @SuppressWarnings("unchecked") // The functions cast their arguments.
  public static <T, U> Conversion of(
      JavaType carrier, Function<T, U> toWire, Function<U, ?> fromWire) {
    return new Conversion(
        carrier,
        null,
        (Function<Object, @Nullable Object>) toWire,
        (Function<@Nullable Object, Object>) fromWire,
        false,
        Map.of());
  }

  public Conversion as(@Nullable AmqpType wireType) {
    return new Conversion(carrier, wireType, toWire, fromWire, holdsNull, others);
  }

  public Conversion holdingNull() {
    return new Conversion(carrier, hint, toWire, fromWire, true, others);
  }

  /** Returns this with a further form, which is read where the wire has some type. */
  public Conversion orFrom(AmqpType found, Conversion other) {
    Map<AmqpType, Conversion> more = new EnumMap<>(AmqpType.class);
    more.putAll(others);
    more.put(found, other);
    return new Conversion(carrier, hint, toWire, fromWire, holdsNull, more);
  }
}
