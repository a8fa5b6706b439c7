package dev.amqpmapper;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.stream.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns objects into bytes and back. This is what the mappers of all formats have in common; each
 * is immutable and thread-safe, and should be kept, since it holds the code it has generated.
 *
 * <p>Bad bytes are a {@link DecodeException}, a value that cannot be written an {@link
 * EncodeException}, and a class that cannot be mapped a {@link ModelException}. A stream is never
 * closed or flushed, and its {@link IOException} arrives as an {@link UncheckedIOException}.
 *
 * <p>This interface is not for users to implement: later versions may add methods.
 */
public interface Mapper {
  /** Returns the encoding of a value, going by its class. */
  byte[] write(@Nullable Object value);

  /** Returns the encoding of a value, going by a declared type and its type arguments. */
  <T> byte[] write(@Nullable T value, TypeRef<T> type);

  /** Writes a value to a stream. If it cannot be encoded, the stream gets nothing. */
  void write(@Nullable Object value, OutputStream out);

  /**
   * Writes a value to a stream as {@link #write(Object, OutputStream)} does, by a declared type.
   */
  <T> void write(@Nullable T value, TypeRef<T> type, OutputStream out);

  /** Writes a value at a buffer's position and advances it. On failure, the buffer is untouched. */
  void write(@Nullable Object value, ByteBuffer buffer);

  /** Writes a value to a buffer as {@link #write(Object, ByteBuffer)} does, by a declared type. */
  <T> void write(@Nullable T value, TypeRef<T> type, ByteBuffer buffer);

  /** Reads the one value that the bytes hold. Bytes left over are an error. */
  <T> @Nullable T read(byte[] bytes, Class<T> type);

  /** Reads the one value that the bytes hold. Bytes left over are an error. */
  <T> @Nullable T read(byte[] bytes, TypeRef<T> type);

  /** Reads the one value that a slice holds. Bytes left over are an error. */
  <T> @Nullable T read(byte[] bytes, int offset, int length, Class<T> type);

  /** Reads the one value that a slice holds. Bytes left over are an error. */
  <T> @Nullable T read(byte[] bytes, int offset, int length, TypeRef<T> type);

  /**
   * Reads the one value between a buffer's position and limit. On success, nothing remains in it.
   */
  <T> @Nullable T read(ByteBuffer buffer, Class<T> type);

  /**
   * Reads the one value between a buffer's position and limit. On success, nothing remains in it.
   */
  <T> @Nullable T read(ByteBuffer buffer, TypeRef<T> type);

  /** Reads the next value of a stream, and not a byte more. */
  <T> @Nullable T read(InputStream in, Class<T> type);

  /** Reads the next value of a stream, and not a byte more. */
  <T> @Nullable T read(InputStream in, TypeRef<T> type);

  /** Lazily reads concatenated values. The bytes must end between two values. */
  <T> Stream<T> readAll(byte[] bytes, Class<T> type);

  /** Lazily reads concatenated values. The bytes must end between two values. */
  <T> Stream<T> readAll(byte[] bytes, TypeRef<T> type);

  /** Lazily reads concatenated values. The stream must end between two values. */
  <T> Stream<T> readAll(InputStream in, Class<T> type);

  /** Lazily reads concatenated values. The stream must end between two values. */
  <T> Stream<T> readAll(InputStream in, TypeRef<T> type);

  /** Returns the limits that this mapper keeps to. */
  Limits limits();
}
