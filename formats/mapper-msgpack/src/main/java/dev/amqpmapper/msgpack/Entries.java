package dev.amqpmapper.msgpack;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.bytes.Span;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.stream.Limits;
import java.util.ArrayList;
import java.util.List;

/** Compares and orders what a writer's innermost container holds, by its bytes. */
final class Entries {
  private Entries() {}

  static void compareKeys(WriteBuffer out, boolean sort) {
    int start = out.contentStart(Codes.FIXMAP);
    List<Span> spans = spans(out, start, true);
    Span repeated = Span.sort(spans, out.buffer);
    if (repeated != null) {
      Limits none =
          Limits.defaults().withMaxDepth(Integer.MAX_VALUE).withMaxSize(Integer.MAX_VALUE);
      Object key =
          MessagePackReader.of(
                  out.buffer, repeated.from(), repeated.keyTo() - repeated.from(), none)
              .readValue();
      throw new EncodeException("Duplicate map key " + Excerpt.of(key));
    }
    if (sort) {
      Span.rearrange(spans, out.buffer, start, out.position);
    }
  }

  static void sortElements(WriteBuffer out) {
    int start = out.contentStart(Codes.FIXARRAY);
    List<Span> spans = spans(out, start, false);
    Span.sort(spans, out.buffer);
    Span.rearrange(spans, out.buffer, start, out.position);
  }

  private static List<Span> spans(WriteBuffer out, int start, boolean pairs) {
    List<Span> spans = new ArrayList<>();
    int at = start;
    while (at < out.position) {
      int keyEnd = Codes.endOf(out.buffer, at);
      int end = pairs ? Codes.endOf(out.buffer, keyEnd) : keyEnd;
      spans.add(new Span(at, at, keyEnd, end));
      at = end;
    }
    return spans;
  }
}
