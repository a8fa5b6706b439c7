package dev.amqpmapper.messaging;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.text.LimitErrors;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.value.AmqpType;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Joins the contents of a message's data sections, or those of its amqp-sequence sections.
 *
 * <p>A sequence is joined as bytes, from the sizes in its headers alone. The result is then one
 * value under the mapper's limits; read one by one, each ten-byte section could claim a whole
 * limit's worth of elements.
 */
final class BodyParts {
  private static final byte LIST32 = (byte) 0xd0;

  private static final int LIST8_HEADER = 3;
  private static final int LIST32_HEADER = 9;

  private record Part(int start, int length, int count) {}

  private final byte[] message;
  private final List<Part> parts = new ArrayList<>();
  private int length;
  private int count;

  /** Where the first section's binary or list begins; the joined list's header stands for it. */
  private int firstValue;

  /** How many of the joined bytes come before the first part. */
  private int headerLength;

  BodyParts(byte[] message) {
    this.message = message;
  }

  /**
   * Adds the binary that a reader from {@code base} is at, and returns where it ends in the
   * message.
   */
  int addBinary(AmqpReader in, int base) {
    int value = base + (int) in.offset();
    int size = in.readBinary().length;
    int end = base + (int) in.offset();
    return add(value, new Part(end - size, size, 0));
  }

  /**
   * Adds the list that a reader from {@code base} is at, and returns where it ends in the message.
   */
  int addList(AmqpReader in, int base) {
    if (in.peek() != AmqpType.LIST) {
      throw new DecodeException("Expected list but found " + in.peek(), in.offset());
    }
    int value = base + (int) in.offset();
    int count = in.beginList();
    int start = base + (int) in.offset();
    // The reader has checked the size, which counts from the end of its own field.
    int end =
        switch (start - value) {
          case LIST8_HEADER -> value + 2 + Byte.toUnsignedInt(message[value + 1]);
          case LIST32_HEADER -> value + 5 + ByteBuffer.wrap(message).getInt(value + 1);
          default -> start;
        };
    return add(value, new Part(start, end - start, count));
  }

  private int add(int value, Part part) {
    firstValue = parts.isEmpty() ? value : firstValue;
    parts.add(part);
    length += part.length();
    count += part.count();
    return part.start() + part.length();
  }

  /** Joins the data, all of which counts toward one size limit. */
  byte[] joinBinaries(int maxSize) {
    if (length > maxSize) {
      throw new DecodeException(LimitErrors.size(maxSize), 0);
    }
    return join();
  }

  byte[] joinLists() {
    headerLength = LIST32_HEADER;
    byte[] list = join();
    ByteBuffer.wrap(list).put(LIST32).putInt(Integer.BYTES + length).putInt(count);
    return list;
  }

  /** Checks in the joined list that each section held as many whole values as it claimed. */
  void checkCounts(AmqpReader joined) {
    if (parts.size() == 1) {
      return;
    }
    joined.beginList();
    for (Part part : parts) {
      long start = joined.offset();
      for (int i = 0; i < part.count(); i++) {
        joined.skipValue();
      }
      if (joined.offset() != start + part.length()) {
        throw new DecodeException(
            "The size of an amqp-sequence is not what its values take", start);
      }
    }
  }

  private byte[] join() {
    ByteBuffer joined = ByteBuffer.allocate(headerLength + length);
    joined.position(headerLength);
    parts.forEach(part -> joined.put(message, part.start(), part.length()));
    return joined.array();
  }

  /** Returns where a byte of the joined content stands in the message. */
  long offsetInMessage(long offset) {
    long rest = offset - headerLength;
    if (rest < 0) {
      return firstValue;
    }
    for (Part part : parts.subList(0, parts.size() - 1)) {
      if (rest < part.length()) {
        return part.start() + rest;
      }
      rest -= part.length();
    }
    return parts.get(parts.size() - 1).start() + rest;
  }
}
