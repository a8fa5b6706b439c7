package dev.amqpmapper.impl.generation;

import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.Encoded;
import dev.amqpmapper.internal.bytes.Output;
import java.lang.invoke.MethodHandles;

/** The small steps of generated code that are the same in every format. */
public final class Steps {
  /** In place of a position or a size: this is for the general path. */
  public static final int DECLINED = -1;

  private Steps() {}

  public static int writeEncoded(Output out, int at, Encoded encoded) {
    if (!out.makeRoom(at, encoded.length())) {
      return DECLINED;
    }
    encoded.copyTo(out.bytes, at);
    return at + encoded.length();
  }

  public static int writeCode(Output out, int at, int code) {
    if (!out.makeRoom(at, 1)) {
      return DECLINED;
    }
    out.bytes[at] = (byte) code;
    return at + 1;
  }

  /** Writes a code and one byte, as the next three do for wider numbers. */
  public static int write8(Output out, int at, int code, int value) {
    if (!out.makeRoom(at, 2)) {
      return DECLINED;
    }
    BigEndian.putShort(out.bytes, at, code << Byte.SIZE | (value & 0xff));
    return at + 2;
  }

  public static int write16(Output out, int at, int code, int value) {
    if (!out.makeRoom(at, 3)) {
      return DECLINED;
    }
    byte[] bytes = out.bytes;
    bytes[at] = (byte) code;
    BigEndian.putShort(bytes, at + 1, value);
    return at + 3;
  }

  public static int write32(Output out, int at, int code, int value) {
    if (!out.makeRoom(at, 5)) {
      return DECLINED;
    }
    byte[] bytes = out.bytes;
    bytes[at] = (byte) code;
    BigEndian.putInt(bytes, at + 1, value);
    return at + 5;
  }

  public static int write64(Output out, int at, int code, long value) {
    if (!out.makeRoom(at, 9)) {
      return DECLINED;
    }
    byte[] bytes = out.bytes;
    bytes[at] = (byte) code;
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

  /** Returns the result of {@link DirectWriter#writeFields}. */
  public static long fieldsWritten(int at, int nulls) {
    return (long) nulls << 32 | at;
  }

  /** Closes the frame of an object, given the result of {@link DirectWriter#writeFields}. */
  public static int closeFields(DirectFrame frame, Output out, long written, int size, int depth) {
    int nulls = (int) (written >>> 32);
    return frame.close(out, (int) written - nulls, size - nulls, depth);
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
