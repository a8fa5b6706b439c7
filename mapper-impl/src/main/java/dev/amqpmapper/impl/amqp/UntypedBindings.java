package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Decimal;
import dev.amqpmapper.value.Described;
import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Binds the Java types that leave the wire type open: {@code Object}, {@code Described}, {@code
 * Number} and the like.
 */
final class UntypedBindings {
  private static final Set<Class<?>> GENERAL =
      Set.of(Number.class, CharSequence.class, Comparable.class, Serializable.class, Decimal.class);

  private UntypedBindings() {}

  /** Returns the binding, or null if the type is not one of these. */
  static @Nullable Binding of(Binder binder, Request request) {
    UntypedCodec untyped = binder.untyped();
    Class<?> raw = request.type().raw();
    if (raw == Object.class) {
      return request.requires().isEmpty()
          ? Binding.of(untyped, Shape.VARIOUS)
          : Alternatives.bind(binder, request, binder.settings().registeredTypes());
    } else if (raw == Described.class) {
      return Binding.of(
          Codec.of(untyped::writeDescribed, in -> readDescribed(in, untyped)), Shape.VARIOUS);
    } else if (raw == AmqpArray.class) {
      return Binding.of(AmqpType.ARRAY, untyped::writePlain, in -> readInstance(in, untyped, raw));
    }
    return GENERAL.contains(raw)
        ? Binding.of(Codec.of(untyped, in -> readInstance(in, untyped, raw)), Shape.VARIOUS)
        : null;
  }

  private static Described readDescribed(AmqpReader in, UntypedCodec untyped) {
    Described value = Described.of(in.beginDescribed(), untyped.read(in));
    in.endDescribed();
    return value;
  }

  private static @Nullable Object readInstance(
      AmqpReader in, UntypedCodec untyped, Class<?> wanted) {
    long offset = in.offset();
    AmqpType found = in.peek();
    Object value = untyped.read(in);
    if (!wanted.isInstance(value)) {
      throw new DecodeException(
          "Expected " + wanted.getSimpleName() + " but found " + found, offset);
    }
    return value;
  }
}
