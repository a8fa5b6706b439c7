package dev.amqpmapper.internal.access;

import dev.amqpmapper.internal.amqp.ReadCursor;
import dev.amqpmapper.internal.amqp.WriteCursor;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.Binary;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;

/**
 * The private parts of the reader, the writer and {@link Binary}. The JIT folds the handles away.
 */
public final class Insides {
  private static final VarHandle WRITE_CURSOR =
      field(AmqpWriter.class, "cursor", WriteCursor.class);
  private static final VarHandle READ_CURSOR = field(AmqpReader.class, "cursor", ReadCursor.class);
  private static final VarHandle BYTES = field(Binary.class, "bytes", byte[].class);
  private static final MethodHandle NEW_BINARY = binaryConstructor();

  private Insides() {}

  public static WriteCursor cursorOf(AmqpWriter writer) {
    return (WriteCursor) WRITE_CURSOR.get(writer);
  }

  public static ReadCursor cursorOf(AmqpReader reader) {
    return (ReadCursor) READ_CURSOR.get(reader);
  }

  /** Returns a binary's own array, which must not be changed or given to a user. */
  public static byte[] bytesOf(Binary binary) {
    return (byte[]) BYTES.get(binary);
  }

  /** Returns a binary that takes over an array which nobody else holds. */
  public static Binary binaryOf(byte[] bytes) {
    try {
      return (Binary) NEW_BINARY.invokeExact(bytes);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new AssertionError(e);
    }
  }

  private static VarHandle field(Class<?> owner, String name, Class<?> type) {
    try {
      return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
          .findVarHandle(owner, name, type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  private static MethodHandle binaryConstructor() {
    try {
      return MethodHandles.privateLookupIn(Binary.class, MethodHandles.lookup())
          .findConstructor(Binary.class, MethodType.methodType(void.class, byte[].class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Binary", e);
    }
  }
}
