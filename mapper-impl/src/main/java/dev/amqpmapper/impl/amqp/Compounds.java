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

  /** Reads any descriptor and a header of either width; returns the count, or declines. */
  static int enter(
      Source in, byte[] bytes, int at, int limit, int depth, @Nullable Mark mark, int code) {
    int header = mark == null ? at : mark.skip(bytes, at, limit);
    if (header < 0 || depth + levels(mark) > in.maxDepth) {
      return Steps.DECLINED;
    } else if (limit - header >= NARROW_HEADER && bytes[header] == (byte) code) {
      int size = (bytes[header + 1] & 0xff) - 1;
      return enter(in, header + NARROW_HEADER, size, bytes[header + 2] & 0xff, limit);
    }
    return enterOther(in, bytes, header, limit, code);
  }

  private static int enterOther(Source in, byte[] bytes, int at, int limit, int code) {
    if (limit - at >= WIDE_HEADER && bytes[at] == (byte) (code | Codes.WIDE)) {
      int size = BigEndian.getInt(bytes, at + 1) - Integer.BYTES;
      return enter(in, at + WIDE_HEADER, size, BigEndian.getInt(bytes, at + 5), limit);
    }
    return code == Codes.LIST8 && Steps.isCode(bytes, at, limit, Codes.LIST0)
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
