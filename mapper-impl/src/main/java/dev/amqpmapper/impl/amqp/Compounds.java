package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.impl.generation.Source;
import dev.amqpmapper.impl.generation.Steps;
import dev.amqpmapper.internal.amqp.AmqpOutput;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.Encoded;
import dev.amqpmapper.internal.bytes.Output;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The headers of lists, maps and arrays, on the bytes directly. */
final class Compounds {
  private static final int NARROW_HEADER = 1 + AmqpOutput.NARROW;
  private static final int WIDE_HEADER = 1 + AmqpOutput.WIDE;

  private Compounds() {}

  /** A descriptor is a level of its own. */
  static int levels(@Nullable Mark mark) {
    return mark == null ? 1 : 2;
  }

  /** Returns the bytes that start a narrow container: any descriptor, and the code. */
  static Encoded start(@Nullable Mark mark, int code) {
    int length = mark == null ? 0 : mark.written().length();
    byte[] start = mark == null ? new byte[1] : Arrays.copyOf(mark.written().bytes(), length + 1);
    start[length] = (byte) code;
    return Encoded.of(start);
  }

  /**
   * Writes such a start and leaves room for a size and count; returns what follows, or declines.
   */
  static int open(Output output, int at, int depth, Encoded start, int levels) {
    var out = (AmqpOutput) output;
    if (!out.hasRoom(at, start.length() + AmqpOutput.NARROW) || !out.hasLevels(depth + levels)) {
      return Steps.DECLINED;
    }
    out.openNarrow(depth + levels - 1, at + start.length());
    if (levels > 1) {
      out.openFinal(depth, at);
    }
    return Steps.putEncoded(out.bytes, at, start) + AmqpOutput.NARROW;
  }

  /** Reads such a start and a narrow size; returns the count, or declines. */
  static int enter(Source in, byte[] bytes, int at, int limit, int inside, Encoded start) {
    int content = at + start.length() + AmqpOutput.NARROW;
    if (inside > in.maxDepth || !start.isAt(bytes, at, limit - AmqpOutput.NARROW)) {
      return Steps.DECLINED;
    }
    return enter(in, content, (bytes[content - 2] & 0xff) - 1, bytes[content - 1] & 0xff, limit);
  }

  /** Reads either form of any descriptor, and any header. */
  static int enterOther(
      Source in, byte[] bytes, int start, int limit, int depth, @Nullable Mark mark, int code) {
    int at = mark == null ? start : mark.skip(bytes, start, limit);
    if (at < 0 || at == limit || depth + levels(mark) > in.maxDepth) {
      return Steps.DECLINED;
    } else if (bytes[at] == (byte) (code | Codes.WIDE) && limit - at >= WIDE_HEADER) {
      int size = BigEndian.getInt(bytes, at + 1) - Integer.BYTES;
      return enter(in, at + WIDE_HEADER, size, BigEndian.getInt(bytes, at + 5), limit);
    } else if (bytes[at] == (byte) code && limit - at >= NARROW_HEADER) {
      return enter(in, at + NARROW_HEADER, (bytes[at + 1] & 0xff) - 1, bytes[at + 2] & 0xff, limit);
    }
    return code == Codes.LIST8 && bytes[at] == Codes.LIST0
        ? enter(in, at + 1, 0, 0, limit)
        : Steps.DECLINED;
  }

  private static int enter(Source in, int content, int size, int count, int limit) {
    if (count < 0 || count > size || size > limit - content) {
      return Steps.DECLINED;
    }
    in.position = content;
    in.end = content + size;
    return count;
  }
}
