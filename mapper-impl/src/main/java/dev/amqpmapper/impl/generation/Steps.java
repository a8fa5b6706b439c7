package dev.amqpmapper.impl.generation;

import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.Encoded;
import dev.amqpmapper.internal.bytes.Output;
import dev.amqpmapper.internal.bytes.Words;
import java.lang.invoke.MethodHandles;

/** The small steps of generated code that are the same in every format. */
public final class Steps {
  /** In place of a position or a size: this is for the general path. */
  public static final int DECLINED = -1;

  /** The most bytes that a scalar of fixed size has in any format. */
  static final int LONGEST_FIXED = 17;

  private Steps() {}

  // Each of these writes where there is known to be room, and returns the position after it.

  public static int putEncoded(byte[] bytes, int at, Encoded encoded) {
    encoded.copyTo(bytes, at);
    return at + encoded.length();
  }

  public static int putCode(byte[] bytes, int at, int code) {
    bytes[at] = (byte) code;
    return at + 1;
  }

  /** Writes a code and one byte, as the next three do for wider numbers. */
  public static int put8(byte[] bytes, int at, int code, int value) {
    Words.put(bytes, at, code | value << Byte.SIZE);
    return at + 2;
  }

  public static int put16(byte[] bytes, int at, int code, int value) {
    Words.put(bytes, at, code | Integer.reverseBytes(value) >>> Short.SIZE << Byte.SIZE);
    return at + 3;
  }

  public static int put32(byte[] bytes, int at, int code, int value) {
    Words.put(bytes, at, code | (long) Integer.reverseBytes(value) << Byte.SIZE);
    return at + 5;
  }

  public static int put64(byte[] bytes, int at, int code, long value) {
    Words.put(bytes, at, code);
    BigEndian.putLong(bytes, at + 1, value);
    return at + 9;
  }

  public static boolean isCode(byte[] bytes, int at, int limit, int code) {
    return at < limit && bytes[at] == (byte) code;
  }

  /**
   * Returns how many nulls the fields end with, given how many they did before the latest. That one
   * is null if it took one byte for each of its positions, whoever wrote it.
   */
  public static int countNulls(Output out, int start, int end, int positions, int code, int nulls) {
    return end - start == positions && out.bytes[end - 1] == (byte) code ? nulls + positions : 0;
  }

  /** Returns how many values are left in a map, after the key of the first of so many entries. */
  public static int afterKey(int entries) {
    return 2 * entries - 1;
  }

  /** Returns the constants of a generated class, while it is initialised. */
  public static Object[] constantsOf(MethodHandles.Lookup own) throws IllegalAccessException {
    return MethodHandles.classData(own, "_", Object[].class);
  }
}
