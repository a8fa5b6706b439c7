package dev.amqpmapper.stream;

import static java.lang.invoke.MethodType.methodType;

import dev.amqpmapper.internal.bytes.Utf8;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Calls that the JIT must not inline. Once a program has met some long or non-ASCII text, HotSpot
 * inlines that code into {@code writeString} and {@code readString}, which are then too large to
 * inline into any codec. It never inlines through a method handle that is not a constant.
 */
final class OutOfLine {
  // Not final, which would make them constants.
  private static MethodHandle putText =
      find(AmqpWriter.class, "putText", methodType(AmqpWriter.class, String.class));
  private static MethodHandle readAnyString =
      find(AmqpReader.class, "readAnyString", methodType(String.class, int.class));

  private static MethodHandle encode =
      find(Utf8.class, "encode", methodType(int.class, String.class, byte[].class));

  private OutOfLine() {}

  /** This loop runs at half its speed as part of a larger method. */
  static int encode(String text, byte[] bytes) {
    try {
      return (int) encode.invokeExact(text, bytes);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  static AmqpWriter putText(AmqpWriter writer, String text) {
    try {
      return (AmqpWriter) putText.invokeExact(writer, text);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  static String readAnyString(AmqpReader reader, int code) {
    try {
      return (String) readAnyString.invokeExact(reader, code);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  private static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return (RuntimeException) failure;
  }

  private static MethodHandle find(Class<?> owner, String name, MethodType type) {
    try {
      return owner == Utf8.class
          ? MethodHandles.lookup().findStatic(owner, name, type)
          : MethodHandles.lookup().findVirtual(owner, name, type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
