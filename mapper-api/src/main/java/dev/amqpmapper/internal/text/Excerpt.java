package dev.amqpmapper.internal.text;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes values from the wire safe to put in a message: short, and free of control characters. */
public final class Excerpt {
  private static final int MAX_LENGTH = 60;

  private Excerpt() {}

  /** Returns a short rendering of any value, with a string in quotes. */
  public static String of(@Nullable Object value) {
    if (value instanceof String text) {
      return '"' + text(text, MAX_LENGTH) + '"';
    }
    // A container is not printed whole first: it can be huge, or hold itself.
    if (value instanceof Collection<?> items) {
      return "list of " + items.size();
    }
    if (value instanceof Map<?, ?> entries) {
      return "map of " + entries.size();
    }
    if (value != null && value.getClass().isArray()) {
      return "array of " + Array.getLength(value);
    }
    return text(String.valueOf(value), MAX_LENGTH);
  }

  /** Returns the class and message of an exception, which may well quote the input. */
  public static String ofFailure(Throwable failure) {
    String name = failure.getClass().getSimpleName();
    String message = failure.getMessage();
    return message == null ? name : name + ": " + text(message, 2 * MAX_LENGTH);
  }

  /** Escapes text and cuts it after {@code maxLength} characters. */
  public static String text(String text, int maxLength) {
    var out = new StringBuilder();
    int index = 0;
    while (index < Math.min(text.length(), maxLength)) {
      int codePoint = text.codePointAt(index);
      append(out, codePoint);
      index += Character.charCount(codePoint);
    }
    return index < text.length() ? out + "..." : out.toString();
  }

  private static void append(StringBuilder out, int codePoint) {
    switch (codePoint) {
      case '\n' -> out.append("\\n");
      case '\r' -> out.append("\\r");
      case '\t' -> out.append("\\t");
      case '"', '\\' -> out.append('\\').append((char) codePoint);
      default -> {
        if (isPrintable(codePoint)) {
          out.appendCodePoint(codePoint);
        } else {
          for (char unit : Character.toChars(codePoint)) {
            out.append("\\u").append(HexFormat.of().toHexDigits(unit));
          }
        }
      }
    }
  }

  private static boolean isPrintable(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }
}
