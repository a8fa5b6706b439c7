package dev.amqpmapper.dbus;

import dev.amqpmapper.Mapper;
import dev.amqpmapper.Naming;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.stream.Limits;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.nio.ByteOrder;
import java.util.List;

/**
 * Maps Java objects to the D-Bus wire format and back.
 *
 * <pre>{@code
 * DBusMapper mapper = DBusMapper.create();
 * byte[] bytes = mapper.write(track);
 * Track back = mapper.read(bytes, Track.class);
 * }</pre>
 *
 * <p>An object is a struct, and each whole value is aligned as if it began a message. The bytes do
 * not say what type they hold, so an untyped read needs a {@link Signature}; {@code Object} stands
 * for a variant. A {@link DBusMessage} is written and read like any other whole value.
 *
 * <p>Write a generic value with its {@link TypeRef}. Its class alone does not tell its type
 * arguments, so {@code write} refuses it; in a body or a variant, which has a signature, a {@code
 * List} is then {@code av}.
 *
 * <p>Neither this interface nor its builder is for users to implement.
 */
public interface DBusMapper extends Mapper {
  /** Returns a new mapper with the default settings. */
  static DBusMapper create() {
    return builder().build();
  }

  /** Returns a new builder. */
  static Builder builder() {
    return new MapperBuilder();
  }

  /** Returns the D-Bus type of a class. */
  default Signature signature(Class<?> type) {
    return codec(type).signature();
  }

  /** Returns the D-Bus type of a generic type. */
  default Signature signature(TypeRef<?> type) {
    return codec(type).signature();
  }

  /**
   * Reads one value for each type of a signature, as {@link DBusReader#readValue} gives it. Bytes
   * left over are an error. {@link DBusBody#of} is the way back.
   */
  List<Object> read(byte[] bytes, Signature signature);

  /**
   * Returns the arguments of a message, going by the value's class: the fields of an object that is
   * a struct, or else the value as the only one. To send one struct, make it a record's only field.
   */
  DBusBody writeBody(Object value);

  /**
   * Returns the arguments of a message as {@link #writeBody(Object)} does, going by a declared
   * type.
   */
  <T> DBusBody writeBody(T value, TypeRef<T> type);

  /**
   * Reads a message's only argument, or all its arguments as the fields of an object. A body with
   * any other signature is a {@link DecodeException}.
   */
  <T> T readBody(DBusBody body, Class<T> type);

  /** Reads a message's arguments as {@link #readBody(DBusBody, Class)} does, as a generic type. */
  <T> T readBody(DBusBody body, TypeRef<T> type);

  /** Returns a variant that holds the value, going by its class. */
  Variant writeVariant(Object value);

  /** Returns a variant that holds the value, going by a declared type. */
  <T> Variant writeVariant(T value, TypeRef<T> type);

  /**
   * Binds a variant's value to a class. One with another signature is a {@link DecodeException}.
   */
  <T> T readVariant(Variant variant, Class<T> type);

  /**
   * Binds a variant's value to a generic type. One with another signature is a {@link
   * DecodeException}.
   */
  <T> T readVariant(Variant variant, TypeRef<T> type);

  /** Returns the codec of a type, for use with a reader or writer of your own, at any offset. */
  <T> DBusCodec<T> codec(Class<T> type);

  /**
   * Returns the codec of a generic type, for use with a reader or writer of your own, at any
   * offset.
   */
  <T> DBusCodec<T> codec(TypeRef<T> type);

  /** Returns a reader of a slice, with this mapper's limits and options. */
  DBusReader newReader(byte[] bytes, int offset, int length);

  /** Returns a reader of a stream, with this mapper's limits and options. */
  DBusReader newReader(InputStream in);

  /** Returns a writer with this mapper's limits and options. */
  DBusWriter newWriter();

  /** Collects the settings of a mapper. Not thread-safe; it can build several mappers. */
  interface Builder {
    /**
     * Makes these classes known as subtypes of whatever they extend, and those that are structs
     * known by their signatures to a variant that is read as {@code Object}. Mere use of a class
     * does neither. {@link #build} reports any mistake in them.
     */
    Builder register(Class<?>... types);

    /**
     * Uses a codec for exactly this class. Of the codecs and factories, the first added that
     * applies wins.
     */
    <T> Builder codec(Class<T> type, DBusCodec<T> codec);

    /** Uses a codec for exactly this generic type. */
    <T> Builder codec(TypeRef<T> type, DBusCodec<T> codec);

    /** Asks a factory for the codec of each type, before the built-in rules. */
    Builder codecFactory(DBusCodec.Factory factory);

    /**
     * Sets the byte order of bare values and of bodies that are written. The default is
     * little-endian.
     */
    Builder byteOrder(ByteOrder order);

    /**
     * Sets whether to refuse noncharacters such as U+FFFE, on write and on read, as the
     * specification did before 0.21. By default they are allowed.
     */
    Builder refuseNoncharacters(boolean refuse);

    /**
     * Sets the limits. The default is {@link Limits#defaults()}. Those of D-Bus itself always hold.
     */
    Builder limits(Limits limits);

    /**
     * Sets how many digits a {@code BigInteger} or {@code BigDecimal} may have. The default is
     * 4,300.
     */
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
     * @throws ModelException if a registered class cannot be mapped, or two are the same struct
     */
    DBusMapper build();
  }
}
