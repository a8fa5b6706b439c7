package dev.amqpmapper.jackson.common;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpSubtypes;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A Java type inside a Jackson graph that an {@link AmqpCodec} writes and reads. */
public final class NativeType {
  private final AmqpCodec<@Nullable Object> codec;
  private final boolean strict;

  /** A value with the means to write it, for a generator to take as an embedded object. */
  record Bound(AmqpCodec<@Nullable Object> codec, Object value) {
    void writeTo(AmqpWriter out) {
      codec.write(out, value);
    }
  }

  /** Writes and reads a value class as just the type that it stands for. */
  private record ValueCodec(Class<?> type) implements AmqpCodec<@Nullable Object> {
    @Override
    public void write(AmqpWriter out, @Nullable Object value) {
      out.writeValue(value);
    }

    @Override
    public Object read(AmqpReader in) {
      long offset = in.offset();
      AmqpType found = in.peek();
      Object value = in.readValue();
      if (value == null || !type.isInstance(value)) {
        throw new DecodeException(
            "Expected "
                + type.getSimpleName()
                + " but found "
                + found
                + "; an AmqpModule reads more forms",
            offset);
      }
      return value;
    }
  }

  private NativeType(AmqpCodec<@Nullable Object> codec, boolean strict) {
    this.codec = codec;
    this.strict = strict;
  }

  /**
   * Finds the codec of a type.
   *
   * @throws ModelException if the type cannot be mapped
   */
  @SuppressWarnings("unchecked")
  public static NativeType of(AmqpMapper mapper, Type type) {
    Type declared =
        type instanceof Class<?> plain && isEnumConstant(plain) ? plain.getSuperclass() : type;
    return new NativeType(
        (AmqpCodec<@Nullable Object>) mapper.codec(TypeRef.of(declared)),
        mapper.newReader(new byte[0], 0, 0).isStrict());
  }

  /** Returns the form of a {@linkplain #isValue value class}, which needs no mapper. */
  public static NativeType ofValue(Class<?> type) {
    return new NativeType(new ValueCodec(type), false);
  }

  /** Returns whether a class is one of the AMQP values that Java lacks. */
  public static boolean isValue(Class<?> type) {
    return type.getPackageName().equals(Symbol.class.getPackageName())
        && !type.isEnum()
        && !type.isArray();
  }

  /**
   * Returns whether a class has an AMQP form of its own: it is annotated, is one of the AMQP value
   * classes, or is sealed over such classes.
   */
  public static boolean covers(Class<?> type) {
    return (isEnumConstant(type) && covers(type.getSuperclass()))
        || type.isAnnotationPresent(AmqpComposite.class)
        || type.isAnnotationPresent(AmqpRestricted.class)
        || type.isAnnotationPresent(AmqpSubtypes.class)
        || isValue(type)
        || (type.isSealed()
            && Modifier.isAbstract(type.getModifiers())
            && Arrays.stream(type.getPermittedSubclasses()).allMatch(NativeType::covers));
  }

  /** Returns whether this is the class that an enum constant with a body has to itself. */
  private static boolean isEnumConstant(Class<?> type) {
    return type.getSuperclass() != null && type.getSuperclass().isEnum();
  }

  /** Returns what a generator must embed to write a value. */
  public Object bind(Object value) {
    return new Bound(codec, value);
  }

  /** Reads a value. */
  public @Nullable Object read(WireValue wire) {
    return codec.read(wire.newReader(strict));
  }
}
