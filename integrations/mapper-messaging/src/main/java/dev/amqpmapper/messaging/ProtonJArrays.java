package dev.amqpmapper.messaging;

import static java.lang.invoke.MethodType.methodType;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.value.AmqpType;
import java.lang.reflect.Array;
import java.util.Collections;
import java.util.Date;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

/** Which Java array Proton-J takes for an AMQP array of each type, and which it cannot write. */
final class ProtonJArrays {
  private static final Set<AmqpType> TROUBLESOME =
      EnumSet.of(AmqpType.NULL, AmqpType.LIST, AmqpType.MAP, AmqpType.ARRAY, AmqpType.DESCRIBED);

  /** For reading back a value that the mapper's own limits have let through. */
  private static final Limits ANY_SIZE =
      Limits.defaults()
          .withMaxDepth(Integer.MAX_VALUE)
          .withMaxSize(Integer.MAX_VALUE)
          .withMaxZeroWidthElements(Integer.MAX_VALUE);

  private ProtonJArrays() {}

  /**
   * Returns an array of objects, with numbers, booleans and chars in their boxes. Proton-J's
   * encoder casts each array that it finds inside another value to {@code Object[]}.
   */
  static Object[] of(AmqpType type, List<@Nullable Object> elements) {
    return elements.toArray((Object[]) Array.newInstance(componentFor(type), elements.size()));
  }

  /**
   * Refuses an array that Proton-J's encoder would fail on or garble. That can happen to nulls, to
   * described values, and to elements that hold arrays themselves. Which of those it gets wrong
   * depends on their sizes and on its version, so the encoder itself is asked.
   */
  static void requireWritable(Object[] array, AmqpType type, AmqpReader original) {
    if (!TROUBLESOME.contains(type)) {
      return;
    }
    Object expected = original.readValue();
    RuntimeException failure = null;
    try {
      // A list has its elements sized before it writes them, which is where most faults show.
      byte[] written = ProtonJCodec.encode(Collections.singletonList(array));
      Object found = AmqpReader.of(written, 0, written.length, ANY_SIZE).readValue();
      if (Collections.singletonList(expected).equals(found)) {
        return;
      }
    } catch (RuntimeException e) {
      failure = e;
    }
    throw new EncodeException(
        "Proton-J's encoder cannot write this array of "
            + type
            + " values; use a List, or @AmqpField(type = LIST)",
        failure);
  }

  /** Returns an array of boxes as one of primitives, as Proton-J's decoder gives it. */
  static Object unboxed(Object[] array) {
    Class<?> component = methodType(array.getClass().getComponentType()).unwrap().returnType();
    if (!component.isPrimitive() || component == void.class) {
      return array;
    }
    Object unboxed = Array.newInstance(component, array.length);
    for (int i = 0; i < array.length; i++) {
      Array.set(unboxed, i, array[i]);
    }
    return unboxed;
  }

  private static Class<?> componentFor(AmqpType type) {
    return switch (type) {
      case NULL -> Void.class;
      case BOOLEAN -> Boolean.class;
      case UBYTE -> UnsignedByte.class;
      case USHORT -> UnsignedShort.class;
      case UINT -> UnsignedInteger.class;
      case ULONG -> UnsignedLong.class;
      case BYTE -> Byte.class;
      case SHORT -> Short.class;
      case INT -> Integer.class;
      case LONG -> Long.class;
      case FLOAT -> Float.class;
      case DOUBLE -> Double.class;
      case DECIMAL32 -> Decimal32.class;
      case DECIMAL64 -> Decimal64.class;
      case DECIMAL128 -> Decimal128.class;
      case CHAR -> Character.class;
      case TIMESTAMP -> Date.class;
      case UUID -> UUID.class;
      case BINARY -> Binary.class;
      case STRING -> String.class;
      case SYMBOL -> Symbol.class;
      case LIST -> List.class;
      case MAP -> Map.class;
      case ARRAY -> Object[].class;
      case DESCRIBED -> Object.class;
    };
  }

  /** Returns the type of an array's elements, or null if only the elements can tell. */
  static @Nullable AmqpType elementTypeOf(Class<?> component) {
    if (component.isArray()) {
      return AmqpType.ARRAY;
    }
    Class<?> boxed = methodType(component).wrap().returnType();
    for (AmqpType type : AmqpType.values()) {
      if (component != Object.class && componentFor(type) == boxed) {
        return type;
      }
    }
    return null;
  }
}
