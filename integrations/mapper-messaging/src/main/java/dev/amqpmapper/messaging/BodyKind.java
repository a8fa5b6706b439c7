package dev.amqpmapper.messaging;

/** Which kind of section carries the body of an {@link AmqpMessage}. */
public enum BodyKind {
  /** One amqp-value section, which every AMQP 1.0 client decodes for itself. */
  VALUE,
  /** Amqp-sequence sections, which hold the elements of a body that maps to a list. */
  SEQUENCE,
  /**
   * Data sections, for peers that take only bytes. They hold a {@code byte[]}, {@code Binary} or
   * {@code ByteBuffer} as it is, a {@code String} that is labelled as text in its charset, and any
   * other body as one encoded value.
   */
  DATA
}
