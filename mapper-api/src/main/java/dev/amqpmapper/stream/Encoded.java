package dev.amqpmapper.stream;

import dev.amqpmapper.internal.bytes.BigEndian;
import java.util.Arrays;
import java.util.function.Consumer;

/** Bytes encoded ahead of time, to be copied or compared in place. */
final class Encoded {
  final byte[] bytes;

  /** The first eight bytes, so that a short constant takes one store or one comparison. */
  private final long head;

  private final long headMask;

  Encoded(Consumer<AmqpWriter> content, boolean asDescriptor) {
    var writer = new AmqpWriter();
    content.accept(writer);
    byte[] value = writer.toByteArray();
    int start = asDescriptor ? 1 : 0;
    bytes = new byte[start + value.length];
    System.arraycopy(value, 0, bytes, start, value.length);
    head = BigEndian.getLong(Arrays.copyOf(bytes, Long.BYTES), 0);
    headMask = -1L << (Byte.SIZE * Math.max(0, Long.BYTES - bytes.length));
  }

  /** Copies the bytes; the target must have {@link WriteBuffer#SLACK} after them. */
  void copyTo(byte[] target, int at) {
    if (bytes.length <= Long.BYTES) {
      BigEndian.putLong(target, at, head);
    } else {
      System.arraycopy(bytes, 0, target, at, bytes.length);
    }
  }

  /** Returns whether the bytes stand at {@code at}, wholly before {@code limit}. */
  boolean isAt(byte[] source, int at, int limit) {
    int length = bytes.length;
    if (length > limit - at) {
      return false;
    }
    if (at <= source.length - Long.BYTES) {
      if ((BigEndian.getLong(source, at) & headMask) != head) {
        return false;
      }
      if (length <= Long.BYTES) {
        return true;
      }
    }
    return Arrays.equals(source, at, at + length, bytes, 0, length);
  }
}
