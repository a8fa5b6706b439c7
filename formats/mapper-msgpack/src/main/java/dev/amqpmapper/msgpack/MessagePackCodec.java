package dev.amqpmapper.msgpack;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads one Java type as exactly one MessagePack value.
 *
 * <p>A codec that you give to a mapper never sees null: the mapper deals with it. It must be
 * thread-safe. What it throws arrives as the cause of an {@link EncodeException} or {@link
 * DecodeException} with the path to the value.
 *
 * @param <T> the Java type
 */
public interface MessagePackCodec<T extends @Nullable Object> {
  /** Writes the value as one MessagePack value. */
  void write(MessagePackWriter writer, T value);

  /** Reads one MessagePack value. */
  T read(MessagePackReader reader);

  /** Makes codecs for a family of types, such as every {@code Id<T>}. */
  @FunctionalInterface
  interface Factory {
    /** Returns a codec for the type, or null to leave it to the next factory. */
    @Nullable MessagePackCodec<?> create(Type type, Context context);
  }

  /**
   * What a factory can ask of its mapper while {@link Factory#create} runs. The codecs returned
   * accept null; keep them for later, since one for a recursive type is not ready yet.
   */
  interface Context {
    /**
     * Returns the mapper's codec for any type, such as a type argument of the one being created.
     */
    MessagePackCodec<@Nullable Object> codec(Type type);

    /**
     * Returns the codec that the type being created would have without this factory, to wrap it.
     */
    MessagePackCodec<@Nullable Object> next();
  }
}
