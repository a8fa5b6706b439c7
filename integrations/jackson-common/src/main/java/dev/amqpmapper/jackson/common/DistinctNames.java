package dev.amqpmapper.jackson.common;

import java.util.Arrays;

/**
 * Proves that the names of an object are distinct, as those of an AMQP map must be. A bean's names
 * follow a run in {@link EncodedNames}, which is proof enough. Other names go by their hash codes.
 * Only when two of those are equal need the writer compare the encoded keys, which costs as much
 * again as writing them.
 */
final class DistinctNames {
  /** In place of a run: the object's names go by their hash codes. */
  static final int HASHED = -1;

  /** Up to this many names a scan beats sorting. */
  private static final int FEW = 64;

  private static final int MAX_KEPT = 4096;

  /** The run that the innermost object's names have followed. */
  int run = EncodedNames.START;

  /** For each open object, the state of the one around it and then any hash codes of its names. */
  private int[] stack = new int[64];

  private int size;
  private int start;

  /** A bit for each hash code so far, which spares most names the scan. */
  private long seen;

  private boolean doubtful;

  void clear() {
    size = 0;
    run = EncodedNames.START;
    if (stack.length > MAX_KEPT) {
      stack = new int[64];
    }
  }

  void startObject() {
    reserve(4);
    if (run == HASHED) {
      stack[size] = doubtful ? ~start : start;
      stack[size + 1] = (int) (seen >>> 32);
      stack[size + 2] = (int) seen;
      size += 3;
    }
    stack[size++] = run;
    run = EncodedNames.START;
  }

  /** Adds a name that is in no run, after any that followed one in these {@code runs}. */
  void add(String name, EncodedNames runs) {
    if (run != HASHED) {
      leaveRun(runs);
    }
    add(name.hashCode());
  }

  private void leaveRun(EncodedNames runs) {
    start = size;
    seen = 0;
    doubtful = false;
    for (; run != EncodedNames.START; run = runs.last(run).before()) {
      add(runs.last(run).name().hashCode());
    }
    run = HASHED;
  }

  private void add(int hash) {
    long bit = 1L << ((hash * 0x9e3779b9) >>> 26);
    if ((seen & bit) != 0 && size - start < FEW) {
      scanFor(hash);
    }
    seen |= bit;
    reserve(1);
    stack[size++] = hash;
  }

  /** Ends the innermost object, and returns whether its names are known to be distinct. */
  boolean endObject() {
    boolean distinct = true;
    if (run == HASHED) {
      distinct = !doubtful && (size - start <= FEW || areDistinctOnceSorted());
      size = start;
    }
    run = stack[--size];
    if (run == HASHED) {
      size -= 3;
      doubtful = stack[size] < 0;
      start = doubtful ? ~stack[size] : stack[size];
      seen = (long) stack[size + 1] << 32 | Integer.toUnsignedLong(stack[size + 2]);
    }
    return distinct;
  }

  private void scanFor(int hash) {
    for (int i = start; i < size; i++) {
      if (stack[i] == hash) {
        doubtful = true;
        return;
      }
    }
  }

  private boolean areDistinctOnceSorted() {
    Arrays.sort(stack, start, size);
    for (int i = start + 1; i < size; i++) {
      if (stack[i] == stack[i - 1]) {
        return false;
      }
    }
    return true;
  }

  private void reserve(int count) {
    if (count > stack.length - size) {
      stack = Arrays.copyOf(stack, 2 * stack.length);
    }
  }
}
