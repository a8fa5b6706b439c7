package dev.amqpmapper.internal.amqp;

import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.Output;
import java.util.Arrays;

/**
 * AMQP's bytes, and the headers in them whose size and count are patched in when a container ends.
 *
 * <p>A container starts with a one-byte size and count, so the many small ones never move. When one
 * turns out large, so are all that enclose it: they are widened together, and so no byte is moved
 * twice for a header however deep it lies.
 *
 * <p>Each open container has a <em>level</em>, the depth outside it. The writer and generated code
 * both note their containers here, so either can widen those of the other.
 */
public final class AmqpOutput extends Output {
  /** The bytes of a size and a count. */
  public static final int NARROW = 2;

  public static final int WIDE = 8;

  /** Marks a level that needs no widening: it has a wide header, or none. */
  private static final int FINAL = Integer.MIN_VALUE;

  /** For each level, the index of its size; for a described value, of its 0x00. */
  private int[] starts;

  /** The levels below this are known to need no widening. It may say fewer than there are. */
  private int widened;

  public AmqpOutput(Object writer, int maxDepth, int maxSize) {
    super(writer, maxDepth, maxSize);
    // With room to spare, which keeps the levels in use apart from another writer's.
    starts = new int[Math.min(maxDepth, 32)];
  }

  @Override
  public void clear(int maxKeptBytes) {
    super.clear(maxKeptBytes);
    widened = 0;
  }

  /** Returns whether there is room for so many levels, as things stand. */
  public boolean hasLevels(int depth) {
    return depth <= starts.length;
  }

  /** Makes room for so many levels; returns false if that would pass the limit. */
  boolean makeLevels(int depth) {
    return hasLevels(depth) || growLevels(depth);
  }

  private boolean growLevels(int depth) {
    if (depth > maxDepth) {
      return false;
    }
    starts = Arrays.copyOf(starts, (int) Math.min(2L * depth, maxDepth));
    return true;
  }

  /** Notes a list, map or array that has a one-byte size at an index. */
  public void openNarrow(int level, int start) {
    starts[level] = start;
  }

  /** Notes a described value, or a container whose header is wide from the start. */
  public void openFinal(int level, int start) {
    starts[level] = start | FINAL;
  }

  /** Returns the index that was noted for a level, wherever it has moved to. */
  public int start(int level) {
    return starts[level] & ~FINAL;
  }

  /** Returns the index after the size and count of an open list, map or array. */
  public int contentStart(int level) {
    return start(level) + (starts[level] < 0 ? WIDE : NARROW);
  }

  /**
   * Fills in the narrow header of the innermost container, and returns where that ends now; or -1,
   * if it needs a wide one. A list has a shorter form when it is empty.
   */
  public int closeNarrow(int level, int end, int count, boolean isList) {
    int start = starts[level];
    int size = end - start - 1; // Negative if the level is final.
    if ((size | count) >>> Byte.SIZE != 0) {
      return -1;
    } else if (isList && count == 0) {
      bytes[start - 1] = Codes.LIST0;
      return start;
    }
    BigEndian.putShort(bytes, start, size << Byte.SIZE | count);
    return end;
  }

  /** Gives the innermost container a wide header, and returns where it ends now. */
  public int closeWide(int level, int end, int count) {
    int moved = starts[level] < 0 ? end : widen(level + 1, end);
    int start = start(level);
    BigEndian.putLong(bytes, start, (long) (moved - start - Integer.BYTES) << 32 | count);
    leave(Math.max(0, level - 1)); // A composite's descriptor ends with its list.
    return moved;
  }

  /** Notes that a final level, and any inside it, has ended. */
  public void leave(int level) {
    if (widened > level) {
      widened = level;
    }
  }

  /** Gives all open containers wide headers, and returns where the bytes end now. */
  public int widen(int depth, int end) {
    int shift = 0;
    for (int level = widened; level < depth; level++) {
      shift += starts[level] < 0 ? 0 : WIDE - NARROW;
    }
    requireRoom(end, shift);
    int moved = end + shift;
    int unmoved = end;
    for (int level = depth - 1; shift > 0; level--) {
      int start = start(level);
      if (starts[level] >= 0) {
        bytes[start - 1] |= Codes.WIDE;
        int content = start + NARROW;
        System.arraycopy(bytes, content, bytes, content + shift, unmoved - content);
        shift -= WIDE - NARROW;
        unmoved = start;
      }
      openFinal(level, start + shift);
    }
    widened = depth;
    return moved;
  }
}
