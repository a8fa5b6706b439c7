package dev.amqpmapper.internal.amqp;

import dev.amqpmapper.internal.bytes.StreamBuffer;

/**
 * Takes the bytes of one top-level value from a stream, and no more. It judges nothing: where the
 * value is cut short, malformed or over a limit it stops, and the reader reports the fault exactly
 * as it would in an array.
 */
final class ValueLoader {
  private ValueLoader() {}

  static void load(StreamBuffer stream, int maxDepth, int maxSize) {
    stream.clear();
    // A descriptor's mark turns one value to come into two, so their number is at most the depth.
    int wanted = 1;
    while (wanted > 0 && wanted - 1 <= maxDepth && fill(stream, maxSize, 1)) {
      int code = stream.bytes()[stream.size() - 1] & 0xff;
      if (code == Codes.DESCRIBED) {
        wanted++;
      } else if (loadData(stream, maxSize, code)) {
        wanted--;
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

  private static boolean fill(StreamBuffer stream, int maxSize, long count) {
    return stream.size() + count <= maxSize && stream.fill((int) count);
  }
}
