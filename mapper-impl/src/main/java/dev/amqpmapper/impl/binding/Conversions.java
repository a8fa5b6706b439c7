package dev.amqpmapper.impl.binding;

import dev.amqpmapper.impl.model.Conversion;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.value.AmqpType;
import java.util.Map;

/** Makes the codec of a type that travels as another. */
final class Conversions {
  private Conversions() {}

  static <W, R> Codec<W, R> bind(Binder<W, R> binder, Request request, Conversion conversion) {
    Codec<W, R> codec = bindOne(binder, request, conversion);
    for (Map.Entry<AmqpType, Conversion> other : conversion.others().entrySet()) {
      Codec<W, R> second = bindOne(binder, request.as(null), other.getValue());
      codec = new EitherCodec<>(codec, binder.containers(), other.getKey(), second);
    }
    return codec;
  }

  private static <W, R> Codec<W, R> bindOne(
      Binder<W, R> binder, Request request, Conversion conversion) {
    JavaType carrier = conversion.carrier();
    Request inner =
        binder
            .containers()
            .relevant(
                request
                    .with(carrier)
                    .as(request.hint() != null ? request.hint() : conversion.hint()));
    // A user's codec for String is not meant for all the JDK's types that travel as text.
    Codec<W, R> scalar =
        request.type().isJdk() && !conversion.holdsNull()
            ? binder.scalars().of(carrier, inner.hint())
            : null;
    Codec<W, R> codec = scalar != null ? scalar : binder.bind(inner);
    return conversion.holdsNull()
        ? new HolderCodec<>(conversion, binder.element(carrier, codec))
        : around(binder, request.type(), conversion, codec);
  }

  /** Returns the codec of a type, given that of its carrier. */
  @SuppressWarnings("NullAway") // Only a conversion that holds null deals in it.
  static <W, R> Codec<W, R> around(
      Binder<W, R> binder, JavaType type, Conversion conversion, Codec<W, R> carrier) {
    return ConvertedCodec.of(
        binder.wire(), carrier, type.toString(), conversion.toWire(), conversion.fromWire());
  }
}
