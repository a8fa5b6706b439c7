package dev.amqpmapper.spring;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns objects into message bodies and back, the same way for all three converters. */
record Payloads(AmqpMapper mapper) {
  /** The byte that a described value opens with. */
  private static final byte DESCRIBED = 0;

  Payloads {
    requireNonNull(mapper, "mapper");
  }

  /** Returns whether a body of this type is the bytes themselves, rather than encoded in them. */
  static boolean isRaw(Type type) {
    return type.equals(byte[].class)
        || type.equals(Binary.class)
        || (type instanceof Class<?> raw && ByteBuffer.class.isAssignableFrom(raw));
  }

  byte[] write(@Nullable Object value, @Nullable Type declared) {
    if (value instanceof byte[] bytes) {
      return bytes;
    }
    if (value instanceof Binary binary) {
      return binary.toByteArray();
    }
    if (value instanceof ByteBuffer buffer) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.get(buffer.position(), bytes);
      return bytes;
    }
    return mapper.write(value, Types.forWriting(value, declared));
  }

  @Nullable Object read(byte[] body, Type type) {
    if (!isRaw(type)) {
      return mapper.read(body, TypeRef.of(type));
    }
    return type.equals(byte[].class)
        ? body
        : type.equals(Binary.class) ? Binary.of(body) : ByteBuffer.wrap(body);
  }

  /**
   * Reads a body untyped if it opens with a registered descriptor, and else returns it as it is.
   */
  @Nullable Object readIfRegistered(byte[] body) {
    if (body.length == 0 || body[0] != DESCRIBED) {
      return body;
    }
    try {
      Object value = mapper.read(body);
      return value instanceof Described ? body : value;
    } catch (DecodeException e) {
      if (opensWithRegisteredDescriptor(body)) {
        throw e;
      }
      return body;
    }
  }

  /** A mapper shows that it does not know a descriptor by reading it as a {@link Described}. */
  private boolean opensWithRegisteredDescriptor(byte[] body) {
    Object descriptor;
    try {
      descriptor = mapper.newReader(body, 0, body.length).peekDescriptor();
    } catch (DecodeException e) {
      return false;
    }
    if (!(descriptor instanceof Symbol || descriptor instanceof UnsignedLong)) {
      return false;
    }
    try {
      return !(mapper.read(mapper.write(Described.of(descriptor, List.of()))) instanceof Described);
    } catch (DecodeException e) {
      return true;
    }
  }

  static String cannotWrite(@Nullable Object value, String reason) {
    return "Cannot write "
        + (value == null ? "null" : value.getClass().getTypeName())
        + ": "
        + reason;
  }

  static String cannotRead(Type type, @Nullable String reason) {
    return "Cannot read the message"
        + (type.equals(Object.class) ? "" : " as " + type.getTypeName())
        + ": "
        + reason;
  }

  static String isNull(Type type) {
    return cannotRead(type, "Its body is null");
  }
}
