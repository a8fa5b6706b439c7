package dev.amqpmapper.cli.tree;

import dev.amqpmapper.stream.Limits;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;

/**
 * Filler in place of what is missing from a value, since a reader will not enter a container that
 * is cut short. A few bytes can claim megabytes, so all the values of a dump share one supply.
 */
public final class Padding {
  /** How many bytes may be missing from a value whose start is still shown. */
  private static final int MOST = 16 << 20;

  /** The same, once the supply has run out. */
  private static final int LEAST = 4 << 10;

  /** Enough for four values that lack the most, as each is read twice. */
  private long supply = 8L * MOST;

  private int allowed;

  /** Sets how much the next value may lack, which must be the same at each reading of it. */
  void beginValue() {
    allowed = (int) Math.max(LEAST, Math.min(MOST, supply));
  }

  /** Returns some bytes and then filler without end, to be read under {@link #limitsFor}. */
  public InputStream after(Bytes bytes, int filler) {
    return new SequenceInputStream(
        bytes.stream(),
        new InputStream() {
          @Override
          public int read() {
            supply--;
            return filler;
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            Arrays.fill(target, offset, offset + length, (byte) filler);
            supply -= length;
            return length;
          }
        });
  }

  public Limits limitsFor(Bytes bytes) {
    long size = (long) bytes.length() + allowed;
    return Bytes.LIMITS.withMaxSize((int) Math.min(Integer.MAX_VALUE, size));
  }
}
