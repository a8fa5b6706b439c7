package dev.amqpmapper.internal.text;

/**
 * The wording of errors that every format shares, so that each names the setting in the same way.
 */
public final class LimitErrors {
  private LimitErrors() {}

  public static String depth(int maxDepth) {
    return "Nesting is deeper than " + maxDepth + " levels (Limits.maxDepth)";
  }

  /** Returns the error for a value that is too deep to write, which is most often a cycle. */
  public static String cycle(String tooDeep) {
    return tooDeep + "; does the value contain itself?";
  }

  public static String truncated(long needed, int available) {
    return "Input is truncated: the value needs at least " + needed + " bytes but has " + available;
  }

  public static String writerFull() {
    return "The writer holds 2 GiB; take its bytes and reset it";
  }

  public static String size(int maxSize) {
    return "The value is larger than " + maxSize + " bytes (Limits.maxSize)";
  }

  public static String bufferFull(int needed, int remaining) {
    return "The value needs " + needed + " bytes but the buffer has room for " + remaining;
  }
}
