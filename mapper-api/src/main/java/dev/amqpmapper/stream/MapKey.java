package dev.amqpmapper.stream;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.internal.bytes.Encoded;
import dev.amqpmapper.value.Symbol;

/**
 * A string or symbol that is encoded once, for use as a map key over and over.
 *
 * @see AmqpWriter#writeKey
 * @see AmqpReader#skipKey
 */
public final class MapKey {
  final Object value;
  final Encoded encoded;

  private MapKey(Object value) {
    this.value = value;
    this.encoded = Encoded.of(new AmqpWriter().writeValue(value).toByteArray());
  }

  /** Returns a key that is a string. */
  public static MapKey of(String name) {
    return new MapKey(requireNonNull(name, "name"));
  }

  /** Returns a key that is a symbol. */
  public static MapKey of(Symbol name) {
    return new MapKey(requireNonNull(name, "name"));
  }

  /** Returns the text of the key. */
  @Override
  public String toString() {
    return value.toString();
  }
}
