package dev.amqpmapper.messaging;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;

/**
 * A data section: a body of opaque bytes, or a part of one.
 *
 * @param bytes the bytes
 */
@AmqpRestricted(
    source = AmqpType.BINARY,
    descriptor = "amqp:data:binary",
    code = 0x75,
    provides = "section")
public record Data(Binary bytes) implements Section {
  /** Checks that there are bytes. */
  public Data {
    requireNonNull(bytes, "bytes");
  }
}
