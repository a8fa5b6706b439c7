package dev.amqpmapper.dbus;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads one Java type as exactly one D-Bus value of one type.
 *
 * <p>A codec that you give to a mapper never sees null, and is held to its signature. It must be
 * thread-safe. What it throws arrives as the cause of an {@link EncodeException} or {@link
 * DecodeException} with the path to the value.
 *
 * @param <T> the Java type
 */
public interface DBusCodec<T> {
  /** Returns the one complete type of every value that this codec writes and reads. */
  Signature signature();

  /** Writes the value as one D-Bus value. */
  void write(DBusWriter writer, T value);

  /** Reads one D-Bus value. */
  T read(DBusReader reader);

  /** Makes codecs for a family of types, such as every {@code Id<T>}. */
  @FunctionalInterface
  interface Factory {
    /** Returns a codec for the type, or null to leave it to the next factory. */
    @Nullable DBusCodec<?> create(Type type, Context context);
  }

  /**
   * What a factory can ask of its mapper while {@link Factory#create} runs. Use only the signatures
   * at once, and keep the codecs for later.
   */
  interface Context {
    /**
     * Returns the mapper's codec for any type, such as a type argument of the one being created.
     */
    DBusCodec<Object> codec(Type type);

    /**
     * Returns the codec that the type being created would have without this factory, to wrap it.
     */
    DBusCodec<Object> next();
  }
}
