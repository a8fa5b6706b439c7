package dev.amqpmapper.dbus;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.bytes.Input;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.stream.Limits;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The reader's place in its input: alignment, byte order, and the containers that are open. Every
 * bound and limit is checked here. It is a superclass so that the hot paths need no further load.
 *
 * <p>A stream's next bytes may arrive in a new array, so {@link #buffer} must be read after any
 * call that asks for bytes, never before.
 */
abstract class ReadCursor {
  private static final int NO_ARRAY = -1;

  /** A frame is the kind of a container and, for an array, the end of the one around it. */
  private static final int FRAME = 2;

  private final Input input;
  private final Limits limits;
  private final int maxDepth;
  byte[] buffer;
  int position;

  /** The end of the innermost array, or else of the bytes at hand. */
  private int limit;

  private int arrayEnd = NO_ARRAY;

  /** An index whose offset in the message is a multiple of 8. */
  private int aligned;

  boolean littleEndian = true;
  boolean refuseNoncharacters;
  int depth;

  /** What the next numbers or strings are, if not what their codec expects. */
  @Nullable StandIn standIn;

  private int[] frames = new int[4 * FRAME];

  ReadCursor(Input input, Limits limits) {
    this.input = input;
    this.limits = limits;
    this.maxDepth = Math.min(limits.maxDepth(), Codes.MAX_DEPTH);
    this.buffer = input.bytes();
    this.position = input.start();
    this.aligned = position;
    this.limit = input.limit();
  }

  final void restart(int offset) {
    if (depth != 0) {
      throw Nesting.stillOpen(openKind());
    }
    input.restart(position);
    position = input.start();
    buffer = input.bytes();
    limit = input.limit();
    aligned = position - offset;
  }

  final boolean hasMore() {
    return arrayEnd != NO_ARRAY ? position < arrayEnd : input.has(position);
  }

  /** Returns whether this many more bytes are at hand, and within the innermost array. */
  final boolean has(int count) {
    return count <= limit - position;
  }

  private void require(long count) {
    if (arrayEnd != NO_ARRAY) {
      boolean inArray =
          IntStream.range(0, depth).anyMatch(level -> frames[level * FRAME] == Nesting.ARRAY);
      throw errorAt(
          position, "A value runs past the end of " + (inArray ? "its array" : "the body"));
    }
    input.require(position, count);
    buffer = input.bytes();
    limit = input.limit();
  }

  /**
   * Consumes the padding up to an alignment and then {@code size} bytes, and returns their index.
   */
  final int take(int alignment, int size) {
    int padding = (aligned - position) & (alignment - 1);
    if (padding + size > limit - position) {
      require(padding + size);
    }
    int at = position + padding;
    // Where it can, one load covers the padding: a loop costs more to start than it does to run.
    if (padding != 0
        && (at < Long.BYTES
            || BigEndian.getLong(buffer, at - Long.BYTES) << (Byte.SIZE * (Long.BYTES - padding))
                != 0)) {
      requireZeros(at);
    }
    position = at + size;
    return at;
  }

  private void requireZeros(int end) {
    for (int i = position; i < end; i++) {
      if (buffer[i] != 0) {
        throw errorAt(i, String.format("Padding must be zero, but found 0x%02x", buffer[i]));
      }
    }
  }

  /** Consumes bytes whose number comes from the input, and returns their index. */
  final int takeBytes(long count) {
    if (count > limit - position) {
      require(count);
    }
    int at = position;
    position += (int) count;
    return at;
  }

  final int take32() {
    int at = take(4, 4);
    int value = BigEndian.getInt(buffer, at);
    return littleEndian ? Integer.reverseBytes(value) : value;
  }

  /** Steps into an array, having made sure of all its bytes, and returns how many there are. */
  final int enterArray(int elementAlignment) {
    long length = Integer.toUnsignedLong(take32());
    if (length > Codes.MAX_ARRAY_LENGTH) {
      throw errorAt(position - 4, Codes.arrayTooLong(length));
    }
    take(elementAlignment, 0);
    if (length > limit - position) {
      require(length);
    }
    int frame = enter(Nesting.ARRAY);
    frames[frame + 1] = arrayEnd;
    arrayEnd = position + (int) length;
    limit = arrayEnd;
    return (int) length;
  }

  final void leaveArray() {
    int frame = leave(Nesting.ARRAY);
    if (position != arrayEnd) {
      throw errorAt(position, "Expected the end of the array but found more elements");
    }
    arrayEnd = frames[frame + 1];
    limit = arrayEnd != NO_ARRAY ? arrayEnd : input.limit();
  }

  /** Confines the reader to a message's body, as to an array, and returns its index. */
  final int enterBody(long length) {
    require(length);
    arrayEnd = position + (int) length;
    limit = arrayEnd;
    return position;
  }

  final void leaveBody() {
    if (position != arrayEnd) {
      throw errorAt(position, "The body is longer than its signature says");
    }
    arrayEnd = NO_ARRAY;
    limit = input.limit();
  }

  final int enter(int kind) {
    int frame = depth * FRAME;
    if (depth == maxDepth || frame == frames.length) {
      deepen();
    }
    frames[frame] = kind;
    depth++;
    return frame;
  }

  private void deepen() {
    if (depth == maxDepth) {
      throw errorAt(position, Codes.tooDeep(limits));
    }
    frames = Arrays.copyOf(frames, 2 * frames.length);
  }

  final int leave(int kind) {
    if (openKind() != kind) {
      throw Nesting.cannotEnd(kind, openKind());
    }
    return --depth * FRAME;
  }

  /** Returns what comes back to the next value, from anywhere inside it. */
  final Runnable bookmark() {
    int at = position;
    int level = depth;
    int end = arrayEnd;
    return () -> {
      position = at;
      depth = level;
      arrayEnd = end;
      limit = end != NO_ARRAY ? end : input.limit();
    };
  }

  private int openKind() {
    return depth == 0 ? Nesting.NONE : frames[(depth - 1) * FRAME];
  }

  /** Returns where the next byte stands between two multiples of 8. */
  final int phase() {
    return (position - aligned) & (Codes.STRUCT_ALIGNMENT - 1);
  }

  final long offsetOf(int index) {
    return input.offsetOf(index);
  }

  final DecodeException errorAt(int index, String reason) {
    return new DecodeException(reason, offsetOf(index));
  }
}
