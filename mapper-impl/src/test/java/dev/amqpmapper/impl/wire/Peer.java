package dev.amqpmapper.impl.wire;

import static java.lang.invoke.MethodType.methodType;

import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Described;
import java.util.Date;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Another implementation of AMQP, with its values translated to and from ours. */
abstract class Peer {
  private record Scalar(
      Class<?> theirClass, UnaryOperator<Object> toTheirs, UnaryOperator<Object> toOurs) {}

  private final Map<AmqpType, Scalar> scalars = new EnumMap<>(AmqpType.class);

  Peer() {
    same(AmqpType.BOOLEAN, Boolean.class);
    same(AmqpType.BYTE, Byte.class);
    same(AmqpType.SHORT, Short.class);
    same(AmqpType.INT, Integer.class);
    same(AmqpType.LONG, Long.class);
    same(AmqpType.FLOAT, Float.class);
    same(AmqpType.DOUBLE, Double.class);
    same(AmqpType.UUID, UUID.class);
    same(AmqpType.STRING, String.class);
    scalar(
        AmqpType.CHAR,
        Character.class,
        (CodePoint ours) -> (char) ours.value(),
        theirs -> CodePoint.of(theirs));
    scalar(AmqpType.TIMESTAMP, Date.class, Date::from, Date::toInstant);
  }

  abstract byte[] encode(Object theirs);

  abstract Object decode(byte[] bytes);

  abstract Object describe(Object descriptor, Object value);

  /** Returns the descriptor and value, or null if the object is not described. */
  abstract Object[] partsOf(Object theirs);

  private <T> void same(AmqpType type, Class<T> both) {
    scalar(type, both, (T ours) -> ours, theirs -> theirs);
  }

  @SuppressWarnings("unchecked")
  final <O, T> void scalar(
      AmqpType type, Class<T> theirClass, Function<O, T> toTheirs, Function<T, O> toOurs) {
    scalars.put(
        type,
        new Scalar(
            theirClass,
            ours -> toTheirs.apply((O) ours),
            theirs -> toOurs.apply(theirClass.cast(theirs))));
  }

  final byte[] write(Object ours) {
    return encode(toTheirs(ours));
  }

  final Object read(byte[] bytes) {
    return toOurs(decode(bytes));
  }

  private Object toTheirs(Object ours) {
    AmqpType type = AmqpType.of(ours);
    return switch (type) {
      case NULL -> null;
      case LIST -> ((List<?>) ours).stream().map(this::toTheirs).toList();
      case MAP -> convert((Map<?, ?>) ours, this::toTheirs);
      case DESCRIBED ->
          describe(toTheirs(((Described) ours).descriptor()), toTheirs(((Described) ours).value()));
      case ARRAY -> {
        var items = (AmqpArray) ours;
        Class<?> component = scalars.get(items.elementType()).theirClass();
        yield items.elements().stream()
            .map(this::toTheirs)
            .toArray(length -> (Object[]) java.lang.reflect.Array.newInstance(component, length));
      }
      default -> scalars.get(type).toTheirs().apply(ours);
    };
  }

  private Object toOurs(Object theirs) {
    if (theirs == null) {
      return null;
    } else if (theirs instanceof List<?> items) {
      return items.stream().map(this::toOurs).toList();
    } else if (theirs instanceof Map<?, ?> entries) {
      return convert(entries, this::toOurs);
    } else if (theirs.getClass().isArray()) {
      List<Object> items =
          IntStream.range(0, java.lang.reflect.Array.getLength(theirs))
              .mapToObj(i -> toOurs(java.lang.reflect.Array.get(theirs, i)))
              .toList();
      return AmqpArray.of(
          typeOf(methodType(theirs.getClass().componentType()).wrap().returnType()), items);
    }
    Object[] parts = partsOf(theirs);
    return parts != null
        ? Described.of(toOurs(parts[0]), toOurs(parts[1]))
        : scalars.get(typeOf(theirs.getClass())).toOurs().apply(theirs);
  }

  private AmqpType typeOf(Class<?> theirClass) {
    return scalars.keySet().stream()
        .filter(type -> scalars.get(type).theirClass() == theirClass)
        .findFirst()
        .orElseThrow(() -> new AssertionError(theirClass));
  }

  private static Map<Object, Object> convert(Map<?, ?> entries, UnaryOperator<Object> conversion) {
    Map<Object, Object> converted = new LinkedHashMap<>();
    entries.forEach((key, value) -> converted.put(conversion.apply(key), conversion.apply(value)));
    return converted;
  }
}
