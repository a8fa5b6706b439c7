package dev.amqpmapper.messaging;

import static java.lang.invoke.MethodType.methodType;
import static java.util.Objects.requireNonNull;

import dev.amqpmapper.value.AmqpType;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.qpid.proton.amqp.Binary;
import org.apache.qpid.proton.amqp.Decimal128;
import org.apache.qpid.proton.amqp.Decimal32;
import org.apache.qpid.proton.amqp.Decimal64;
import org.apache.qpid.proton.amqp.Symbol;
import org.apache.qpid.proton.amqp.UnsignedByte;
import org.apache.qpid.proton.amqp.UnsignedInteger;
import org.apache.qpid.proton.amqp.UnsignedLong;
import org.apache.qpid.proton.amqp.UnsignedShort;
import org.jspecify.annotations.Nullable;

/** Which Java array Proton-J uses for an AMQP array of each type. */
final class ProtonJArrays {
  private ProtonJArrays() {}

  /** Proton-J writes an array of arrays only if its class says that it is one. */
  static Class<?> componentFor(AmqpType type, List<@Nullable Object> elements) {
    if (type != AmqpType.ARRAY) {
      return componentFor(type);
    }
    if (elements.stream().allMatch(Object[].class::isInstance)) {
      return Object[].class;
    }
    Class<?> first = requireNonNull(elements.get(0)).getClass();
    return elements.stream().allMatch(first::isInstance) ? first : Object.class;
  }

  private static Class<?> componentFor(AmqpType type) {
    return switch (type) {
      case NULL -> Void.class;
      case BOOLEAN -> boolean.class;
      case UBYTE -> UnsignedByte.class;
      case USHORT -> UnsignedShort.class;
      case UINT -> UnsignedInteger.class;
      case ULONG -> UnsignedLong.class;
      case BYTE -> byte.class;
      case SHORT -> short.class;
      case INT -> int.class;
      case LONG -> long.class;
      case FLOAT -> float.class;
      case DOUBLE -> double.class;
      case DECIMAL32 -> Decimal32.class;
      case DECIMAL64 -> Decimal64.class;
      case DECIMAL128 -> Decimal128.class;
      case CHAR -> char.class;
      case TIMESTAMP -> Date.class;
      case UUID -> UUID.class;
      case BINARY -> Binary.class;
      case STRING -> String.class;
      case SYMBOL -> Symbol.class;
      case LIST -> List.class;
      case MAP -> Map.class;
      case ARRAY, DESCRIBED -> Object.class;
    };
  }

  /** Returns the type of an array's elements, or null if only the elements can tell. */
  static @Nullable AmqpType elementTypeOf(Class<?> component) {
    if (component.isArray()) {
      return AmqpType.ARRAY;
    }
    Class<?> unboxed =
        component == Void.class ? component : methodType(component).unwrap().returnType();
    for (AmqpType type : AmqpType.values()) {
      if (component != Object.class && componentFor(type) == unboxed) {
        return type;
      }
    }
    return null;
  }
}
