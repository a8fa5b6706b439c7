package dev.amqpmapper.internal.amqp;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.StreamBuffer;
import dev.amqpmapper.internal.text.LimitErrors;
import dev.amqpmapper.value.AmqpType;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The reader's place in its input: which bytes the next value may use, and how many values the
 * containers around it have left. Every bound and limit is checked here.
 *
 * <p>A value is read by looking at its format code with {@link #code}, then consuming it with one
 * of the {@code take} methods, so a value of the wrong type is reported at its start and not
 * consumed.
 */
public final class ReadCursor {
  /** A value of {@link #element}: each value has a constructor of its own. */
  public static final int NO_ARRAY = 0x100;

  // The slots of a frame, which holds the state of the outer container.
  private static final int LIMIT = 0;
  private static final int REMAINING = 1;
  private static final int DEPTH = 2;
  private static final int ELEMENT_AND_KIND = 3;
  private static final int FRAME = 4;

  private static final int[] NO_FRAMES = {};

  private static final int MAX_NAMED_ENTRIES = 64;

  public final int maxDepth;
  private final int maxSize;
  private final int maxZeroWidth;
  private @Nullable StreamBuffer stream;

  public byte[] buffer;
  public int position;

  /** The end of the innermost container, or of the bytes that the top-level value may use. */
  public int limit;

  /** The values left in the innermost container. At the top level it is 1 while a value is due. */
  public int remaining;

  /** The format code that the elements of the innermost array share, or {@link #NO_ARRAY}. */
  public int element = NO_ARRAY;

  public int kind = Kind.TOP;
  public int depth;
  public int zeroWidthLeft;
  public boolean strict;

  /** Whether to put {@link ShortSizes} right in each value that comes from a stream. */
  public boolean repairsStream;

  private int[] frames = NO_FRAMES;

  private int top;

  /** For an open array of described elements, and each descriptor entered in it, by depth. */
  private @Nullable ElementConstructor @Nullable [] constructors;

  private int end;
  private int valueStart;

  /** What to add to an index in the buffer to get an offset in the input. */
  public long origin;

  public ReadCursor(byte[] buffer, int from, int end, int maxDepth, int maxSize, int maxZeroWidth) {
    this.buffer = buffer;
    this.position = from;
    this.limit = from;
    this.end = end;
    this.origin = -from;

    this.maxDepth = maxDepth;
    this.maxSize = maxSize;
    this.maxZeroWidth = maxZeroWidth;
    if (from < end) {
      startTopLevelValue();
    }
  }

  /** Creates a cursor whose only value is the next one of another. */
  public ReadCursor(ReadCursor parent) {
    parent.code();
    if (parent.stream != null) {
      parent.stream.share();
    }
    maxDepth = parent.maxDepth;
    maxSize = parent.maxSize;
    maxZeroWidth = parent.maxZeroWidth;

    buffer = parent.buffer;
    position = parent.position;
    limit = parent.limit;
    remaining = 1;
    element = parent.element;
    kind = Kind.FORK;
    depth = parent.depth;
    zeroWidthLeft = parent.zeroWidthLeft;
    strict = parent.strict;
    end = parent.end;
    valueStart = parent.valueStart;
    origin = parent.origin;
    if (element == Codes.DESCRIBED) {
      setConstructor(parent.constructor());
    }
  }

  /** Sets where more values come from. */
  public void continueWith(StreamBuffer source) {
    stream = source;
  }

  /** Moves on to the next top-level value, if the input has one. */
  public boolean nextTopLevelValue() {
    if (stream != null) {
      origin += position;
      ValueLoader.load(stream, maxDepth, maxSize, repairsStream);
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
    limit = valueStart + Math.min(end - valueStart, maxSize);
    zeroWidthLeft = maxZeroWidth;
    remaining = 1;
  }

  /** Returns the format code of the next value, without consuming it. */
  public int code() {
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

  /**
   * Returns whether the next key of a map with this many entries is worth looking up in a cache. A
   * large map is likely keyed by data, which would only churn it.
   */
  public boolean isAtLikelyName(int entries) {
    return entries <= MAX_NAMED_ENTRIES && code() == Codes.STR8;
  }

  private void requireAnotherValue() {
    if (kind != Kind.TOP) {
      throw error("Expected a value but found the end of the " + Kind.name(kind));
    }
    if (!nextTopLevelValue()) {
      throw error(LimitErrors.noValue());
    }
  }

  /** Returns the index of the first byte after the next value's constructor. */
  public int dataStart() {
    return element == NO_ARRAY ? position + 1 : position;
  }

  /**
   * Returns the index of the next value's first {@code width} bytes of data, without consuming
   * them.
   */
  public int look(int width) {
    int at = dataStart();
    if (width > limit - at) {
      throw overrun((long) at + width);
    }
    return at;
  }

  /** Consumes a value with {@code width} bytes of data, and returns their index. */
  public int take(int width) {
    int at = look(width);
    position = at + width;
    remaining--;
    return at;
  }

  /** Consumes a value that has a size in front, and returns the index after the size. */
  public int takeSized(int code) {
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

  /** Steps into a list or map that has a size. */
  public void enterCompound(int newKind, int code) {
    int start = position;
    long count = enterSized(newKind, code);
    if (count > limit - position) {
      throw tooManyValues(start, count);
    }
    remaining = (int) count;
  }

  private DecodeException tooManyValues(int start, long count) {
    int size = limit - position;
    return sizeError(
        start, "The " + Kind.name(kind) + " claims " + count + " values in " + size + " bytes");
  }

  /** Steps into a list, map or array, and returns the count that it claims. */
  public long enterSized(int newKind, int code) {
    int start = position;
    int at = takeSized(code);
    int width = Codes.width(code);
    if (position - at < width) {
      throw noRoomForCount(start, newKind);
    }
    push(newKind, position, start);
    position = at + width;
    element = NO_ARRAY;
    return Codes.size(buffer, at, width);
  }

  private DecodeException noRoomForCount(int start, int newKind) {
    return sizeError(
        start, "The size of the " + Kind.name(newKind) + " leaves no room for its count");
  }

  /** Returns the error for a container that is too small, with the remedy if there is one. */
  private DecodeException sizeError(int index, String reason) {
    return errorAt(
        index,
        ShortSizes.areTheFault(buffer, valueStart, end, maxDepth)
            ? reason + "; a size leaves out its count field, which shortSizes(true) reads"
            : reason);
  }

  /** Enters a container that has been counted already, and that started at {@code start}. */
  public void push(int newKind, int newLimit, int start) {
    addFrame();
    kind = newKind;
    limit = newLimit;
    deepen(start);
  }

  private void addFrame() {
    int frame = top;
    if (frame == frames.length) {
      frames = Arrays.copyOf(frames, Math.max(2 * frame, 4 * FRAME));
    }
    int[] stack = frames;
    stack[frame + ELEMENT_AND_KIND] = element << 8 | kind;
    stack[frame + LIMIT] = limit;
    stack[frame + REMAINING] = remaining;
    stack[frame + DEPTH] = depth;
    top = frame + FRAME;
  }

  /** Goes into a container that generated code has entered, until {@link #pop}. */
  public void borrow(int newKind, int newElement, int at, int newLimit, int newDepth, int left) {
    addFrame();
    kind = newKind;
    element = newElement;
    position = at;
    limit = newLimit;
    depth = newDepth;
    remaining = left;
  }

  public void deepen(int start) {
    if (++depth > maxDepth) {
      throw errorAt(start, LimitErrors.depth(maxDepth));
    }
  }

  /** Leaves a container, all of whose values and bytes must have been read. */
  public void leave(int expectedKind) {
    requireEnd(expectedKind);
    pop();
  }

  public void requireEnd(int expectedKind) {
    if (kind != expectedKind
        || remaining != 0
        || (position != limit && expectedKind != Kind.DESCRIBED)) {
      throw unfinished(expectedKind);
    }
  }

  /** Goes back to the container around the innermost. */
  public void pop() {
    int frame = top - FRAME;
    int[] stack = frames;
    element = stack[frame + ELEMENT_AND_KIND] >> 8;
    kind = stack[frame + ELEMENT_AND_KIND] & 0xff;
    limit = stack[frame + LIMIT];
    remaining = stack[frame + REMAINING];
    depth = stack[frame + DEPTH];
    top = frame;
  }

  /** Returns what comes back to the next value, from anywhere inside it. */
  public Runnable bookmark() {
    int at = position;
    int left = remaining;
    int frames = top;
    int zeroWidth = zeroWidthLeft;
    return () -> {
      while (top > frames) {
        pop();
      }
      position = at;
      remaining = left;
      zeroWidthLeft = zeroWidth;
    };
  }

  /** Returns the constructor of the next value, which must be an array element. */
  public ElementConstructor constructor() {
    if (element != Codes.DESCRIBED) {
      return new ElementConstructor(List.of(), 0, element, 0);
    }
    return requireNonNull(requireNonNull(constructors)[depth]);
  }

  public void setConstructor(ElementConstructor constructor) {
    element = constructor.outerCode();
    if (element == Codes.DESCRIBED) {
      if (constructors == null) {
        constructors = new ElementConstructor[depth + 4];
      } else if (depth >= constructors.length) {
        constructors = Arrays.copyOf(constructors, 2 * depth);
      }
      constructors[depth] = constructor;
    }
  }

  private RuntimeException unfinished(int expectedKind) {
    String name = Kind.name(kind);
    if (kind != expectedKind) {
      return new IllegalStateException(
          "Cannot end the " + Kind.name(expectedKind) + ": the reader is in the " + name);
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

  public void chargeZeroWidth(long count, int start) {
    if (count > zeroWidthLeft) {
      throw errorAt(start, LimitErrors.zeroWidth(maxZeroWidth));
    }
    zeroWidthLeft -= (int) count;
  }

  /**
   * Returns the error for a value that needs the bytes up to {@code needed}, which is past the
   * limit.
   */
  public DecodeException overrun(long needed) {
    int bounding = boundingKind();
    if (bounding != Kind.TOP && bounding != Kind.FORK) {
      return sizeError(position, "A value runs past the end of its " + Kind.name(bounding));
    }
    if (needed - valueStart > maxSize) {
      return error(LimitErrors.size(maxSize));
    }
    if (needed <= end) {
      return error("A value runs past the end of its container"); // One that is outside a fork.
    }
    return error(LimitErrors.truncated(needed - valueStart, end - valueStart));
  }

  /** Returns the kind of the nearest container that is not a described value, which has no size. */
  private int boundingKind() {
    int found = kind;
    for (int frame = top - FRAME; found == Kind.DESCRIBED; frame -= FRAME) {
      found = frames[frame + ELEMENT_AND_KIND] & 0xff;
    }
    return found;
  }

  public AmqpType typeOf(int code) {
    AmqpType type = Codes.typeOf(code);
    if (type == null) {
      throw error(String.format("Unknown format code 0x%02x", code));
    }
    return type;
  }

  public DecodeException mismatch(Object expected, int code) {
    return error("Expected " + expected + " but found " + typeOf(code));
  }

  public long offsetOf(int index) {
    return origin + index;
  }

  public DecodeException error(String reason) {
    return errorAt(position, reason);
  }

  public DecodeException errorAt(int index, String reason) {
    return new DecodeException(reason, offsetOf(index));
  }
}
