package dev.amqpmapper.internal.bytes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Eight bytes at a time, the first of them lowest, as most processors hold them. It is for bytes
 * that are only copied, compared or hashed.
 *
 * <p>Loops over words count as {@code last - i > 0}. The JIT does not unroll those, and unrolled,
 * they would make their callers too large to inline.
 */
public final class Words {
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  public static long get(byte[] bytes, int at) {
    return (long) LONG.get(bytes, at);
  }

  public static void put(byte[] bytes, int at, long word) {
    LONG.set(bytes, at, word);
  }

  /** Returns a word of which only some bytes need lie in the array. The rest are unspecified. */
  public static long getPadded(byte[] bytes, int at) {
    int last = bytes.length - Long.BYTES;
    if (at <= last) {
      return get(bytes, at);
    }
    return last >= 0 ? get(bytes, last) >>> (Byte.SIZE * (at - last)) : getFromTiny(bytes, at);
  }

  private static long getFromTiny(byte[] bytes, int at) {
    long word = 0;
    for (int i = bytes.length; i - at > 0; i = Math.max(0, i - 1)) {
      word = word << Byte.SIZE | (bytes[i - 1] & 0xff);
    }
    return word;
  }

  /** Returns the mask of a word's first one to eight bytes. */
  public static long maskOf(int length) {
    return -1L >>> (Byte.SIZE * (Long.BYTES - length));
  }
}
