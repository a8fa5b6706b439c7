package dev.amqpmapper.dbus;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.Output;
import dev.amqpmapper.internal.text.LimitErrors;
import dev.amqpmapper.stream.Limits;
import java.util.Arrays;

/** The writer's bytes, their alignment and byte order, and the containers that are open. */
abstract class WriteBuffer {
  // The slots of a frame. Only an array uses the last two.
  private static final int KIND = 0;
  private static final int LENGTH_AT = 1;
  private static final int CONTENT_AT = 2;
  private static final int FRAME = 3;

  private final Limits limits;
  private final int maxDepth;
  final Output out;

  /** An index whose offset in the message is a multiple of 8. */
  private int aligned;

  boolean littleEndian = true;
  int depth;
  private int[] frames = new int[4 * FRAME];

  WriteBuffer(Limits limits) {
    this.limits = limits;
    this.maxDepth = Math.min(limits.maxDepth(), Codes.MAX_DEPTH);
    this.out = new Output(this, maxDepth, limits.maxSize());
  }

  final void clear() {
    out.clear(Output.KEPT_BYTES);
    depth = 0;
    restart(0);
  }

  final void restart(int offset) {
    requireComplete();
    out.valueStart = out.position;
    aligned = out.position - offset;
  }

  /** Adds the padding up to an alignment and then {@code size} bytes, and returns their index. */
  final int claim(int alignment, long size) {
    int padding = (aligned - out.position) & (alignment - 1);
    out.requireRoom(out.position, padding + size);
    BigEndian.putLong(
        out.bytes, out.position, 0); // Covers any padding; the array has slack for it.
    int at = out.position + padding;
    out.position = at + (int) size;
    return at;
  }

  final void set32(int at, int value) {
    BigEndian.putInt(out.bytes, at, littleEndian ? Integer.reverseBytes(value) : value);
  }

  final void openArray(int elementAlignment) {
    int lengthAt = claim(4, 4);
    claim(elementAlignment, 0);
    int frame = open(Nesting.ARRAY);
    frames[frame + LENGTH_AT] = lengthAt;
    frames[frame + CONTENT_AT] = out.position;
  }

  final void closeArray() {
    int frame = close(Nesting.ARRAY);
    set32(frames[frame + LENGTH_AT], requireArrayLength(out.position - frames[frame + CONTENT_AT]));
  }

  static int requireArrayLength(int length) {
    if (length > Codes.MAX_ARRAY_LENGTH) {
      throw new EncodeException(Codes.arrayTooLong(length));
    }
    return length;
  }

  final int open(int kind) {
    int frame = depth * FRAME;
    if (depth == maxDepth || frame == frames.length) {
      deepen();
    }
    frames[frame + KIND] = kind;
    depth++;
    return frame;
  }

  private void deepen() {
    if (depth == maxDepth) {
      throw new EncodeException(LimitErrors.cycle(Codes.tooDeep(limits)));
    }
    frames = Arrays.copyOf(frames, 2 * frames.length);
  }

  final int close(int kind) {
    if (openKind() != kind) {
      throw Nesting.cannotEnd(kind, openKind());
    }
    return --depth * FRAME;
  }

  private int openKind() {
    return depth == 0 ? Nesting.NONE : frames[(depth - 1) * FRAME + KIND];
  }

  final void requireComplete() {
    if (depth != 0) {
      throw Nesting.stillOpen(openKind());
    }
  }

  /** Returns where the next byte stands between two multiples of 8. */
  final int phase() {
    return (out.position - aligned) & (Codes.STRUCT_ALIGNMENT - 1);
  }

  final byte[] bytes() {
    return out.bytes;
  }
}
