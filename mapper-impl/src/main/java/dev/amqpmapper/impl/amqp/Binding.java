package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.CodecCache;
import dev.amqpmapper.impl.generation.Decoder;
import dev.amqpmapper.impl.generation.Encoder;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.AmqpType;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The codec of a Java type, and the shape of what it writes. */
final class Binding {
  private final Codec<AmqpWriter, AmqpReader> codec;
  private final Supplier<Shape> shape;

  Binding(Codec<AmqpWriter, AmqpReader> codec, Supplier<Shape> shape) {
    this.codec = codec;
    this.shape = shape;
  }

  static Binding of(Codec<AmqpWriter, AmqpReader> codec, Shape shape) {
    return new Binding(codec, () -> shape);
  }

  static Binding of(AmqpType type, Codec<AmqpWriter, AmqpReader> codec) {
    return of(codec, Shape.of(type));
  }

  static <T> Binding of(
      AmqpType type, Encoder<AmqpWriter, T> encoder, Decoder<AmqpReader> decoder) {
    return of(type, Codec.of(encoder, decoder));
  }

  static Binding forwardingTo(Supplier<Binding> target) {
    return new Binding(CodecCache.forward(() -> target.get().codec), () -> target.get().shape());
  }

  /** Returns this binding inside a described value, or as it is for no descriptor. */
  Binding describedBy(@Nullable Descriptor descriptor) {
    if (descriptor == null) {
      return this;
    }
    Codec<AmqpWriter, AmqpReader> described =
        Codec.of(
            (AmqpWriter out, Object value) -> {
              codec.write(out.beginDescribed(descriptor), value);
              out.endDescribed();
            },
            in -> {
              in.beginDescribed(descriptor);
              Object value = codec.read(in);
              in.endDescribed();
              return value;
            });
    return new Binding(described, () -> shape().describedBy(descriptor));
  }

  Codec<AmqpWriter, AmqpReader> codec() {
    return codec;
  }

  /** Returns the shape. For a recursive type it is known only once the resolution is complete. */
  Shape shape() {
    return shape.get();
  }
}
