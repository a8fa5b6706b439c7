package dev.amqpmapper.stream;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.OutOfLine;
import dev.amqpmapper.internal.text.LimitErrors;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;

/**
 * The writer's bytes and its stack of open containers. It is a superclass rather than a field so
 * that the hot paths reach it with no further load.
 *
 * <p>Sizes are patched in when a container ends. A container starts with a one-byte size and count,
 * so the many small ones never move. When one turns out large, so are all that enclose it: they are
 * widened together, and so no byte is moved twice for a header however deep it lies.
 *
 * <p>Most containers are small and hold no other. So the latest one to open is a <em>leaf</em>,
 * held in three fields, and gets a frame only when something calls {@link #innermost}.
 */
abstract class WriteBuffer extends Padding {
  /**
   * Bytes past {@link #capacity}. A write may scribble on the first 16, and the rest keep whatever
   * follows the array off the cache lines in use.
   */
  static final int SLACK = 16 + 64;

  /** A value of {@link #element}: the next value is not in an array. */
  static final int NO_ARRAY = -1;

  /**
   * A value of {@link #element}: the next value is an element that spells out its own constructor.
   */
  static final int ANY_ELEMENT = 0;

  static final int LIST = 0;
  static final int MAP = 1;
  static final int ARRAY = 2;
  static final int DESCRIBED = 3;
  static final int COMPOSITE = 4;
  private static final String[] KIND_NAMES = {
    "a list", "a map", "an array", "a described value", "a composite"
  };
  private static final int NO_LEAF = -1;
  private static final int KIND_MASK = 7;
  private static final int WIDE_HEADER = 8;

  // The slots of a frame. START is the offset of the size; for a described value, of its 0x00.
  // An array's CONSTRUCTOR_LENGTH is one, for a bare format code, unless it is set otherwise.
  static final int START = 0;
  static final int KIND = 1;
  private static final int OUTER_COUNT = 2;
  private static final int OUTER_ELEMENT = 3;
  private static final int OUTER_DEPTH = 4;
  static final int CONSTRUCTOR_LENGTH = 5;
  static final int FRAME = 6;

  private static final int INITIAL_CAPACITY = 256;

  private static final int NARROW = 2;
  private static final int WIDE = 8;

  private static final OutOfLine PUT_WIDE_HEADER =
      new OutOfLine(MethodHandles.lookup(), "putWideHeader", void.class, int.class);

  private final int maxDepth;
  private final int maxSize;

  byte[] buffer = new byte[INITIAL_CAPACITY + SLACK];
  int position;

  /** How far one may write before {@link #grow} must look at the buffer and the size limit. */
  int capacity;

  /** The values so far in the innermost container. */
  int count;

  int depth;

  /** The format code that all elements of the innermost array share, or one of the two marks. */
  int element = NO_ARRAY;

  /** It starts with room to spare, which keeps the frames in use apart from another writer's. */
  int[] frames = new int[8 * FRAME];

  /** The offset in {@link #frames} of the last frame; negative if there is none. */
  private int top = -FRAME;

  private int leafKind = NO_LEAF;
  private int leafStart;
  private int leafOuterCount;

  /** The frames before this offset are known to be large, and have wide headers. */
  private int widened;

  private int valueStart;

  /** The offset after the latest run of nulls, and its length. */
  private int nullsEnd = -1;

  private int nulls;

  WriteBuffer(Limits limits) {
    maxDepth = limits.maxDepth();
    maxSize = limits.maxSize();
    capacity = Math.min(INITIAL_CAPACITY, maxSize);
  }

  final void clear(int maxKeptBytes) {
    if (buffer.length - SLACK > Math.max(maxKeptBytes, INITIAL_CAPACITY)) {
      buffer = new byte[INITIAL_CAPACITY + SLACK];
    }
    capacity = Math.min(buffer.length - SLACK, maxSize);
    position = 0;
    count = 0;
    depth = 0;
    element = NO_ARRAY;
    top = -FRAME;
    widened = 0;
    leafKind = NO_LEAF;
    nullsEnd = -1;
  }

  final void reserve(int bytes) {
    if (bytes > capacity - position) {
      grow(bytes);
    }
  }

  final void grow(long bytes) {
    long start = depth == 0 ? position : valueStart;
    long needed = position + bytes;
    if (needed - start > maxSize) {
      throw new EncodeException(LimitErrors.size(maxSize));
    }
    long largest = Integer.MAX_VALUE - 2 * SLACK;
    if (needed > largest) {
      throw new EncodeException(LimitErrors.writerFull());
    }
    if (needed > buffer.length - SLACK) {
      // Past one large value, leave a little for the headers and fields that usually follow it.
      long wanted = Math.max(2L * (buffer.length - SLACK), needed + INITIAL_CAPACITY);
      buffer = Arrays.copyOf(buffer, (int) Math.min(wanted, largest) + SLACK);
    }
    capacity = (int) Math.min(buffer.length - SLACK, start + maxSize);
  }

  /** Makes room for a large run of bytes, widening first so that they are never moved. */
  final void reserveLarge(long bytes) {
    if (bytes > 0xff) {
      widenOpenContainers();
    }
    if (bytes > capacity - position) {
      grow(bytes);
    }
  }

  final void noteNull() {
    nulls = nullsEnd == position - 1 ? nulls + 1 : 1;
    nullsEnd = position;
  }

  final void dropNulls() {
    if (nullsEnd == position) {
      int kind = innermostKind();
      if (kind != LIST && kind != COMPOSITE) {
        throw new IllegalStateException("Cannot drop trailing nulls: " + openContainer());
      }
      position -= nulls;
      count -= nulls;
      nullsEnd = -1;
    }
  }

  /**
   * Opens a list, map, array or composite that is no array element. It is counted already, its
   * encoding started at {@code from}, and its size goes at {@code start}.
   */
  final void openLeaf(int kind, int from, int start) {
    if (leafKind != NO_LEAF) {
      pushLeaf();
    }
    if (depth == 0) {
      valueStart = from;
    }
    leafKind = kind;
    leafStart = start;
    leafOuterCount = count;
    count = 0;
    deepen(levels(kind));
  }

  /** Opens a described value, which is counted already, and whose mark comes next. */
  final void pushDescribed() {
    if (depth == 0) {
      valueStart = position;
    }
    push(DESCRIBED, position);
  }

  /**
   * Opens a list, map or array that is an array element, and so has a wide header from the start.
   */
  final void pushElement(int kind, int start) {
    push(kind | WIDE_HEADER, start);
  }

  private void push(int kind, int start) {
    innermost();
    addFrame(kind, start, count, element, depth);
    count = 0;
    deepen(1);
  }

  /** Returns the offset of the innermost container's frame; negative at the top level. */
  final int innermost() {
    if (leafKind != NO_LEAF) {
      pushLeaf();
    }
    return top;
  }

  private void pushLeaf() {
    addFrame(leafKind, leafStart, leafOuterCount, NO_ARRAY, depth - levels(leafKind));
    leafKind = NO_LEAF;
  }

  private void addFrame(int kind, int start, int outerCount, int outerElement, int outerDepth) {
    int frame = top + FRAME;
    if (frame == frames.length) {
      frames = Arrays.copyOf(frames, 2 * frame);
    }
    int[] stack = frames;
    stack[frame + CONSTRUCTOR_LENGTH] = 1;
    stack[frame + OUTER_DEPTH] = outerDepth;
    stack[frame + OUTER_ELEMENT] = outerElement;
    stack[frame + OUTER_COUNT] = outerCount;
    stack[frame + KIND] = kind;
    stack[frame + START] = start;
    top = frame;
  }

  /** A composite is a descriptor and a list. */
  private static int levels(int kind) {
    return kind == COMPOSITE ? 2 : 1;
  }

  final void deepen(int levels) {
    depth += levels;
    if (depth > maxDepth) {
      throw new EncodeException(LimitErrors.cycle(LimitErrors.depth(maxDepth)));
    }
  }

  final void pop() {
    int frame = top;
    int[] stack = frames;
    depth = stack[frame + OUTER_DEPTH];
    element = stack[frame + OUTER_ELEMENT];
    count = stack[frame + OUTER_COUNT];
    top = frame - FRAME;
    nullsEnd = -1;
    if (widened > frame) {
      widened = frame;
    }
  }

  /** Fills in the header of the innermost list, map or array, and closes it. */
  final void close(int kind) {
    int size = position - leafStart - 1;
    if (leafKind != kind || (size | count) > 0xff) {
      closeFrame(kind);
      return;
    }
    putNarrowHeader(kind, leafStart);
    leafKind = NO_LEAF;
    count = leafOuterCount;
    depth -= levels(kind);
    if (kind == ARRAY) {
      element = NO_ARRAY;
    }
    nullsEnd = -1;
  }

  private void closeFrame(int kind) {
    int frame = requireOpen(kind);
    int start = frames[frame + START];
    int size = position - start - 1;
    if (hasWideHeader(frame) || (size | count) > 0xff) {
      PUT_WIDE_HEADER.run(this, frame);
    } else {
      putNarrowHeader(kind, start);
    }
    pop();
  }

  private void putNarrowHeader(int kind, int start) {
    if (count == 0 && (kind == LIST || kind == COMPOSITE)) {
      buffer[start - 1] = Codes.LIST0;
      position = start;
    } else {
      BigEndian.putShort(buffer, start, (position - start - 1) << 8 | count);
    }
  }

  final void putWideHeader(int frame) {
    if (!hasWideHeader(frame)) {
      widenOpenContainers();
    }
    int start = frames[frame + START];
    BigEndian.putLong(buffer, start, (long) (position - start - Integer.BYTES) << 32 | count);
  }

  /** Returns the kind of the innermost container; negative at the top level. */
  private int innermostKind() {
    return leafKind != NO_LEAF || top < 0 ? leafKind : kindOf(top);
  }

  final int kindOf(int frame) {
    return frames[frame + KIND] & KIND_MASK;
  }

  /** Turns the innermost list into a composite, taking in the described value around it. */
  final void mergeIntoComposite() {
    int outer = innermost() - FRAME;
    frames[outer + START] = frames[top + START];
    frames[outer + KIND] = COMPOSITE | (frames[top + KIND] & WIDE_HEADER);
    top = outer;
  }

  /** Returns the frame of the innermost container, which must be of this kind. */
  final int requireOpen(int kind) {
    int frame = innermost();
    if (frame < 0 || kindOf(frame) != kind) {
      throw new IllegalStateException("Cannot end " + KIND_NAMES[kind] + ": " + openContainer());
    }
    return frame;
  }

  final void requireComplete() {
    if (depth != 0) {
      throw new IllegalStateException("The bytes are not complete: " + openContainer());
    }
  }

  private String openContainer() {
    return (depth == 0 ? "nothing" : KIND_NAMES[innermostKind()]) + " is open";
  }

  /** Returns the offset after the size and count of an open list, map or array. */
  final int contentStart(int frame) {
    return frames[frame + START] + (hasWideHeader(frame) ? WIDE : NARROW);
  }

  private boolean hasWideHeader(int frame) {
    return (frames[frame + KIND] & WIDE_HEADER) != 0;
  }

  private boolean needsWidening(int frame) {
    return !hasWideHeader(frame) && kindOf(frame) != DESCRIBED;
  }

  private void widenOpenContainers() {
    innermost();
    int shift = 0;
    for (int frame = widened; frame <= top; frame += FRAME) {
      shift += needsWidening(frame) ? WIDE - NARROW : 0;
    }
    reserve(shift);
    int end = position;
    position += shift;
    nullsEnd = -1;
    for (int frame = top; shift > 0; frame -= FRAME) {
      int start = frames[frame + START];
      if (needsWidening(frame)) {
        buffer[start - 1] |= Codes.WIDE;
        System.arraycopy(
            buffer, start + NARROW, buffer, start + NARROW + shift, end - start - NARROW);
        frames[frame + KIND] |= WIDE_HEADER;
        shift -= WIDE - NARROW;
        end = start;
      }
      frames[frame + START] = start + shift;
    }
    widened = top + FRAME;
  }
}
