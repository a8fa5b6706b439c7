package dev.amqpmapper.stream;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on what is read and written, shared by every format. Immutable. An error for a value over
 * a limit names the setting.
 */
public final class Limits {
  /** Leaves room for headers below the largest array that a JVM can allocate. */
  private static final int LARGEST_SIZE = Integer.MAX_VALUE - 1024;

  private static final Limits DEFAULTS = new Limits(200, 128 * 1024 * 1024, 65_536);

  private final int maxDepth;
  private final int maxSize;
  private final int maxZeroWidthElements;

  private Limits(int maxDepth, int maxSize, int maxZeroWidthElements) {
    this.maxDepth = maxDepth;
    this.maxSize = maxSize;
    this.maxZeroWidthElements = maxZeroWidthElements;
  }

  /** Returns a depth of 200, a size of 128 MiB, and 65,536 zero-width elements. */
  public static Limits defaults() {
    return DEFAULTS;
  }

  /** Returns how deep lists, maps, arrays and descriptors may nest, on read and on write. */
  public int maxDepth() {
    return maxDepth;
  }

  /** Returns how many bytes one top-level value may take, on read and on write. */
  public int maxSize() {
    return maxSize;
  }

  /** Returns how many array elements that take no bytes one top-level value may have, on read. */
  public int maxZeroWidthElements() {
    return maxZeroWidthElements;
  }

  /** Returns these limits with another depth. Each level uses some of the thread's stack. */
  public Limits withMaxDepth(int depth) {
    return new Limits(atLeast(1, depth, "maxDepth"), maxSize, maxZeroWidthElements);
  }

  /** Returns these limits with another size. Just under 2 GiB is the most that takes effect. */
  public Limits withMaxSize(int bytes) {
    return new Limits(
        maxDepth, Math.min(atLeast(1, bytes, "maxSize"), LARGEST_SIZE), maxZeroWidthElements);
  }

  /** Returns these limits with another number of zero-width elements. */
  public Limits withMaxZeroWidthElements(int count) {
    return new Limits(maxDepth, maxSize, atLeast(0, count, "maxZeroWidthElements"));
  }

  private static int atLeast(int least, int value, String setting) {
    if (value < least) {
      throw new IllegalArgumentException(
          setting + " must be at least " + least + ", but is " + value);
    }
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Limits that
        && maxDepth == that.maxDepth
        && maxSize == that.maxSize
        && maxZeroWidthElements == that.maxZeroWidthElements;
  }

  @Override
  public int hashCode() {
    return Objects.hash(maxDepth, maxSize, maxZeroWidthElements);
  }

  @Override
  public String toString() {
    return "Limits[maxDepth=%s, maxSize=%s, maxZeroWidthElements=%s]"
        .formatted(maxDepth, maxSize, maxZeroWidthElements);
  }
}
