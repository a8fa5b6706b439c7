package dev.amqpmapper.jackson.common;

import dev.amqpmapper.stream.AmqpReader;

/**
 * One whole value of the input, which can be read again once the parser has moved on.
 *
 * <p>Jackson copies tokens aside when it cannot use them yet, as when a type id comes late, and of
 * a token it keeps only the content and the native ids. So a parser gives this as the object id of
 * a described value, and a composite finds its descriptor even after such a copy.
 */
public final class WireValue {
  private final AmqpReader source;
  private final boolean hasOriginalTypes;

  WireValue(AmqpReader source, boolean hasOriginalTypes) {
    this.source = source;
    this.hasOriginalTypes = hasOriginalTypes;
  }

  /** Returns a value that was written from tokens, which do not tell a symbol from a string. */
  public static WireValue fromTokens(byte[] bytes) {
    return new WireValue(AmqpReader.of(bytes), false);
  }

  AmqpReader newReader(boolean strict) {
    return source.fork().strict(strict && hasOriginalTypes);
  }

  @Override
  public String toString() {
    return "the AMQP value at offset " + source.offset();
  }
}
