package dev.amqpmapper.impl.amqp;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.model.EnumModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.rules.EnumCodec;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;

/** Binds an enum: each constant is one value of the source type. */
final class Choices {
  private Choices() {}

  static Binding bind(AmqpFormat format, Request request, Declaration declaration) {
    AmqpType declared = declaration.source();
    AmqpType wire =
        request.wireType() != null
            ? request.wireType()
            : declared != null ? declared : AmqpType.SYMBOL;
    Class<?> valueClass = EnumCodec.valueClassOf(wire);
    if (valueClass == null || (declared != null && declared != wire)) {
      throw Binder.cannotHold(request.as(wire));
    }
    Codec<AmqpWriter, AmqpReader> source =
        requireNonNull(Scalars.of(JavaType.of(valueClass), wire)).codec();
    var codec =
        new EnumCodec<>(
            EnumModel.of(request.type().raw()),
            wire,
            format,
            source,
            value -> source.write(new AmqpWriter(), value));
    return Binding.of(wire, codec).describedBy(declaration.descriptor());
  }
}
