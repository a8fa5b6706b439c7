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

  /** Makes room for so many levels; returns false if that would pass the limit. */
  public boolean makeLevels(int depth) {
    return depth <= starts.length || growLevels(depth);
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

  /** As {@link #close}, for a list, which has a shorter form when it is empty. */
  public int closeList(int level, int end, int count) {
    int start = starts[level];
    if (count == 0 && start >= 0) {
      bytes[start - 1] = Codes.LIST0;
      return start;
    }
    return close(level, end, count);
  }

  /** Fills in the header of the innermost container, and returns where that ends now. */
  public int close(int level, int end, int count) {
    int start = starts[level];
    int size = end - start - 1; // Negative if the level is final.
    if ((size | count) >>> Byte.SIZE != 0) {
      return closeWide(level, end, count);
    }
    BigEndian.putShort(bytes, start, size << Byte.SIZE | count);
    return end;
  }

  private int closeWide(int level, int end, int count) {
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
