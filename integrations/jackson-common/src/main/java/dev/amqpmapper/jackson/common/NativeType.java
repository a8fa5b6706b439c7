package dev.amqpmapper.jackson.common;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import java.lang.reflect.Type;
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

  @SuppressWarnings("unchecked")
  static NativeType of(AmqpMapper mapper, Type type) {
    return new NativeType(
        (AmqpCodec<@Nullable Object>) mapper.codec(TypeRef.of(type)),
        mapper.newReader(new byte[0], 0, 0).isStrict());
  }

  /** Returns the form of a class of {@code dev.amqpmapper.value}, which needs no mapper. */
  static NativeType ofValue(Class<?> type) {
    return new NativeType(new ValueCodec(type), false);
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
