package dev.amqpmapper.stream;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.text.Excerpt;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Finds a repeated key in a map that was just written, where equal values have equal bytes. */
final class DuplicateKeys {
  /** Up to this many entries, comparing every pair is faster than hashing and allocates nothing. */
  private static final int FEW = 6;

  private DuplicateKeys() {}

  static void check(byte[] bytes, int from, int entries) {
    // ByteBuffer is Comparable, so the set stays fast when hash codes collide.
    Set<ByteBuffer> seen = entries > FEW ? new HashSet<>() : null;
    int key = from;
    for (int i = 0; i < entries; i++) {
      int end = Codes.endOfValue(bytes, key);
      if (seen == null
          ? occursBefore(bytes, from, key, end)
          : !seen.add(ByteBuffer.wrap(bytes, key, end - key))) {
        Object value = AmqpReader.of(bytes, key, end - key).readValue();
        throw new EncodeException("Duplicate map key " + Excerpt.of(value));
      }
      key = Codes.endOfValue(bytes, end);
    }
  }

  private static boolean occursBefore(byte[] bytes, int from, int key, int keyEnd) {
    int other = from;
    while (other < key) {
      int end = Codes.endOfValue(bytes, other);
      if (Arrays.equals(bytes, other, end, bytes, key, keyEnd)) {
        return true;
      }
      other = Codes.endOfValue(bytes, end);
    }
    return false;
  }
}
