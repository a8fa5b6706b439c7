package dev.amqpmapper.internal.text;

/**
 * The wording of errors that every format shares, so that each names the setting in the same way.
 */
public final class LimitErrors {
  /** How the error for input that ends inside a value starts. */
  public static final String TRUNCATED = "Input is truncated";

  private LimitErrors() {}

  /** Returns whether a reason is one of the three limits'. Another may quote any text. */
  public static boolean isOverLimit(String reason) {
    return reason.matches("[A-Za-z0-9 ]+\\(Limits\\.\\w+\\).*");
  }

  public static String zeroWidth(int maxElements) {
    return "Arrays have more than "
        + maxElements
        + " elements that take no bytes (Limits.maxZeroWidthElements)";
  }

  /** Returns the error for input that ends where a value should start. */
  public static String noValue() {
    return TRUNCATED + ": expected a value but found the end";
  }

  public static String depth(int maxDepth) {
    return "Nesting is deeper than " + maxDepth + " levels (Limits.maxDepth)";
  }

  /** Returns the error for a value that is too deep to write, which is most often a cycle. */
  public static String cycle(String tooDeep) {
    return tooDeep + "; does the value contain itself?";
  }

  public static String truncated(long needed, int available) {
    return TRUNCATED + ": the value needs at least " + needed + " bytes but has " + available;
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
