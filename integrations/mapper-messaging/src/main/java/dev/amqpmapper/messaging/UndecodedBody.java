package dev.amqpmapper.messaging;

import dev.amqpmapper.internal.access.Insides;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;

/** Gives the body of one message as bytes, and remembers what they are. */
final class UndecodedBody implements BodyReader<Binary> {
  private boolean encodedValue;

  boolean isEncodedValue() {
    return encodedValue;
  }

  @Override
  public Binary fromValue(AmqpReader in, byte[] bytes) {
    if (in.peek() == AmqpType.BINARY) {
      return Insides.binaryOf(in.readBinary());
    }
    encodedValue = true;
    int start = (int) in.offset();
    in.skipValue();
    return Binary.of(bytes, start, (int) in.offset() - start);
  }

  @Override
  public Binary fromData(Slice data, Labels labels) {
    return data.toBinary();
  }
}
