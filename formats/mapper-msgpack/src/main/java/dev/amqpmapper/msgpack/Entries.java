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

  static void compareKeys(WriteBuffer writer, boolean sort) {
    int start = writer.contentStart(Codes.FIXMAP);
    List<Span> spans = spans(writer, start, true);
    Span repeated = Span.sort(spans, writer.out.bytes);
    if (repeated != null) {
      Limits none =
          Limits.defaults().withMaxDepth(Integer.MAX_VALUE).withMaxSize(Integer.MAX_VALUE);
      Object key =
          MessagePackReader.of(
                  writer.out.bytes, repeated.from(), repeated.keyTo() - repeated.from(), none)
              .readValue();
      throw new EncodeException("Duplicate map key " + Excerpt.of(key));
    }
    if (sort) {
      Span.rearrange(spans, writer.out.bytes, start, writer.out.position);
    }
  }

  static void sortElements(WriteBuffer writer) {
    int start = writer.contentStart(Codes.FIXARRAY);
    List<Span> spans = spans(writer, start, false);
    Span.sort(spans, writer.out.bytes);
    Span.rearrange(spans, writer.out.bytes, start, writer.out.position);
  }

  private static List<Span> spans(WriteBuffer writer, int start, boolean pairs) {
    List<Span> spans = new ArrayList<>();
    int at = start;
    while (at < writer.out.position) {
      int keyEnd = Codes.endOf(writer.out.bytes, at);
      int end = pairs ? Codes.endOf(writer.out.bytes, keyEnd) : keyEnd;
      spans.add(new Span(at, at, keyEnd, end));
      at = end;
    }
    return spans;
  }
}
