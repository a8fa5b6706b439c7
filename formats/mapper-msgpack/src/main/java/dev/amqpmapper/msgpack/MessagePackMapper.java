package dev.amqpmapper.msgpack;

import dev.amqpmapper.Mapper;
import dev.amqpmapper.Naming;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.stream.Limits;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Maps Java objects to MessagePack and back.
 *
 * <pre>{@code
 * MessagePackMapper mapper = MessagePackMapper.create();
 * byte[] bytes = mapper.write(book);
 * Book back = mapper.read(bytes, Book.class);
 * }</pre>
 *
 * <p>An untyped read, which is the same as reading {@code Object.class}, gives the class of a
 * {@linkplain Builder#extension registered extension}, and otherwise the values that {@link
 * MessagePackType} lists.
 *
 * <p>Neither this interface nor its builder is for users to implement.
 */
public interface MessagePackMapper extends Mapper {
  /** Returns a new mapper with the default settings. */
  static MessagePackMapper create() {
    return builder().build();
  }

  /** Returns a new builder. */
  static Builder builder() {
    return new MapperBuilder();
  }

  /** Reads the one value that the bytes hold, untyped. */
  default @Nullable Object read(byte[] bytes) {
    return read(bytes, Object.class);
  }

  /** Reads the one value that a slice holds, untyped. */
  default @Nullable Object read(byte[] bytes, int offset, int length) {
    return read(bytes, offset, length, Object.class);
  }

  /** Reads the one value between a buffer's position and limit, untyped. */
  default @Nullable Object read(ByteBuffer buffer) {
    return read(buffer, Object.class);
  }

  /** Reads the next value of a stream, untyped. */
  default @Nullable Object read(InputStream in) {
    return read(in, Object.class);
  }

  /** Returns the codec of a type, for use with a reader or writer of your own. It accepts null. */
  <T> MessagePackCodec<@Nullable T> codec(Class<T> type);

  /**
   * Returns the codec of a generic type, for use with a reader or writer of your own. It accepts
   * null.
   */
  <T> MessagePackCodec<@Nullable T> codec(TypeRef<T> type);

  /** Returns a reader of a slice, with this mapper's limits and strictness. */
  MessagePackReader newReader(byte[] bytes, int offset, int length);

  /** Returns a reader of a stream, with this mapper's limits and strictness. */
  MessagePackReader newReader(InputStream in);

  /** Returns a writer with this mapper's limits and options. */
  MessagePackWriter newWriter();

  /** Collects the settings of a mapper. Not thread-safe; it can build several mappers. */
  interface Builder {
    /**
     * Makes these classes known as subtypes of whatever they extend. {@link #build} reports any
     * mistake in them.
     */
    Builder register(Class<?>... types);

    /**
     * Uses a codec for exactly this class. Of the codecs and factories, the first added that
     * applies wins.
     */
    <T> Builder codec(Class<T> type, MessagePackCodec<T> codec);

    /** Uses a codec for exactly this generic type. */
    <T> Builder codec(TypeRef<T> type, MessagePackCodec<T> codec);

    /** Asks a factory for the codec of each type, before the built-in rules. */
    Builder codecFactory(MessagePackCodec.Factory factory);

    /**
     * Maps a class to an extension type, for untyped reads too. The two functions turn an object
     * into the extension's data and back, and must be thread-safe.
     *
     * @throws IllegalArgumentException unless the number is from 0 to 127 and not yet taken
     */
    <T> Builder extension(
        int number, Class<T> type, Function<T, byte[]> encoder, Function<byte[], T> decoder);

    /**
     * Lays out the fields of every class in one way: {@code LIST} for an array, {@code MAP} for a
     * map. By default a class follows its {@link AmqpComposite}, and is a map if it has none.
     */
    Builder objectEncoding(AmqpComposite.Encoding encoding);

    /**
     * Sets whether to avoid str 8 and the bin formats, which readers of the old specification lack.
     * Bytes are then written as a string. By default they are used.
     */
    Builder compatibilityMode(boolean enabled);

    /**
     * Sets whether to order the entries of maps and objects, and the elements of sets, by their
     * encoded bytes, so that equal values give equal digests. By default they keep their order.
     */
    Builder sortKeys(boolean enabled);

    /**
     * Sets whether to refuse the {@linkplain MessagePackReader tolerated forms}. By default they
     * are read.
     */
    Builder strict(boolean strict);

    /** Sets the limits. The default is {@link Limits#defaults()}. */
    Builder limits(Limits limits);

    /** Sets how many digits a {@code BigDecimal} may have. The default is 4,300. */
    Builder maxDigits(int digits);

    /**
     * Gives access to the classes of a named module that does not open them: pass {@code
     * MethodHandles.lookup()}.
     */
    Builder lookup(MethodHandles.Lookup lookup);

    /**
     * Sets whether to generate code for each class, which is done by default. Without it the
     * results are the same and come more slowly, and the first ones come sooner.
     */
    default Builder generatedCode(boolean enabled) {
      return this;
    }

    /**
     * Sets whether a field that is absent from the bytes keeps what its initialiser or its builder
     * gave it. By default it gets null or zero.
     */
    default Builder keepInitializers(boolean keep) {
      throw new UnsupportedOperationException("keepInitializers");
    }

    /**
     * Maps a class that you cannot edit as if it had the annotations of another, whose members
     * stand for those of the same name.
     */
    default Builder mixIn(Class<?> target, Class<?> mixIn) {
      throw new UnsupportedOperationException("mixIn");
    }

    /** Sets how the name of a field is spelt as a key. By default it is the Java name. */
    default Builder naming(Naming naming) {
      throw new UnsupportedOperationException("naming");
    }

    /**
     * Sets whether a field that a class neither has nor keeps is an error. By default it is
     * skipped.
     */
    default Builder failOnUnknownFields(boolean fail) {
      throw new UnsupportedOperationException("failOnUnknownFields");
    }

    /**
     * Returns a mapper with these settings.
     *
     * @throws ModelException if a registered class cannot be mapped
     */
    MessagePackMapper build();
  }
}
