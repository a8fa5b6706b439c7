package dev.amqpmapper.msgpack;

import dev.amqpmapper.impl.bytes.Output;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.stream.Limits;
import java.util.Arrays;

/**
 * The writer's bytes and its stack of open containers. It is a superclass so that the hot paths
 * reach it with no further load.
 *
 * <p>A container leaves room for the header of the size that it was told to expect, and fills it in
 * at its end. Its values move only if that guess was wrong.
 */
abstract class WriteBuffer {
  // The slots of a frame. KIND is the fix code of the container plus the length of its header.
  private static final int START = 0;
  private static final int KIND = 1;
  private static final int OUTER_COUNT = 2;
  private static final int FRAME = 3;
  private static final int HEADER_MASK = 0xf;

  private final Limits limits;
  byte[] buffer = Output.newBuffer();
  int position;

  /** How far one may write before {@link #grow} must look at the array and the size limit. */
  int capacity;

  /** The values so far in the innermost container. */
  int count;

  int depth;
  private int[] frames = new int[4 * FRAME];

  WriteBuffer(Limits limits) {
    this.limits = limits;
    this.capacity = Output.capacity(buffer, 0, limits);
  }

  final void clear() {
    byte[] kept = Output.recycle(buffer);
    if (kept != buffer) { // Storing it back each time would cost a GC barrier.
      buffer = kept;
    }
    capacity = Output.capacity(kept, 0, limits);
    position = 0;
    count = 0;
    depth = 0;
  }

  private void grow(long bytes) {
    int start = depth == 0 ? position : frames[START];
    buffer = Output.grow(buffer, start, position + bytes, limits);
    capacity = Output.capacity(buffer, start, limits);
  }

  /** Adds a value with {@code size} bytes after its code, and returns their index. */
  final int put(int code, long size) {
    if (size >= capacity - position) {
      grow(1 + size);
    }
    int at = position + 1;
    buffer[at - 1] = (byte) code;
    position = at + (int) size;
    count++;
    return at;
  }

  /**
   * Adds a value with a length and {@code extra} more bytes, and returns the index after the
   * length. The 32-bit format always follows the 16-bit one; {@code code8} is 0 if there is no
   * 8-bit one.
   */
  final int putSized(int code8, int code16, int length, int extra) {
    int width = code8 != 0 && length <= 0xff ? 1 : length <= 0xffff ? 2 : 4;
    int at =
        put(width == 1 ? code8 : width == 2 ? code16 : code16 + 1, (long) width + extra + length);
    putSize(at, width, length);
    return at + width;
  }

  private void putSize(int at, int width, int size) {
    if (width == 1) {
      buffer[at] = (byte) size;
    } else if (width == 2) {
      BigEndian.putShort(buffer, at, size);
    } else {
      BigEndian.putInt(buffer, at, size);
    }
  }

  final void open(int fixCode, int expectedSize) {
    int header = headerLength(expectedSize);
    int start = put(fixCode, header - 1L) - 1;
    int frame = depth * FRAME;
    if (frame == frames.length || depth == limits.maxDepth()) {
      deepen();
    }
    int[] stack = frames;
    stack[frame + OUTER_COUNT] = count;
    stack[frame + KIND] = fixCode + header;
    stack[frame + START] = start;
    depth++;
    count = 0;
  }

  private void deepen() {
    if (depth == limits.maxDepth()) {
      throw Output.tooDeep(depth);
    }
    frames = Arrays.copyOf(frames, 2 * frames.length);
  }

  private static int headerLength(int size) {
    return size <= Codes.MAX_FIX_COUNT ? 1 : size <= 0xffff ? 3 : 5;
  }

  final void close(int fixCode, int size) {
    int frame = (depth - 1) * FRAME;
    if (frame >= 0 && size <= Codes.MAX_FIX_COUNT && frames[frame + KIND] == fixCode + 1) {
      buffer[frames[frame + START]] = (byte) (fixCode | size);
    } else {
      putHeader(fixCode, size);
    }
    count = frames[frame + OUTER_COUNT];
    depth--;
  }

  private void putHeader(int fixCode, int size) {
    int content = contentStart(fixCode);
    int start = frames[(depth - 1) * FRAME + START];
    int header = headerLength(size);
    int shift = start + header - content;
    if (shift != 0) {
      if (shift > capacity - position) {
        grow(shift);
      }
      System.arraycopy(buffer, content, buffer, content + shift, position - content);
      position += shift;
    }
    if (header == 1) {
      buffer[start] = (byte) (fixCode | size);
    } else {
      int code16 = fixCode == Codes.FIXMAP ? Codes.MAP16 : Codes.ARRAY16;
      buffer[start] = (byte) (header == 3 ? code16 : code16 + 1);
      putSize(start + 1, header - 1, size);
    }
  }

  /**
   * Returns the index of the first value of the innermost container, which must be of this kind.
   */
  final int contentStart(int fixCode) {
    if (openKind() != fixCode) {
      throw new IllegalStateException(
          "Cannot end " + nameOf(fixCode) + ": " + nameOf(openKind()) + " is open");
    }
    int frame = (depth - 1) * FRAME;
    return frames[frame + START] + (frames[frame + KIND] & HEADER_MASK);
  }

  final void requireComplete() {
    if (depth != 0) {
      throw new IllegalStateException(
          "The bytes are not complete: " + nameOf(openKind()) + " is open");
    }
  }

  private int openKind() {
    return depth == 0 ? 0 : frames[(depth - 1) * FRAME + KIND] & ~HEADER_MASK;
  }

  private static String nameOf(int fixCode) {
    return fixCode == 0 ? "nothing" : fixCode == Codes.FIXMAP ? "a map" : "an array";
  }

  /** Returns a number that rises by one as a whole value is written. */
  final long progress() {
    return ((long) depth << 32) + count;
  }
}
