package dev.amqpmapper.msgpack;

import dev.amqpmapper.internal.bytes.BigEndian;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The data of the timestamp extension, in its three sizes. */
final class Timestamps {
  static final int TYPE = -1;

  private static final int SECONDS_BITS = 34;
  private static final long MAX_NANOS = 999_999_999;

  private Timestamps() {}

  /** Returns the smallest size that holds a time. */
  static int sizeOf(Instant time) {
    long seconds = time.getEpochSecond();
    return seconds >>> SECONDS_BITS != 0 ? 12 : time.getNano() == 0 && seconds >>> 32 == 0 ? 4 : 8;
  }

  @SuppressWarnings("JavaInstantGetSecondsGetNano") // The seconds go with them.
  static void put(Instant time, byte[] bytes, int at, int size) {
    long seconds = time.getEpochSecond();
    if (size == 4) {
      BigEndian.putInt(bytes, at, (int) seconds);
    } else if (size == 8) {
      BigEndian.putLong(bytes, at, (long) time.getNano() << SECONDS_BITS | seconds);
    } else {
      BigEndian.putInt(bytes, at, time.getNano());
      BigEndian.putLong(bytes, at + 4, seconds);
    }
  }

  /** Returns what is wrong with the data, or null if it is a timestamp. */
  static @Nullable String fault(byte[] bytes, int at, int size) {
    if (size != 4 && size != 8 && size != 12) {
      return "A timestamp has 4, 8 or 12 bytes, but found " + size;
    }
    long nanos = nanos(bytes, at, size);
    return nanos > MAX_NANOS
        ? "A timestamp has at most " + MAX_NANOS + " nanoseconds, but found " + nanos
        : null;
  }

  /** Returns the time of sound data, or null if it lies beyond the billion years of an instant. */
  static @Nullable Instant get(byte[] bytes, int at, int size) {
    long seconds =
        switch (size) {
          case 4 -> Integer.toUnsignedLong(BigEndian.getInt(bytes, at));
          case 8 -> BigEndian.getLong(bytes, at) & ((1L << SECONDS_BITS) - 1);
          default -> BigEndian.getLong(bytes, at + 4);
        };
    return seconds < Instant.MIN.getEpochSecond() || seconds > Instant.MAX.getEpochSecond()
        ? null
        : Instant.ofEpochSecond(seconds, nanos(bytes, at, size));
  }

  private static long nanos(byte[] bytes, int at, int size) {
    return size == 4
        ? 0
        : Integer.toUnsignedLong(BigEndian.getInt(bytes, at)) >>> (size == 8 ? 2 : 0);
  }
}
