package dev.amqpmapper.messaging;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.access.Insides;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.amqp.ReadCursor;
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

  private static final int LIST32_HEADER = 9;

  private record Part(int start, int length, int count) {}

  private final byte[] message;
  private final List<Part> parts = new ArrayList<>(1);
  private int length;
  private int count;

  /** Where the first section's binary or list begins; the joined list's header stands for it. */
  private int firstValue;

  /** How many of the joined bytes come before the first part. */
  private int headerLength;

  BodyParts(byte[] message) {
    this.message = message;
  }

  /** Notes where the content of a data or amqp-sequence section is, and steps over it unread. */
  void add(SectionType type, AmqpReader in) {
    type.enter(in);
    AmqpType wanted = type == SectionType.DATA ? AmqpType.BINARY : AmqpType.LIST;
    if (in.peek() != wanted) {
      throw new DecodeException("Expected " + wanted + " but found " + in.peek(), in.offset());
    }
    firstValue = parts.isEmpty() ? (int) in.offset() : firstValue;
    ReadCursor cursor = Insides.cursorOf(in);
    int values = 0;
    int start;
    if (wanted == AmqpType.BINARY) {
      start = cursor.takeSized(cursor.code());
    } else {
      values = in.beginList();
      start = cursor.position;
      cursor.position = cursor.limit;
      cursor.pop();
    }
    SectionType.leave(in);
    parts.add(new Part(start, cursor.position - start, values));
    length += cursor.position - start;
    count += values;
  }

  /** Joins the data, all of which counts toward one size limit. */
  Slice joinBinaries(int maxSize) {
    if (length > maxSize) {
      throw new DecodeException(LimitErrors.size(maxSize), 0);
    }
    return parts.size() == 1
        ? new Slice(message, parts.get(0).start(), length)
        : new Slice(join(), 0, length);
  }

  byte[] joinLists() {
    headerLength = LIST32_HEADER;
    byte[] list = join();
    ByteBuffer.wrap(list).put((byte) Codes.LIST32).putInt(Integer.BYTES + length).putInt(count);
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
