package dev.amqpmapper.cli.tree;

import dev.amqpmapper.internal.bytes.Utf8;
import dev.amqpmapper.stream.Limits;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** A run of bytes in an array, which knows where each of them stood in the input. */
public final class Bytes {
  /** The bytes are in memory already, so their size needs no limit. */
  public static final Limits LIMITS = Limits.defaults().withMaxSize(Integer.MAX_VALUE);

  public final byte[] array;
  public final int from;
  public final int to;
  private final IntToLongFunction offsets;

  /** Takes a range of an array, and what gives the offset in the input for an index. */
  public Bytes(byte[] array, int from, int to, IntToLongFunction offsets) {
    this.array = array;
    this.from = from;
    this.to = to;
    this.offsets = offsets;
  }

  /** Returns all of an array, as an input of its own. */
  public static Bytes of(byte[] array) {
    return new Bytes(array, 0, array.length, index -> index);
  }

  public int length() {
    return to - from;
  }

  /** Returns the offset in the input of an index in the array. */
  public long offsetOf(int index) {
    return offsets.applyAsLong(index);
  }

  /** Returns the bytes between two indexes of the array. */
  public Bytes range(int start, int end) {
    return new Bytes(array, start, end, offsets);
  }

  public byte[] toByteArray() {
    return Arrays.copyOfRange(array, from, to);
  }

  public InputStream stream() {
    return new ByteArrayInputStream(array, from, length());
  }

  /** Returns whether these are UTF-8 with no control character other than white space. */
  public boolean isPlainText() {
    for (int i = from; i < to; i++) {
      int next = array[i];
      if (next >= 0 && Character.isISOControl(next) && "\t\n\r".indexOf(next) < 0) {
        return false;
      }
    }
    return Utf8.isValid(array, from, length());
  }
}
