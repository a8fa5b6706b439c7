package dev.amqpmapper.jackson.common;

import java.util.Arrays;

/**
 * Proves, from their hash codes, that the names of an object are distinct, as those of an AMQP map
 * must be. Only when two hash codes are equal need the writer compare the encoded keys, which costs
 * as much again as writing them.
 */
final class DistinctNames {
  /** Up to this many names a scan beats sorting. */
  private static final int FEW = 64;

  private static final int MAX_KEPT = 4096;

  /** For each open object, the state of the one around it and then the hash codes of its names. */
  private int[] stack = new int[64];

  private int size;
  private int start;

  /** A bit for each hash code so far, which spares most names the scan. */
  private long seen;

  private boolean doubtful;

  void clear() {
    size = 0;
    if (stack.length > MAX_KEPT) {
      stack = new int[64];
    }
  }

  void startObject() {
    reserve(3);
    stack[size] = doubtful ? ~start : start;
    stack[size + 1] = (int) (seen >>> 32);
    stack[size + 2] = (int) seen;
    size += 3;
    start = size;
    seen = 0;
    doubtful = false;
  }

  void add(int hash) {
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
    boolean distinct = !doubtful && (size - start <= FEW || areDistinctOnceSorted());
    size = start - 3;
    doubtful = stack[size] < 0;
    start = doubtful ? ~stack[size] : stack[size];
    seen = (long) stack[size + 1] << 32 | Integer.toUnsignedLong(stack[size + 2]);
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
