package dev.amqpmapper.impl.binding;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.internal.collect.FrozenList;
import java.lang.reflect.Array;

/**
 * The codec of an array of primitives, one element at a time.
 *
 * @param component the primitive type
 * @param frame what is around the elements
 * @param element the elements
 */
public record PrimitiveArrayCodec<W, R>(
    Class<?> component, Frame<W, R> frame, Element<W, R> element) implements Codec<W, R> {

  @Override
  public Object shape() {
    return frame.shape();
  }

  @Override
  public void write(W out, Object array) {
    int length = Array.getLength(array);
    frame.beginWrite(out, length);
    int index = 0;
    try {
      for (; index < length; index++) {
        element.write(out, get(array, index));
      }
    } catch (RuntimeException e) {
      throw Failures.writingElement(e, index);
    }
    frame.endWrite(out);
  }

  @Override
  public Object read(R in) {
    int size = frame.beginRead(in);
    Object array = newArray(size);
    int index = 0;
    for (; frame.hasNext(in, index, size); index++) {
      long offset = element.wire().offset(in);
      try {
        array = withRoomFor(array, index, size);
        set(array, index, requireNonNull(element.read(in), "the codec returned null"));
      } catch (RuntimeException e) {
        throw readFailed(e, index, offset);
      }
    }
    frame.endRead(in);
    return index == Array.getLength(array) ? array : resized(array, index, index);
  }

  /** Returns an array to start with, for as many elements as the wire claims. */
  public Object newArray(int claimed) {
    return Array.newInstance(component, FrozenList.initialCapacity(claimed));
  }

  /** Returns an array that has this index. It grows with the elements read, up to those claimed. */
  public Object withRoomFor(Object array, int index, int claimed) {
    if (index < Array.getLength(array)) {
      return array;
    }
    int most = claimed > index ? claimed : Integer.MAX_VALUE - 8;
    return resized(array, index, (int) Math.min(4L * index + 8, most));
  }

  private Object resized(Object array, int length, int capacity) {
    Object resized = Array.newInstance(component, capacity);
    System.arraycopy(array, 0, resized, 0, length);
    return resized;
  }

  public static MapperException readFailed(Throwable failure, int index, long offset) {
    return Failures.reading(failure, offset).atIndex(index);
  }

  // Reflection's own get and set are native calls, and many times as slow as these.

  private static Object get(Object array, int index) {
    if (array instanceof int[] values) {
      return values[index];
    } else if (array instanceof long[] values) {
      return values[index];
    } else if (array instanceof double[] values) {
      return values[index];
    } else if (array instanceof float[] values) {
      return values[index];
    } else if (array instanceof short[] values) {
      return values[index];
    } else if (array instanceof boolean[] values) {
      return values[index];
    }
    return array instanceof char[] values ? (Object) values[index] : ((byte[]) array)[index];
  }

  private static void set(Object array, int index, Object value) {
    if (array instanceof int[] values) {
      values[index] = (Integer) value;
    } else if (array instanceof long[] values) {
      values[index] = (Long) value;
    } else if (array instanceof double[] values) {
      values[index] = (Double) value;
    } else if (array instanceof float[] values) {
      values[index] = (Float) value;
    } else if (array instanceof short[] values) {
      values[index] = (Short) value;
    } else if (array instanceof boolean[] values) {
      values[index] = (Boolean) value;
    } else if (array instanceof char[] values) {
      values[index] = (Character) value;
    } else {
      ((byte[]) array)[index] = (Byte) value;
    }
  }
}
