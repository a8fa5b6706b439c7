package dev.amqpmapper.stream;

import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.internal.amqp.Codes;
import java.nio.ByteBuffer;
import java.util.function.IntConsumer;

/**
 * Reads whole arrays of numbers: in one copy when the elements are at full width, else one by one.
 */
final class NumberArrays {
  private NumberArrays() {}

  static short[] readShorts(AmqpReader reader) {
    short[] values = new short[reader.beginArray()];
    if (reader.cursor.element == Codes.SHORT) {
      takeAll(reader).asShortBuffer().get(values);
    }
    readRest(reader, i -> values[i] = reader.readShort());
    return values;
  }

  static int[] readInts(AmqpReader reader) {
    int[] values = new int[reader.beginArray()];
    if (reader.cursor.element == Codes.INT) {
      takeAll(reader).asIntBuffer().get(values);
    }
    readRest(reader, i -> values[i] = reader.readInt());
    return values;
  }

  static long[] readLongs(AmqpReader reader) {
    long[] values = new long[reader.beginArray()];
    if (reader.cursor.element == Codes.LONG) {
      takeAll(reader).asLongBuffer().get(values);
    }
    readRest(reader, i -> values[i] = reader.readLong());
    return values;
  }

  static float[] readFloats(AmqpReader reader) {
    float[] values = new float[reader.beginArray()];
    if (reader.cursor.element == Codes.FLOAT) {
      takeAll(reader).asFloatBuffer().get(values);
    }
    readRest(reader, i -> values[i] = reader.readFloat());
    return values;
  }

  static double[] readDoubles(AmqpReader reader) {
    double[] values = new double[reader.beginArray()];
    if (reader.cursor.element == Codes.DOUBLE) {
      takeAll(reader).asDoubleBuffer().get(values);
    }
    readRest(reader, i -> values[i] = reader.readDouble());
    return values;
  }

  /** Consumes all the elements, which were found to fit when the array was entered. */
  private static ByteBuffer takeAll(AmqpReader reader) {
    int length = reader.cursor.remaining * Codes.width(reader.cursor.element);
    var view = ByteBuffer.wrap(reader.cursor.buffer, reader.cursor.position, length);
    reader.cursor.position += length;
    reader.cursor.remaining = 0;
    return view;
  }

  private static void readRest(AmqpReader reader, IntConsumer readElement) {
    for (int i = 0; reader.cursor.remaining != 0; i++) {
      try {
        readElement.accept(i);
      } catch (MapperException e) {
        throw e.atIndex(i);
      }
    }
    reader.endArray();
  }
}
