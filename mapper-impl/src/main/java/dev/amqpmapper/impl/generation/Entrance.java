package dev.amqpmapper.impl.generation;

import static java.lang.invoke.MethodType.methodType;

import dev.amqpmapper.internal.bytes.OutOfLine;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * Where a mapper's call enters the code of one type.
 *
 * <p>The JIT inlines only so deep and so much, and a codec that is inlined into its caller can run
 * out of either and take twice as long. It never inlines through a method handle that is not a
 * constant. It does compile each handle that is hot by itself, with what is bound to it as
 * constants. So each type gets the same code, whoever calls it and however many types there are.
 */
final class Entrance<W, R> {
  private static final MethodHandle READ =
      find(
          "read",
          methodType(Object.class, Format.class, Root.class, byte[].class, int.class, int.class));

  private static final MethodHandle WRITE =
      find("write", methodType(void.class, Root.class, Object.class, Object.class));

  final Root<W, R> root;
  private final MethodHandle reader;
  private final MethodHandle writer;

  Entrance(Format<W, R> format, Root<W, R> root) {
    this.root = root;
    this.reader = MethodHandles.insertArguments(READ, 0, format, root);
    this.writer = WRITE.bindTo(root);
  }

  /** Writes a whole value. */
  void write(W out, @Nullable Object value) {
    try {
      writer.invokeExact((Object) out, value);
    } catch (Throwable e) {
      throw OutOfLine.rethrow(e);
    }
  }

  @SuppressWarnings("UnusedMethod") // WRITE calls it.
  private static <W> void write(Root<W, ?> root, W out, @Nullable Object value) {
    root.write(out, value);
  }

  /** Reads the one value that a slice holds. */
  @Nullable Object read(byte[] bytes, int offset, int length) {
    try {
      return (Object) reader.invokeExact(bytes, offset, length);
    } catch (Throwable e) {
      throw OutOfLine.rethrow(e);
    }
  }

  @SuppressWarnings("UnusedMethod") // READ calls it.
  private static <W, R> @Nullable Object read(
      Format<W, R> format, Root<W, R> root, byte[] bytes, int offset, int length) {
    R in = format.newReader(bytes, offset, length);
    Object value = root.read(in);
    long end = format.offset(in);
    if (end != length) {
      throw Failures.leftOver(length - end, end);
    }
    return value;
  }

  private static MethodHandle find(String name, MethodType type) {
    try {
      return MethodHandles.lookup().findStatic(Entrance.class, name, type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
