package dev.amqpmapper.msgpack;

import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.Output;
import dev.amqpmapper.stream.Limits;
import java.util.Arrays;

/**
 * The writer's bytes and its stack of open containers.
 *
 * <p>A container leaves room for the header of the size that it was told to expect, and fills it in
 * at its end. Its values move only if that guess was wrong.
 */
abstract class WriteBuffer {
  // The slots of a frame. KIND is the fix code of the container plus the length of its header.
  private static final int START = 0;
  private static final int KIND = 1;
  private static final int OUTER_COUNT = 2;
  private static final int OUTER_DEPTH = 3;
  private static final int FRAME = 4;
  private static final int HEADER_MASK = 0xf;

  final Output out;

  /** The values so far in the innermost container. */
  int count;

  int depth;

  /** The first frame is the top level's. */
  private int[] frames = new int[4 * FRAME];

  private int top;

  WriteBuffer(Limits limits) {
    out = new Output(this, limits.maxDepth(), limits.maxSize());
  }

  final void clear() {
    out.clear(Output.KEPT_BYTES);
    count = 0;
    depth = 0;
    top = 0;
  }

  /** Adds a value with {@code size} bytes after its code, and returns their index. */
  final int put(int code, long size) {
    if (depth == 0) {
      out.valueStart = out.position;
    }
    out.requireRoom(out.position, 1 + size);
    int at = out.position + 1;
    out.bytes[at - 1] = (byte) code;
    out.position = at + (int) size;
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
      out.bytes[at] = (byte) size;
    } else if (width == 2) {
      BigEndian.putShort(out.bytes, at, size);
    } else {
      BigEndian.putInt(out.bytes, at, size);
    }
  }

  final void open(int fixCode, int expectedSize) {
    int header = headerLength(expectedSize);
    int start = put(fixCode, header - 1L) - 1;
    if (depth == out.maxDepth) {
      throw out.tooDeep();
    }
    push(fixCode + header, start);
    depth++;
    count = 0;
  }

  private void push(int kind, int start) {
    int frame = top + FRAME;
    if (frame == frames.length) {
      frames = Arrays.copyOf(frames, 2 * frame);
    }
    int[] stack = frames;
    stack[frame + OUTER_DEPTH] = depth;
    stack[frame + OUTER_COUNT] = count;
    stack[frame + KIND] = kind;
    stack[frame + START] = start;
    top = frame;
  }

  /** Goes into a container that generated code has opened, until {@link #pop}. */
  final void borrow(int fixCode, int at, int newDepth, int newCount) {
    push(fixCode, at);
    out.position = at;
    depth = newDepth;
    count = newCount;
  }

  /** Goes back to the container around the innermost. */
  final void pop() {
    depth = frames[top + OUTER_DEPTH];
    count = frames[top + OUTER_COUNT];
    top -= FRAME;
  }

  private static int headerLength(int size) {
    return size <= Codes.MAX_FIX_COUNT ? 1 : size <= 0xffff ? 3 : 5;
  }

  final void close(int fixCode, int size) {
    if (size <= Codes.MAX_FIX_COUNT && frames[top + KIND] == fixCode + 1) {
      out.bytes[frames[top + START]] = (byte) (fixCode | size);
    } else {
      putHeader(fixCode, size);
    }
    pop();
  }

  private void putHeader(int fixCode, int size) {
    int content = contentStart(fixCode);
    int start = frames[top + START];
    int header = headerLength(size);
    int shift = start + header - content;
    if (shift != 0) {
      out.requireRoom(out.position, shift);
      System.arraycopy(out.bytes, content, out.bytes, content + shift, out.position - content);
      out.position += shift;
    }
    if (header == 1) {
      out.bytes[start] = (byte) (fixCode | size);
    } else {
      int code16 = fixCode == Codes.FIXMAP ? Codes.MAP16 : Codes.ARRAY16;
      out.bytes[start] = (byte) (header == 3 ? code16 : code16 + 1);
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
    return frames[top + START] + (frames[top + KIND] & HEADER_MASK);
  }

  final void requireComplete() {
    if (depth != 0) {
      throw new IllegalStateException(
          "The bytes are not complete: " + nameOf(openKind()) + " is open");
    }
  }

  private int openKind() {
    return frames[top + KIND] & ~HEADER_MASK;
  }

  private static String nameOf(int fixCode) {
    return fixCode == 0 ? "nothing" : fixCode == Codes.FIXMAP ? "a map" : "an array";
  }

  /** Returns a number that rises by one as a whole value is written. */
  final long progress() {
    return ((long) depth << 32) + count;
  }
}
