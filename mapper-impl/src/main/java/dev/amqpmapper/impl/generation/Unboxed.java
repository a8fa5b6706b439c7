package dev.amqpmapper.impl.generation;

import java.util.function.ObjLongConsumer;
import java.util.function.ToLongFunction;

/**
 * The codec of a primitive and of its box. For a primitive field or array, generated code calls the
 * two functions and boxes nothing.
 *
 * <p>Every primitive travels as a {@code long}: an integer or {@code char} as its value, a boolean
 * as 0 or 1, and a float or double as its bits. The reader must return a value that the type holds.
 */
public record Unboxed<W, R>(Class<?> type, ObjLongConsumer<W> writer, ToLongFunction<R> reader)
    implements Codec<W, R> {

  @Override
  public void write(W out, Object value) {
    long bits;
    if (type == boolean.class) {
      bits = (Boolean) value ? 1 : 0;
    } else if (type == char.class) {
      bits = (Character) value;
    } else if (type == float.class) {
      bits = Float.floatToRawIntBits((Float) value);
    } else if (type == double.class) {
      bits = Double.doubleToRawLongBits((Double) value);
    } else if (type == long.class) {
      bits = (Long) value;
    } else {
      bits =
          type == int.class ? (Integer) value : type == short.class ? (Short) value : (Byte) value;
    }
    writer.accept(out, bits);
  }

  @Override
  public Object read(R in) {
    long bits = reader.applyAsLong(in);
    if (type == int.class) {
      return (int) bits;
    } else if (type == long.class) {
      return bits;
    } else if (type == double.class) {
      return Double.longBitsToDouble(bits);
    } else if (type == boolean.class) {
      return bits != 0;
    } else if (type == float.class) {
      return Float.intBitsToFloat((int) bits);
    } else if (type == char.class) {
      return (char) bits;
    } else if (type == short.class) {
      return (short) bits;
    }
    return (byte) bits;
  }

  void writeElement(W out, Object array, int index) {
    long bits;
    if (array instanceof boolean[] values) {
      bits = values[index] ? 1 : 0;
    } else if (array instanceof float[] values) {
      bits = Float.floatToRawIntBits(values[index]);
    } else if (array instanceof double[] values) {
      bits = Double.doubleToRawLongBits(values[index]);
    } else if (array instanceof long[] values) {
      bits = values[index];
    } else if (array instanceof int[] values) {
      bits = values[index];
    } else if (array instanceof short[] values) {
      bits = values[index];
    } else {
      bits = array instanceof char[] values ? values[index] : ((byte[]) array)[index];
    }
    writer.accept(out, bits);
  }

  void readElement(R in, Object array, int index) {
    long bits = reader.applyAsLong(in);
    if (array instanceof boolean[] values) {
      values[index] = bits != 0;
    } else if (array instanceof float[] values) {
      values[index] = Float.intBitsToFloat((int) bits);
    } else if (array instanceof double[] values) {
      values[index] = Double.longBitsToDouble(bits);
    } else if (array instanceof long[] values) {
      values[index] = bits;
    } else if (array instanceof int[] values) {
      values[index] = (int) bits;
    } else if (array instanceof short[] values) {
      values[index] = (short) bits;
    } else if (array instanceof char[] values) {
      values[index] = (char) bits;
    } else {
      ((byte[]) array)[index] = (byte) bits;
    }
  }
}
