package dev.amqpmapper;

import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Limits;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Maps Java objects to AMQP 1.0 bytes and back.
 *
 * <pre>{@code
 * AmqpMapper mapper = AmqpMapper.create();
 * byte[] bytes = mapper.write(book);
 * Book back = mapper.read(bytes, Book.class);
 * }</pre>
 *
 * <p>An untyped read, which is the same as reading {@code Object.class}, gives a {@linkplain
 * Builder#register registered} class where the descriptor names one, and otherwise the values that
 * {@link dev.amqpmapper.value.AmqpType} lists. The wire never names a class to load.
 *
 * <p>Neither this interface nor its builder is for users to implement.
 */
public interface AmqpMapper extends Mapper {
  /** Returns a new mapper with the default settings. */
  static AmqpMapper create() {
    return builder().build();
  }

  /**
   * Returns a new builder.
   *
   * @throws IllegalStateException if {@code mapper-impl} is not on the class path or module path
   */
  static Builder builder() {
    return ServiceLoader.load(Builder.class, AmqpMapper.class.getClassLoader())
        .findFirst()
        .or(() -> ServiceLoader.load(Builder.class).findFirst())
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "No implementation found. Add the dependency dev.amqpmapper:mapper-impl"));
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
  <T> AmqpCodec<@Nullable T> codec(Class<T> type);

  /**
   * Returns the codec of a generic type, for use with a reader or writer of your own. It accepts
   * null.
   */
  <T> AmqpCodec<@Nullable T> codec(TypeRef<T> type);

  /** Returns a reader of a slice, with this mapper's limits and strictness. */
  AmqpReader newReader(byte[] bytes, int offset, int length);

  /** Returns a reader of a stream, with this mapper's limits and strictness. */
  AmqpReader newReader(InputStream in);

  /** Returns a writer with this mapper's limits. */
  AmqpWriter newWriter();

  /** Collects the settings of a mapper. Not thread-safe; it can build several mappers. */
  interface Builder {
    /**
     * Makes the descriptors of these classes, and of their sealed and listed subtypes, known to
     * untyped reads, and the classes known as subtypes of whatever they extend. Mere use of a class
     * does neither. {@link #build} reports any mistake in them.
     */
    Builder register(Class<?>... types);

    /**
     * Uses a codec for exactly this class. Of the codecs and factories, the first added that
     * applies wins.
     */
    <T> Builder codec(Class<T> type, AmqpCodec<T> codec);

    /** Uses a codec for exactly this generic type. */
    <T> Builder codec(TypeRef<T> type, AmqpCodec<T> codec);

    /** Asks a factory for the codec of each type, before the built-in rules. */
    Builder codecFactory(AmqpCodec.Factory factory);

    /**
     * Sets whether to write the symbolic descriptor of a type that also has a code. By default, the
     * code is written.
     */
    Builder symbolicDescriptors(boolean symbolic);

    /**
     * Sets whether to write the null fields at the end of a composite. By default they are left
     * out.
     */
    Builder trailingNulls(boolean write);

    /**
     * Sets whether to refuse the {@linkplain AmqpReader tolerated forms}. By default they are read.
     */
    Builder strict(boolean strict);

    /**
     * Sets whether {@code OffsetDateTime}, {@code Duration} and {@code URI} map to the {@code
     * com.microsoft} types {@code datetime-offset}, {@code timespan} and {@code uri} that Azure
     * uses. By default they are strings.
     */
    Builder azureTypes(boolean enabled);

    /**
     * Sets whether to read a {@code list32} or {@code map32} whose size leaves out its count field,
     * as early RabbitMQ stream clients wrote them. By default such a value is an error.
     */
    default Builder shortSizes(boolean read) {
      throw new UnsupportedOperationException("shortSizes");
    }

    /** Sets the limits. The default is {@link Limits#defaults()}. */
    Builder limits(Limits limits);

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
     * @throws ModelException if a registered class cannot be mapped, or two claim one descriptor
     */
    AmqpMapper build();
  }
}
