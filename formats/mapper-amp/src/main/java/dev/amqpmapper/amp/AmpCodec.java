package dev.amqpmapper.amp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads one Java type as exactly one AMP value, as an {@code Argument} does in Twisted.
 *
 * <p>A codec that you give to a mapper never sees null. It must be thread-safe. What it throws
 * arrives as the cause of an {@link EncodeException} or {@link DecodeException} with the path to
 * the value.
 *
 * @param <T> the Java type
 */
public interface AmpCodec<T> {
  /** Writes the value as one AMP value, list or box. */
  void write(AmpWriter writer, T value);

  /** Reads one AMP value, list or box. */
  T read(AmpReader reader);

  /** Makes codecs for a family of types, such as every {@code Id<T>}. */
  @FunctionalInterface
  interface Factory {
    /** Returns a codec for the type, or null to leave it to the next factory. */
    @Nullable AmpCodec<?> create(Type type, Context context);
  }

  /**
   * What a factory can ask of its mapper while {@link Factory#create} runs. Keep the codecs for
   * later, since one for a recursive type is not ready yet.
   */
  interface Context {
    /**
     * Returns the mapper's codec for any type, such as a type argument of the one being created.
     */
    AmpCodec<Object> codec(Type type);

    /**
     * Returns the codec that the type being created would have without this factory, to wrap it.
     */
    AmpCodec<Object> next();
  }
}
