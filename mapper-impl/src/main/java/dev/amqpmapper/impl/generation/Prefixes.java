package dev.amqpmapper.impl.generation;

import dev.amqpmapper.internal.bytes.Encoded;
import dev.amqpmapper.internal.bytes.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds which of some encodings stands at a position. None may be the start of another. */
public final class Prefixes {
  private final @Nullable Encoded[] table;
  private final int[] numbers;

  /** The bytes that every encoding has, up to eight, which are those that are hashed. */
  private final long mask;

  /** Creates a table in which the encodings in each list stand for that list's index. */
  Prefixes(List<List<byte[]>> encodings) {
    int count = 0;
    int shortest = Long.BYTES;
    for (List<byte[]> alike : encodings) {
      for (byte[] encoding : alike) {
        count++;
        shortest = Math.min(shortest, encoding.length);
      }
    }
    mask = Words.maskOf(shortest);
    table = new Encoded[Integer.highestOneBit(4 * count + 1)];
    numbers = new int[table.length];
    for (int number = 0; number < encodings.size(); number++) {
      for (byte[] encoding : encodings.get(number)) {
        add(Encoded.of(encoding), number);
      }
    }
  }

  private void add(Encoded encoded, int number) {
    int slot = slotOf(encoded.head());
    while (table[slot] != null) {
      slot = (slot + 1) & (table.length - 1);
    }
    table[slot] = encoded;
    numbers[slot] = number;
  }

  private int slotOf(long head) {
    long word = head & mask;
    return (int) (((word ^ (word >>> 29)) * 0x9e37_79b9_7f4a_7c15L) >>> 40) & (table.length - 1);
  }

  /** Returns the number of the encoding that stands here, and leaves its end in the source. */
  public int find(Source in, byte[] bytes, int at, int limit) {
    @Nullable Encoded[] slots = table;
    for (int slot = slotOf(Words.getPadded(bytes, at)); ; slot = (slot + 1) & (slots.length - 1)) {
      Encoded candidate = slots[slot];
      if (candidate == null) {
        return Steps.DECLINED;
      } else if (candidate.isAt(bytes, at, limit)) {
        in.position = at + candidate.length();
        return numbers[slot];
      }
    }
  }
}
