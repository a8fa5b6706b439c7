package dev.amqpmapper.internal.text;

/**
 * The wording of errors that every format shares, so that each names the setting in the same way.
 */
public final class LimitErrors {
  private LimitErrors() {}

  public static String depth(int maxDepth) {
    return "Nesting is deeper than " + maxDepth + " levels (Limits.maxDepth)";
  }

  public static String size(int maxSize) {
    return "The value is larger than " + maxSize + " bytes (Limits.maxSize)";
  }

  public static String bufferFull(int needed, int remaining) {
    return "The value needs " + needed + " bytes but the buffer has room for " + remaining;
  }
}
