package dev.amqpmapper.messaging;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.internal.access.Insides;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.value.Binary;
import java.util.Arrays;

/**
 * The content of a body: a part of the message's own bytes, or else a whole array in which several
 * sections were joined.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Slice(byte[] bytes, int from, int length) {
  /** Returns the content in an array that shares nothing with the message. */
  byte[] toOwnedArray() {
    return length == bytes.length ? bytes : Arrays.copyOfRange(bytes, from, from + length);
  }

  Binary toBinary() {
    return Insides.binaryOf(toOwnedArray());
  }

  AmqpReader newReader(AmqpMapper mapper) {
    return mapper.newReader(bytes, from, length);
  }
}
