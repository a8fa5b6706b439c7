package dev.amqpmapper.messaging;

import dev.amqpmapper.internal.access.Insides;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.Binary;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The classes that are the very bytes of a data body, where any other is encoded. */
final class RawBodies {
  private RawBodies() {}

  static boolean isRaw(@Nullable Object body) {
    return body instanceof byte[] || body instanceof Binary || body instanceof ByteBuffer;
  }

  static void write(AmqpWriter out, Object body) {
    if (body instanceof ByteBuffer buffer) {
      out.writeBinary(buffer);
    } else {
      out.writeBinary(body instanceof Binary binary ? Insides.bytesOf(binary) : (byte[]) body);
    }
  }

  /** Returns the data as a type, or null if that is none of these classes. */
  static @Nullable Object read(Slice data, Type type) {
    if (type.equals(byte[].class)) {
      return data.toOwnedArray();
    } else if (type.equals(ByteBuffer.class)) {
      return ByteBuffer.wrap(data.toOwnedArray());
    }
    return type.equals(Binary.class) ? data.toBinary() : null;
  }
}
