package dev.amqpmapper.jackson.common;

import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a primitive array that Jackson writes one at a time. They are held back because a
 * custom serializer may write something else under the same array, which must then be a list.
 */
final class PendingArray {
  private final AmqpType type;
  private long[] elements = new long[16];
  private int size;

  private PendingArray(AmqpType type) {
    this.type = type;
  }

  /** Returns a holder for the elements of a primitive array, and null for anything else. */
  static @Nullable PendingArray of(@Nullable Object source) {
    AmqpType type = source == null || !source.getClass().isArray() ? null : elementType(source);
    return type == null ? null : new PendingArray(type);
  }

  private static @Nullable AmqpType elementType(Object array) {
    return switch (array.getClass().getName()) {
      case "[Z" -> AmqpType.BOOLEAN;
      case "[S" -> AmqpType.SHORT;
      case "[I" -> AmqpType.INT;
      case "[J" -> AmqpType.LONG;
      case "[F" -> AmqpType.FLOAT;
      case "[D" -> AmqpType.DOUBLE;
      default -> null;
    };
  }

  /** Takes the bits of an element, unless it is of another type. */
  boolean offer(AmqpType given, long bits) {
    // Jackson widens the elements of a short[] to int.
    boolean isShort = type == AmqpType.SHORT && given == AmqpType.INT && bits == (short) bits;
    if (given != type && !isShort) {
      return false;
    }
    if (size == elements.length) {
      elements = Arrays.copyOf(elements, 2 * size);
    }
    elements[size++] = bits;
    return true;
  }

  AmqpWriter writeAsArray(AmqpWriter out) {
    writeElements(out.beginArray(type));
    return out.endArray();
  }

  /** Writes the elements so far as the start of a list, which stays open. */
  void beginAsList(AmqpWriter out) {
    writeElements(out.beginList());
  }

  private void writeElements(AmqpWriter out) {
    for (int i = 0; i < size; i++) {
      long bits = elements[i];
      switch (type) {
        case BOOLEAN -> out.writeBoolean(bits != 0);
        case SHORT -> out.writeShort((short) bits);
        case INT -> out.writeInt((int) bits);
        case LONG -> out.writeLong(bits);
        case FLOAT -> out.writeFloat(Float.intBitsToFloat((int) bits));
        default -> out.writeDouble(Double.longBitsToDouble(bits));
      }
    }
  }
}
