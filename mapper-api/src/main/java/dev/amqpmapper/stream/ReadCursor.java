package dev.amqpmapper.stream;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.OutOfLine;
import dev.amqpmapper.internal.bytes.StreamBuffer;
import dev.amqpmapper.internal.text.LimitErrors;
import dev.amqpmapper.value.AmqpType;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The reader's place in its input: which bytes the next value may use, and how many values the
 * containers around it have left. Every bound and limit is checked here. It is a superclass rather
 * than a field so that a read allocates one object and the hot paths need no further load.
 *
 * <p>A value is read by looking at its format code with {@link #code}, then consuming it with one
 * of the {@code take} methods, so a value of the wrong type is reported at its start and not
 * consumed.
 */
abstract class ReadCursor {
  /** A value of {@link #element}: each value has a constructor of its own. */
  static final int NO_ARRAY = 0x100;

  static final int TOP = 0;
  static final int LIST = 1;
  static final int MAP = 2;
  static final int ARRAY = 3;
  static final int DESCRIBED = 4;
  static final int COMPOSITE = 5;
  private static final int FORK = 6;
  private static final String[] KIND_NAMES = {
    "input", "list", "map", "array", "described value", "composite", "forked value"
  };

  // The slots of a frame, which holds the state of the outer container.
  private static final int LIMIT = 0;
  private static final int REMAINING = 1;
  private static final int DEPTH = 2;
  private static final int ELEMENT_AND_KIND = 3;
  private static final int FRAME = 4;
  private static final int NO_FRAME = -1;
  private static final int[] NO_FRAMES = {};

  private static final OutOfLine GROW_FRAMES =
      new OutOfLine(MethodHandles.lookup(), "growFrames", void.class, int.class);

  final Limits limits;
  private @Nullable StreamBuffer stream;

  byte[] buffer;
  int position;

  /** The end of the innermost container, or of the bytes that the top-level value may use. */
  int limit;

  /** The values left in the innermost container. At the top level it is 1 while a value is due. */
  int remaining;

  /** The format code that the elements of the innermost array share, or {@link #NO_ARRAY}. */
  int element = NO_ARRAY;

  int kind = TOP;
  int depth;
  int zeroWidthLeft;
  boolean strict;

  // The frame of the container just outside the innermost. Most containers hold no other, so most
  // frames never go further than these fields.
  private int outerElementAndKind = NO_FRAME;
  private int outerLimit;
  private int outerRemaining;
  private int outerDepth;

  /** The frames further out. */
  private int[] frames = NO_FRAMES;

  private int top;
  private int end;
  private int valueStart;

  /** What to add to an index in the buffer to get an offset in the input. */
  private long origin;

  ReadCursor(byte[] buffer, int from, int end, Limits limits) {
    this.buffer = buffer;
    this.position = from;
    this.limit = from;
    this.end = end;
    this.origin = -from;

    this.limits = limits;
    if (from < end) {
      startTopLevelValue();
    }
  }

  /** Creates a cursor whose only value is the next one of another. */
  ReadCursor(ReadCursor parent) {
    parent.code();
    if (parent.stream != null) {
      parent.stream.share();
    }
    limits = parent.limits;

    buffer = parent.buffer;
    position = parent.position;
    limit = parent.limit;
    remaining = 1;
    element = parent.element;
    kind = FORK;
    depth = parent.depth;
    zeroWidthLeft = parent.zeroWidthLeft;
    strict = parent.strict;
    end = parent.end;
    valueStart = parent.valueStart;
    origin = parent.origin;
  }

  /**
   * Sets where more values come from. The JIT would not inline a constructor that had this as a
   * parameter, in a program that never loads the class.
   */
  final void continueWith(StreamBuffer source) {
    stream = source;
  }

  /** Moves on to the next top-level value, if the input has one. */
  final boolean nextTopLevelValue() {
    if (stream != null) {
      origin += position;
      ValueLoader.load(stream, limits);
      buffer = stream.bytes();
      position = 0;
      end = stream.size();
    }
    if (position == end) {
      return false;
    }
    startTopLevelValue();
    return true;
  }

  private void startTopLevelValue() {
    valueStart = position;
    limit = topLevelLimit();
    zeroWidthLeft = limits.maxZeroWidthElements();
    remaining = 1;
  }

  private int topLevelLimit() {
    return valueStart + Math.min(end - valueStart, limits.maxSize());
  }

  /** Returns the format code of the next value, without consuming it. */
  final int code() {
    if (remaining == 0) {
      requireAnotherValue();
    }
    if (element != NO_ARRAY) {
      return element;
    }
    if (position >= limit) {
      throw overrun(position + 1L);
    }
    return buffer[position] & 0xff;
  }

  private void requireAnotherValue() {
    if (kind != TOP) {
      throw error("Expected a value but found the end of the " + KIND_NAMES[kind]);
    }
    if (!nextTopLevelValue()) {
      throw error(LimitErrors.noValue());
    }
  }

  /** Returns the index of the first byte after the next value's constructor. */
  final int dataStart() {
    return element == NO_ARRAY ? position + 1 : position;
  }

  /**
   * Returns the index of the next value's first {@code width} bytes of data, without consuming
   * them.
   */
  final int look(int width) {
    int at = dataStart();
    if (width > limit - at) {
      throw overrun((long) at + width);
    }
    return at;
  }

  /** Consumes a value with {@code width} bytes of data, and returns their index. */
  final int take(int width) {
    int at = look(width);
    position = at + width;
    remaining--;
    return at;
  }

  /** Consumes a value that has a size in front, and returns the index after the size. */
  final int takeSized(int code) {
    int at;
    int size;
    if ((code & Codes.WIDE) == 0) {
      at = look(1) + 1;
      size = buffer[at - 1] & 0xff;
    } else {
      at = look(Integer.BYTES) + Integer.BYTES;
      size = BigEndian.getInt(buffer, at - Integer.BYTES);
    }
    if (size < 0 || size > limit - at) {
      throw overrun(at + Integer.toUnsignedLong(size));
    }
    position = at + size;
    remaining--;
    return at;
  }

  /** Steps into a list or map that has a size, and returns its count. */
  final int enterCompound(int newKind, int code) {
    int start = position;
    long count = enterSized(newKind, code);
    if (count > limit - position) {
      throw errorAt(
          start,
          "The "
              + KIND_NAMES[newKind]
              + " claims "
              + count
              + " values in "
              + (limit - position)
              + " bytes");
    }
    remaining = (int) count;
    return remaining;
  }

  /** Steps into a list, map or array, and returns the count that it claims. */
  final long enterSized(int newKind, int code) {
    int start = position;
    int at = takeSized(code);
    int width = Codes.width(code);
    if (position - at < width) {
      throw errorAt(
          start, "The size of the " + KIND_NAMES[newKind] + " leaves no room for its count");
    }
    push(newKind, position, 1, start);
    position = at + width;
    element = NO_ARRAY;
    return Codes.size(buffer, at, width);
  }

  /** Enters a container that has been counted already, and that started at {@code start}. */
  final void push(int newKind, int newLimit, int levels, int start) {
    if (outerElementAndKind != NO_FRAME) {
      storeOuterFrame();
    }
    outerElementAndKind = element << 8 | kind;
    outerLimit = limit;
    outerRemaining = remaining;
    outerDepth = depth;
    kind = newKind;
    limit = newLimit;
    deepen(levels, start);
  }

  private void storeOuterFrame() {
    if ((outerElementAndKind & 0xff) == TOP) {
      return; // It is always the same, and so two levels of nesting need no array.
    }
    int frame = top;
    if (frame == frames.length) {
      GROW_FRAMES.run(this, 2 * frame + FRAME);
    }
    int[] stack = frames;
    stack[frame + ELEMENT_AND_KIND] = outerElementAndKind;
    stack[frame + LIMIT] = outerLimit;
    stack[frame + REMAINING] = outerRemaining;
    stack[frame + DEPTH] = outerDepth;
    top = frame + FRAME;
  }

  final void growFrames(int length) {
    frames = Arrays.copyOf(frames, length);
  }

  private void loadOuterFrame() {
    if (top == 0) {
      outerElementAndKind = NO_ARRAY << 8 | TOP;
      outerLimit = topLevelLimit();
      outerRemaining = 0;
      outerDepth = 0;
      return;
    }
    int frame = top - FRAME;
    int[] stack = frames;
    outerElementAndKind = stack[frame + ELEMENT_AND_KIND];
    outerLimit = stack[frame + LIMIT];
    outerRemaining = stack[frame + REMAINING];
    outerDepth = stack[frame + DEPTH];
    top = frame;
  }

  final void deepen(int levels, int start) {
    depth += levels;
    if (depth > limits.maxDepth()) {
      throw errorAt(start, LimitErrors.depth(limits.maxDepth()));
    }
  }

  /** Leaves a container, all of whose values and bytes must have been read. */
  final void leave(int expectedKind) {
    if (kind != expectedKind
        || remaining != 0
        || (position != limit && expectedKind != DESCRIBED)) {
      throw unfinished(expectedKind);
    }
    if (outerElementAndKind == NO_FRAME) {
      loadOuterFrame();
    }
    element = outerElementAndKind >> 8;
    kind = outerElementAndKind & 0xff;
    limit = outerLimit;
    remaining = outerRemaining;
    depth = outerDepth;
    outerElementAndKind = NO_FRAME;
  }

  /** Turns the innermost list into a composite, taking in the described value around it. */
  final void mergeIntoComposite() {
    if (outerElementAndKind == NO_FRAME) {
      top -= FRAME;
    }
    outerElementAndKind = NO_FRAME;
    kind = COMPOSITE;
  }

  private RuntimeException unfinished(int expectedKind) {
    String name = KIND_NAMES[kind];
    if (kind != expectedKind) {
      return new IllegalStateException(
          "Cannot end the " + KIND_NAMES[expectedKind] + ": the reader is in the " + name);
    }
    if (remaining != 0) {
      return error(
          "Expected the end of the "
              + name
              + " but found "
              + remaining
              + " more "
              + (remaining == 1 ? "value" : "values"));
    }
    return error(
        "The size of the " + name + " is " + (limit - position) + " more than its values take");
  }

  final void chargeZeroWidth(long count, int start) {
    if (count > zeroWidthLeft) {
      throw errorAt(start, LimitErrors.zeroWidth(limits.maxZeroWidthElements()));
    }
    zeroWidthLeft -= (int) count;
  }

  /**
   * Returns the error for a value that needs the bytes up to {@code needed}, which is past the
   * limit.
   */
  final DecodeException overrun(long needed) {
    int bounding = kind == DESCRIBED ? kindAroundDescribed() : kind;
    if (bounding != TOP && bounding != FORK) {
      return error("A value runs past the end of its " + KIND_NAMES[bounding]);
    }
    if (needed - valueStart > limits.maxSize()) {
      return error(LimitErrors.size(limits.maxSize()));
    }
    if (needed <= end) {
      return error("A value runs past the end of its container"); // One that is outside a fork.
    }
    return error(LimitErrors.truncated(needed - valueStart, end - valueStart));
  }

  /** Returns the kind of the nearest container that is not a described value, which has no size. */
  private int kindAroundDescribed() {
    int found = outerElementAndKind == NO_FRAME ? DESCRIBED : outerElementAndKind & 0xff;
    for (int frame = top - FRAME; found == DESCRIBED; frame -= FRAME) {
      found = frame < 0 ? TOP : frames[frame + ELEMENT_AND_KIND] & 0xff;
    }
    return found;
  }

  final AmqpType typeOf(int code) {
    AmqpType type = Codes.typeOf(code);
    if (type == null) {
      throw error(String.format("Unknown format code 0x%02x", code));
    }
    return type;
  }

  final DecodeException mismatch(Object expected, int code) {
    return error("Expected " + expected + " but found " + typeOf(code));
  }

  final long offsetOf(int index) {
    return origin + index;
  }

  final DecodeException error(String reason) {
    return errorAt(position, reason);
  }

  final DecodeException errorAt(int index, String reason) {
    return new DecodeException(reason, offsetOf(index));
  }
}
