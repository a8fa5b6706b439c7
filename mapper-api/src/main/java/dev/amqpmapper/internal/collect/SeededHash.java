package dev.amqpmapper.internal.collect;

import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Decimal128;
import dev.amqpmapper.value.Decimal32;
import dev.amqpmapper.value.Decimal64;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A hash of values that agrees with {@code equals} and that a sender cannot predict. {@code
 * hashCode} will not do for keys from the wire: colliding strings, longs and lists are easy to
 * make.
 */
final class SeededHash {
  private static final long SEED = ThreadLocalRandom.current().nextLong();
  private static final long MULTIPLIER =
      ThreadLocalRandom.current().nextLong() | 0x8000_0001_0000_0001L;

  private SeededHash() {}

  /** Returns the hash. For a class not known here it is only as good as its {@code hashCode}. */
  static int of(@Nullable Object value) {
    return (int) (value instanceof String text ? ofText(SEED, text) : ofOther(value));
  }

  private static long ofOther(@Nullable Object value) {
    if (value instanceof Symbol symbol) {
      return ofText(~SEED, symbol.toString());
    } else if (value instanceof Long || value instanceof UnsignedLong) {
      return ofLong(SEED, ((Number) value).longValue());
    } else if (value instanceof Double number) {
      return ofLong(SEED, Double.doubleToLongBits(number));
    } else if (value instanceof Instant time) {
      return mix(ofLong(SEED, time.getEpochSecond()), time.getNano());
    } else if (value instanceof UUID id) {
      return ofLong(ofLong(SEED, id.getMostSignificantBits()), id.getLeastSignificantBits());
    } else if (value instanceof Decimal64 decimal) {
      return ofLong(SEED, decimal.bits());
    } else if (value instanceof Decimal128 decimal) {
      return ofLong(ofLong(SEED, decimal.highBits()), decimal.lowBits());
    } else if (value instanceof Binary binary) {
      return ofBytes(binary.asByteBuffer());
    } else if (value instanceof ByteBuffer buffer) {
      return ofBytes(buffer);
    }
    return ofContainer(value);
  }

  private static long ofContainer(@Nullable Object value) {
    if (value instanceof List<?> items) {
      long hash = mix(SEED + 1, items.size());
      for (Object item : items) {
        hash = mix(hash, of(item));
      }
      return hash;
    } else if (value instanceof Set<?> items) {
      int sum = 0;
      for (Object item : items) {
        sum += of(item);
      }
      return mix(SEED + 2, sum);
    } else if (value instanceof OrderedMap<?, ?> map) {
      return map.seededHash();
    } else if (value instanceof Map<?, ?> map) {
      return ofEntries(map);
    } else if (value instanceof Described described) {
      return mix(mix(SEED + 3, of(described.descriptor())), of(described.value()));
    } else if (value instanceof AmqpArray array) {
      return mix(
          mix(mix(SEED + 4, array.elementType().hashCode()), of(array.descriptors())),
          of(array.elements()));
    }
    // With the class, or lists that mix int 0, uint 0 and null would all collide.
    return value == null ? SEED : mix(mix(SEED, family(value)), value.hashCode());
  }

  /** Tells apart the classes whose instances never equal those of another class. */
  private static int family(Object value) {
    boolean exact =
        value instanceof Number
            || value instanceof Boolean
            || value instanceof CodePoint
            || value instanceof Decimal32
            || value instanceof Record;
    return exact ? value.getClass().hashCode() : 0;
  }

  static int ofEntries(Map<?, ?> map) {
    int sum = 0;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      sum += (int) mix(mix(SEED, of(entry.getKey())), of(entry.getValue()));
    }
    return (int) mix(SEED + 5, sum);
  }

  private static long ofText(long seed, String text) {
    int length = text.length();
    long hash = seed ^ ((long) length << 32);
    int i = 1;
    for (; i < length; i += 2) {
      hash = mix(hash, text.charAt(i - 1) << 16 | text.charAt(i));
    }
    return mix(hash, i == length ? text.charAt(i - 1) : 0);
  }

  private static long ofBytes(ByteBuffer bytes) {
    long hash = mix(SEED + 6, bytes.remaining());
    for (int i = bytes.position(); i < bytes.limit(); i++) {
      hash = mix(hash, bytes.get(i));
    }
    return hash;
  }

  private static long ofLong(long hash, long value) {
    return mix(mix(hash, (int) (value >>> 32)), (int) value);
  }

  /** Takes 32 bits at a time: a change in the top bit of 64 would pass any multiplier unchanged. */
  private static long mix(long hash, int value) {
    long product = (hash ^ Integer.toUnsignedLong(value)) * MULTIPLIER;
    return product ^ (product >>> 32);
  }
}
