package dev.amqpmapper.cli.tree;

import dev.amqpmapper.internal.text.LimitErrors;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What is wrong with some bytes.
 *
 * @param path the way to the value; empty for the outermost
 * @param index where, as an index in their array
 */
public record Fault(String reason, String path, int index) {
  /** How many bytes are shown on each side of the faulty one. */
  public static final int CONTEXT = 8;

  private static final Pattern NEEDED = Pattern.compile(LimitErrors.TRUNCATED + "\\D+(\\d+)");

  public Fault(String reason, int index) {
    this(reason, "", index);
  }

  public boolean isTruncation() {
    return reason.startsWith(LimitErrors.TRUNCATED);
  }

  /** Returns how many bytes a value that is cut short is known to need; 0 if nothing is known. */
  public long needed() {
    Matcher length = NEEDED.matcher(reason);
    return length.lookingAt() ? Long.parseLong(length.group(1)) : 0;
  }

  /** Returns the reason and the place, as one line. */
  public String summary(Bytes bytes) {
    return reason
        + (path.isEmpty() ? "" : " at " + path)
        + " (offset "
        + bytes.offsetOf(index)
        + ")";
  }

  /** Returns the summary, then those of the bytes that are near the fault, with a mark under it. */
  public String describe(Bytes bytes) {
    int from = Math.max(bytes.from, index - CONTEXT);
    int to = Math.min(bytes.to, index + CONTEXT + 1);
    String lead = bytes.offsetOf(from) == 0 ? "  " : "  ... ";
    return summary(bytes)
        + ("\n" + lead + HexFormat.ofDelimiter(" ").formatHex(bytes.array, from, to))
        + (to == bytes.to ? "\n" : " ...\n")
        + (" ".repeat(lead.length() + 3 * (index - from)) + "^^");
  }
}
