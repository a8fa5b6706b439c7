package dev.amqpmapper.internal.amqp;

import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.value.AmqpType;
import java.util.Arrays;

/** The writer's place: the containers that are open, and how many values each has so far. */
public final class WriteCursor {
  /** A value of {@link #element}: the next value is not in an array. */
  public static final int NO_ARRAY = -1;

  /** A value of {@link #element}: the next value is an element that spells out its constructor. */
  public static final int ANY_ELEMENT = 0;

  // The slots of a frame. LEVEL is that of AmqpOutput.
  private static final int KIND = 0;
  private static final int LEVEL = 1;
  private static final int OUTER_COUNT = 2;
  private static final int OUTER_ELEMENT = 3;
  private static final int OUTER_DEPTH = 4;
  private static final int CONSTRUCTOR_LENGTH = 5;
  private static final int FRAME = 6;

  public final AmqpOutput out;

  /** The values so far in the innermost container. */
  public int count;

  public int depth;

  /** The format code that all elements of the innermost array share, or one of the two marks. */
  public int element = NO_ARRAY;

  /** The first frame is the top level's. */
  private int[] frames = new int[8 * FRAME];

  private int top;

  /** The index after the latest run of nulls, and its length. */
  private int nullsEnd = -1;

  private int nulls;

  public WriteCursor(AmqpOutput out) {
    this.out = out;
  }

  public void clear(int maxKeptBytes) {
    out.clear(maxKeptBytes);
    count = 0;
    depth = 0;
    element = NO_ARRAY;
    top = 0;
    nullsEnd = -1;
  }

  public boolean inArray() {
    return element != NO_ARRAY;
  }

  /** Makes room at the position. At the top level, that is for a new value. */
  public void reserve(long bytes) {
    if (depth == 0) {
      out.valueStart = out.position;
    }
    out.requireRoom(out.position, bytes);
  }

  /** Makes room for a large run of bytes, widening first so that they are never moved. */
  public void reserveLarge(long bytes) {
    if (bytes > 0xff) {
      out.position = out.widen(depth, out.position);
      nullsEnd = -1;
    }
    reserve(bytes);
  }

  /** Starts a value, and returns the index of the {@code width} bytes that the caller must fill. */
  public int start(int code, int width) {
    AmqpOutput output = out;
    int at = output.position;
    if (element != NO_ARRAY || !output.hasRoom(at, width + 1)) {
      return startSlowly(code, width);
    }
    output.bytes[at] = (byte) code;
    output.position = at + 1 + width;
    count++;
    return at + 1;
  }

  private int startSlowly(int code, int width) {
    if (element == NO_ARRAY) {
      reserve(1L + width);
      out.bytes[out.position++] = (byte) code;
    } else {
      if (element != code) {
        SharedConstructor.share(this, code);
      }
      reserve(width);
    }
    count++;
    out.position += width;
    return out.position - width;
  }

  /** Starts a binary, string or symbol, and returns the index of its {@code length} bytes. */
  public int startVariable(int narrowCode, int length) {
    int wideCode = narrowCode | Codes.WIDE;
    if (length > 0xff
        || (inArray() && element != narrowCode && SharedConstructor.code(this) == wideCode)) {
      reserveLarge(length);
      int at = start(wideCode, Integer.BYTES + length);
      BigEndian.putInt(out.bytes, at, length);
      return at + Integer.BYTES;
    }
    int at = start(narrowCode, 1 + length);
    out.bytes[at] = (byte) length;
    return at + 1;
  }

  /** Notes that the last {@code run} bytes are nulls, which {@link #dropNulls} may take back. */
  public void noteNulls(int run) {
    nulls = nullsEnd == out.position - run ? nulls + run : run;
    nullsEnd = out.position;
  }

  public void dropNulls() {
    if (nullsEnd == out.position) {
      if (kind() != Kind.LIST && kind() != Kind.COMPOSITE) {
        throw new IllegalStateException("Cannot drop trailing nulls: " + openContainer());
      }
      out.position -= nulls;
      count -= nulls;
      nullsEnd = -1;
    }
  }

  /** Opens a list, map or array. As an array's element, it has a wide header from the start. */
  public void open(int kind, int narrowCode) {
    if (inArray()) {
      int start = start(narrowCode | Codes.WIDE, AmqpOutput.WIDE);
      out.openFinal(push(kind), start);
      element = NO_ARRAY;
    } else {
      int start = start(narrowCode, AmqpOutput.NARROW);
      if (depth == 0) {
        out.valueStart = start - 1;
      }
      out.openNarrow(push(kind), start);
    }
  }

  /** Opens a described value, whose descriptor the caller must write. */
  public void openDescribed() {
    if (element > ANY_ELEMENT) {
      throw SharedConstructor.mismatch(this, AmqpType.DESCRIBED);
    }
    reserve(1);
    count++;
    out.openFinal(push(Kind.DESCRIBED), out.position);
    out.bytes[out.position++] = Codes.DESCRIBED;
  }

  /** Goes one level deeper, and returns the level that it left. */
  int deepen() {
    if (!out.makeLevels(depth + 1)) {
      throw out.tooDeep();
    }
    return depth++;
  }

  private int push(int kind) {
    addFrame(kind, depth);
    count = 0;
    return deepen();
  }

  private void addFrame(int kind, int level) {
    int frame = top + FRAME;
    if (frame == frames.length) {
      frames = Arrays.copyOf(frames, 2 * frame);
    }
    int[] stack = frames;
    stack[frame + CONSTRUCTOR_LENGTH] = 1;
    stack[frame + OUTER_DEPTH] = depth;
    stack[frame + OUTER_ELEMENT] = element;
    stack[frame + OUTER_COUNT] = count;
    stack[frame + LEVEL] = level;
    stack[frame + KIND] = kind;
    top = frame;
  }

  /** Fills in the header of the innermost list, map or array, and closes it. */
  public void close(int kind) {
    int level = requireOpen(kind);
    int end =
        out.closeNarrow(level, out.position, count, kind == Kind.LIST || kind == Kind.COMPOSITE);
    out.position = end >= 0 ? end : out.closeWide(level, out.position, count);
    pop();
  }

  public void closeDescribed() {
    int level = requireOpen(Kind.DESCRIBED);
    if (count != 1) {
      throw new IllegalStateException(
          "Cannot end a described value: it has " + count + " values, not one");
    }
    out.leave(level);
    pop();
  }

  /** Goes into a container that generated code has opened, until {@link #pop}. */
  public void borrow(int kind, int at, int newDepth, int newCount) {
    addFrame(kind, newDepth - 1);
    out.position = at;
    depth = newDepth;
    count = newCount;
    element = NO_ARRAY;
    nullsEnd = -1;
  }

  /** Goes back to the container around the innermost. */
  public void pop() {
    int frame = top;
    int[] stack = frames;
    depth = stack[frame + OUTER_DEPTH];
    element = stack[frame + OUTER_ELEMENT];
    count = stack[frame + OUTER_COUNT];
    top = frame - FRAME;
    nullsEnd = -1;
  }

  /** Returns the level of the innermost container, which must be of this kind. */
  public int requireOpen(int kind) {
    if (kind() != kind) {
      throw cannotEnd(kind);
    }
    return frames[top + LEVEL];
  }

  private IllegalStateException cannotEnd(int kind) {
    return new IllegalStateException(
        "Cannot end " + Kind.withArticle(kind) + ": " + openContainer());
  }

  public void requireComplete() {
    if (depth != 0) {
      throw new IllegalStateException("The bytes are not complete: " + openContainer());
    }
  }

  private String openContainer() {
    return Kind.withArticle(kind()) + " is open";
  }

  int kind() {
    return frames[top + KIND];
  }

  /** Returns the frame of the innermost array, which described values may cover. */
  private int arrayFrame() {
    int frame = top;
    while (frames[frame + KIND] == Kind.DESCRIBED) {
      frame -= FRAME;
    }
    return frame;
  }

  /** Returns the index of the innermost array's element constructor. */
  int constructorStart() {
    return out.contentStart(frames[arrayFrame() + LEVEL]);
  }

  /** Returns the length of that constructor; zero before it is known. */
  int constructorLength() {
    return frames[arrayFrame() + CONSTRUCTOR_LENGTH];
  }

  void setConstructorLength(int length) {
    frames[arrayFrame() + CONSTRUCTOR_LENGTH] = length;
  }

  /** Returns where the element that is being written starts, its descriptors included. */
  int elementStart() {
    int array = arrayFrame();
    return array == top ? out.position : out.start(frames[array + FRAME + LEVEL]);
  }
}
