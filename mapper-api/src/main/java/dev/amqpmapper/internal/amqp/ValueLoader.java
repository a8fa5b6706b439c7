package dev.amqpmapper.internal.amqp;

import dev.amqpmapper.internal.bytes.StreamBuffer;

/**
 * Takes the bytes of one top-level value from a stream, and no more. It judges nothing: where the
 * value is cut short, malformed or over a limit it stops, and the reader reports the fault exactly
 * as it would in an array.
 */
final class ValueLoader {
  private ValueLoader() {}

  static void load(StreamBuffer stream, int maxDepth, int maxSize, boolean shortSizes) {
    stream.clear();
    // A descriptor's mark turns one value to come into two, so their number is at most the depth.
    int wanted = 1;
    while (wanted > 0 && wanted - 1 <= maxDepth && fill(stream, maxSize, 1)) {
      int start = stream.size() - 1;
      int code = stream.bytes()[start] & 0xff;
      if (code == Codes.DESCRIBED) {
        wanted++;
      } else if (loadData(stream, maxSize, code)) {
        wanted--;
        if (shortSizes) {
          repair(stream, start, maxDepth, maxSize);
        }
      } else {
        return;
      }
    }
  }

  private static boolean loadData(StreamBuffer stream, int maxSize, int code) {
    int width = Codes.width(code);
    if (Codes.typeOf(code) == null || !fill(stream, maxSize, width)) {
      return false;
    }
    return !Codes.isSized(code)
        || fill(stream, maxSize, Codes.size(stream.bytes(), stream.size() - width, width));
  }

  /** A list32 or map32 that its size does not hold whole may have four more bytes to come. */
  private static void repair(StreamBuffer stream, int start, int maxDepth, int maxSize) {
    int code = stream.bytes()[start] & 0xff;
    if (!ShortSizes.repair(stream.bytes(), start, stream.size(), maxDepth)
        && (code == Codes.LIST32 || code == Codes.MAP32)
        && fill(stream, maxSize, Integer.BYTES)) {
      ShortSizes.repair(stream.bytes(), start, stream.size(), maxDepth);
    }
  }

  private static boolean fill(StreamBuffer stream, int maxSize, long count) {
    return stream.size() + count <= maxSize && stream.fill((int) count);
  }
}
