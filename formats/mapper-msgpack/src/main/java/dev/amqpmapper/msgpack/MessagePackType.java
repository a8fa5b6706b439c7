package dev.amqpmapper.msgpack;

import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.UnsignedLong;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The types of MessagePack, each with the class that an untyped read gives for it. */
public enum MessagePackType {
  /** Read as {@code null}. */
  NIL,
  /** Read as {@link Boolean}. */
  BOOLEAN,
  /** Read as {@link Long}, or from 2<sup>63</sup> on as {@link UnsignedLong}. */
  INTEGER,
  /** Read as {@link Float} or {@link Double}, by its width. */
  FLOAT,
  /** Read as {@link String}, or as {@link RawString} if it is not UTF-8. */
  STRING,
  /** Read as {@link Binary}. */
  BINARY,
  /** Read as an unmodifiable {@link List}. */
  ARRAY,
  /** Read as an unmodifiable {@link Map} in wire order, with keys of any type. */
  MAP,
  /** Read as {@link Extension}, or as {@link Instant} for a timestamp that one can hold. */
  EXTENSION;

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
