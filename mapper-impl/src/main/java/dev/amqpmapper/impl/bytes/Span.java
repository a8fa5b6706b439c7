package dev.amqpmapper.impl.bytes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a map among a writer's bytes.
 *
 * @param from where the entry starts
 * @param keyFrom where the bytes that order it start
 * @param keyTo where those end
 * @param to where the entry ends
 */
public record Span(int from, int keyFrom, int keyTo, int to) {
  /** Sorts the spans by key, as unsigned bytes, and returns one whose key repeats, or null. */
  public static @Nullable Span sort(List<Span> spans, byte[] bytes) {
    Comparator<Span> byKey =
        (a, b) -> Arrays.compareUnsigned(bytes, a.keyFrom, a.keyTo, bytes, b.keyFrom, b.keyTo);
    spans.sort(byKey);
    for (int i = 1; i < spans.size(); i++) {
      if (byKey.compare(spans.get(i - 1), spans.get(i)) == 0) {
        return spans.get(i);
      }
    }
    return null;
  }

  /** Moves the entries, which fill the bytes between two indexes, into the order of the list. */
  public static void rearrange(List<Span> spans, byte[] bytes, int start, int end) {
    byte[] original = null;
    int at = start;
    for (Span span : spans) {
      if (span.from != at && original == null) {
        original = Arrays.copyOfRange(bytes, start, end);
      }
      if (original != null) {
        System.arraycopy(original, span.from - start, bytes, at, span.to - span.from);
      }
      at += span.to - span.from;
    }
  }
}
