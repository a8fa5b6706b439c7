package dev.amqpmapper.stream;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.internal.bytes.Words;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Remembers short ASCII map keys, so that reading one again allocates nothing. It has a fixed size,
 * and threads may share it.
 *
 * @see AmqpReader#readKey
 */
public final class KeyCache {
  private static final int INDEX_BITS = 11;
  private static final int LONGEST = 64;

  /** Up to this length, the first and last eight bytes are all of the key. */
  private static final int SHORT = 2 * Long.BYTES;

  /** Immutable, so that threads can race to store them. */
  @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
  private record Entry(long head, long tail, int length, byte[] bytes, String text) {}

  /** A key is in one of two neighbouring slots. */
  private final @Nullable Entry[] entries = new Entry[1 << INDEX_BITS];

  private final UnaryOperator<String> canonical;

  /** Creates an empty cache. */
  public KeyCache() {
    this(UnaryOperator.identity());
  }

  /**
   * Creates an empty cache that passes each key it does not have through a function, such as {@code
   * String::intern}.
   */
  public KeyCache(UnaryOperator<String> canonical) {
    this.canonical = requireNonNull(canonical, "canonical");
  }

  @Nullable String find(byte[] bytes, int at, int length) {
    long head = head(bytes, at, length);
    long tail = tail(bytes, at, length);
    int slot = slot(head, tail, length);
    Entry entry = entries[slot];
    if (entry == null || entry.head != head || entry.tail != tail || entry.length != length) {
      entry = entries[slot ^ 1];
      if (entry == null || entry.head != head || entry.tail != tail || entry.length != length) {
        return null;
      }
    }
    return length <= SHORT || Arrays.equals(bytes, at, at + length, entry.bytes, 0, length)
        ? entry.text
        : null;
  }

  /**
   * Returns the canonical text. Only ASCII is kept, since that is valid as a string and as a
   * symbol.
   */
  String add(byte[] bytes, int at, int length, String decoded) {
    String text = canonical.apply(decoded);
    if (length <= LONGEST && length == decoded.length()) {
      long head = head(bytes, at, length);
      long tail = tail(bytes, at, length);
      int slot = slot(head, tail, length);
      entries[slot ^ 1] = entries[slot] != null ? entries[slot] : entries[slot ^ 1];
      entries[slot] =
          new Entry(head, tail, length, Arrays.copyOfRange(bytes, at, at + length), text);
    }
    return text;
  }

  private static long head(byte[] bytes, int at, int length) {
    long word = Words.getPadded(bytes, at);
    return length >= Long.BYTES ? word : word & ~(-1L << (Byte.SIZE * length));
  }

  private static long tail(byte[] bytes, int at, int length) {
    return length > Long.BYTES ? Words.get(bytes, at + length - Long.BYTES) : 0;
  }

  private static int slot(long head, long tail, int length) {
    long mixed = (head ^ (head >>> 29)) + 31 * (tail ^ (tail >>> 32)) + length;
    return (int) ((mixed * 0x9e37_79b9_7f4a_7c15L) >>> (Long.SIZE - INDEX_BITS));
  }
}
