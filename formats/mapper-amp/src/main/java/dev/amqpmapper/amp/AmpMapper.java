package dev.amqpmapper.amp;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.Mapper;
import dev.amqpmapper.Naming;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.value.Binary;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Maps Java objects to the boxes of Twisted's Asynchronous Messaging Protocol and back.
 *
 * <pre>{@code
 * AmpMapper mapper = AmpMapper.create();
 * byte[] bytes = mapper.write(new Sum(13, 81));
 * Sum back = mapper.read(bytes, Sum.class);
 * }</pre>
 *
 * <p>A whole value is always a box, so it is an object or a map. {@link #readAll} reads a stream of
 * boxes. AMP has no types on the wire: an untyped read, which is the same as reading {@code
 * Object.class}, gives each key with its value's bytes.
 *
 * <p>Neither this interface nor its builder is for users to implement.
 */
public interface AmpMapper extends Mapper {
  /** Returns a new mapper with the default settings. */
  static AmpMapper create() {
    return builder().build();
  }

  /** Returns a new builder. */
  static Builder builder() {
    return new MapperBuilder();
  }

  /** Reads the one box that the bytes hold, untyped. */
  default Map<String, Binary> read(byte[] bytes) {
    return box(read(bytes, Object.class));
  }

  /** Reads the one box that a slice holds, untyped. */
  default Map<String, Binary> read(byte[] bytes, int offset, int length) {
    return box(read(bytes, offset, length, Object.class));
  }

  /** Reads the one box between a buffer's position and limit, untyped. */
  default Map<String, Binary> read(ByteBuffer buffer) {
    return box(read(buffer, Object.class));
  }

  /** Reads the next box of a stream, untyped. */
  default Map<String, Binary> read(InputStream in) {
    return box(read(in, Object.class));
  }

  @SuppressWarnings("unchecked")
  private static Map<String, Binary> box(@Nullable Object untyped) {
    return (Map<String, Binary>) requireNonNull(untyped);
  }

  /** Returns the codec of a type, box or not, for use with a reader or writer of your own. */
  <T> AmpCodec<T> codec(Class<T> type);

  /**
   * Returns the codec of a generic type, box or not, for use with a reader or writer of your own.
   */
  <T> AmpCodec<T> codec(TypeRef<T> type);

  /** Returns a reader of a slice, with this mapper's limits and {@link Builder#maxDigits}. */
  AmpReader newReader(byte[] bytes, int offset, int length);

  /** Returns a reader of a stream, with this mapper's limits and {@link Builder#maxDigits}. */
  AmpReader newReader(InputStream in);

  /** Returns a writer with this mapper's limits and {@link Builder#maxDigits}. */
  AmpWriter newWriter();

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
    <T> Builder codec(Class<T> type, AmpCodec<T> codec);

    /** Uses a codec for exactly this generic type. */
    <T> Builder codec(TypeRef<T> type, AmpCodec<T> codec);

    /** Asks a factory for the codec of each type, before the built-in rules. */
    Builder codecFactory(AmpCodec.Factory factory);

    /** Sets the limits. The default is {@link Limits#defaults()}. */
    Builder limits(Limits limits);

    /** Sets how many digits a {@code BigInteger} or a decimal may have. The default is 4,300. */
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
    AmpMapper build();
  }
}
