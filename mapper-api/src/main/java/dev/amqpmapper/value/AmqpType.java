package dev.amqpmapper.value;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The 24 primitive types of AMQP 1.0, and {@link #DESCRIBED}. Each prints as the specification
 * names it.
 */
public enum AmqpType {
  /** The empty value. As a member of an annotation it means "infer the type from the Java type". */
  NULL,
  /** True or false; untyped, a {@link Boolean}. */
  BOOLEAN,
  /** An unsigned 8-bit integer; untyped, an {@link UnsignedByte}. */
  UBYTE,
  /** An unsigned 16-bit integer; untyped, an {@link UnsignedShort}. */
  USHORT,
  /** An unsigned 32-bit integer; untyped, an {@link UnsignedInt}. */
  UINT,
  /** An unsigned 64-bit integer; untyped, an {@link UnsignedLong}. */
  ULONG,
  /** A signed 8-bit integer; untyped, a {@link Byte}. */
  BYTE,
  /** A signed 16-bit integer; untyped, a {@link Short}. */
  SHORT,
  /** A signed 32-bit integer; untyped, an {@link Integer}. */
  INT,
  /** A signed 64-bit integer; untyped, a {@link Long}. */
  LONG,
  /** An IEEE 754 binary32; untyped, a {@link Float}. */
  FLOAT,
  /** An IEEE 754 binary64; untyped, a {@link Double}. */
  DOUBLE,
  /** An IEEE 754 decimal32; untyped, a {@link Decimal32}. */
  DECIMAL32,
  /** An IEEE 754 decimal64; untyped, a {@link Decimal64}. */
  DECIMAL64,
  /** An IEEE 754 decimal128; untyped, a {@link Decimal128}. */
  DECIMAL128,
  /** One Unicode character; untyped, a {@link CodePoint}. */
  CHAR,
  /** Milliseconds since 1970 in UTC; untyped, an {@link Instant}. */
  TIMESTAMP,
  /** An RFC 4122 identifier; untyped, a {@link java.util.UUID}. */
  UUID,
  /** A sequence of bytes; untyped, a {@link Binary}. */
  BINARY,
  /** Unicode text; untyped, a {@link String}. */
  STRING,
  /** An ASCII name; untyped, a {@link Symbol}. */
  SYMBOL,
  /** A sequence of values of any types; untyped, an unmodifiable {@link List}. */
  LIST,
  /** Distinct keys and their values, in order; untyped, an unmodifiable {@link Map}. */
  MAP,
  /** A sequence of values of one type; untyped, an {@link AmqpArray}. */
  ARRAY,
  /** Any value with a descriptor in front; untyped, a {@link Described}. */
  DESCRIBED;

  private static final Map<Class<?>, AmqpType> BY_CLASS =
      Map.ofEntries(
          Map.entry(Boolean.class, BOOLEAN),
          Map.entry(UnsignedByte.class, UBYTE),
          Map.entry(UnsignedShort.class, USHORT),
          Map.entry(UnsignedInt.class, UINT),
          Map.entry(UnsignedLong.class, ULONG),
          Map.entry(Byte.class, BYTE),
          Map.entry(Short.class, SHORT),
          Map.entry(Integer.class, INT),
          Map.entry(Long.class, LONG),
          Map.entry(Float.class, FLOAT),
          Map.entry(Double.class, DOUBLE),
          Map.entry(Decimal32.class, DECIMAL32),
          Map.entry(Decimal64.class, DECIMAL64),
          Map.entry(Decimal128.class, DECIMAL128),
          Map.entry(CodePoint.class, CHAR),
          Map.entry(Instant.class, TIMESTAMP),
          Map.entry(java.util.UUID.class, UUID),
          Map.entry(Binary.class, BINARY),
          Map.entry(String.class, STRING),
          Map.entry(Symbol.class, SYMBOL),
          Map.entry(AmqpArray.class, ARRAY),
          Map.entry(Described.class, DESCRIBED));

  /**
   * Returns the type of a value of the kind that an untyped read gives, and null for any other
   * object.
   */
  public static @Nullable AmqpType of(@Nullable Object value) {
    if (value == null) {
      return NULL;
    }
    AmqpType type = BY_CLASS.get(value.getClass());
    if (type != null) {
      return type;
    }
    return value instanceof List ? LIST : value instanceof Map ? MAP : null;
  }

  /** Returns whether this is one of the eight signed and unsigned integer types. */
  public boolean isInteger() {
    return compareTo(UBYTE) >= 0 && compareTo(LONG) <= 0;
  }

  /** Returns the specification's name for the type, such as {@code uint}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
