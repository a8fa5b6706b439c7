package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.binding.Binder;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.Element;
import dev.amqpmapper.impl.binding.GuardedCodec;
import dev.amqpmapper.impl.binding.Request;
import dev.amqpmapper.impl.binding.Settings;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import java.lang.reflect.Type;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Brings users' codecs and factories into a mapper, and hands the mapper's codecs out to users. */
final class CustomCodecs {
  private CustomCodecs() {}

  static Settings.Factory<AmqpWriter, AmqpReader> always(AmqpCodec<?> codec) {
    return (binder, request, next) -> guarded(binder, request, codec);
  }

  static Settings.Factory<AmqpWriter, AmqpReader> asking(AmqpCodec.Factory factory) {
    return (binder, request, next) -> {
      var context =
          new AmqpCodec.Context() {
            @Override
            public AmqpCodec<@Nullable Object> codec(Type other) {
              JavaType resolved = JavaType.of(other);
              return new Exposed<>(binder.element(resolved, binder.bind(Request.of(resolved))));
            }

            @Override
            public AmqpCodec<@Nullable Object> next() {
              return new Exposed<>(binder.element(request.type(), next.get()));
            }
          };
      AmqpCodec<?> codec = factory.create(request.type().reflect(), context);
      return codec == null ? null : guarded(binder, request, codec);
    };
  }

  /** Returns the codec that an annotation names. */
  static Codec<AmqpWriter, AmqpReader> using(
      Binder<AmqpWriter, AmqpReader> binder, Request request, AmqpUsing using) {
    Class<?> codecClass = using.value();
    JavaType handled = JavaType.of(codecClass).as(AmqpCodec.class).arguments().get(0);
    if (!handled.raw().isAssignableFrom(request.type().boxed())) {
      throw new ModelException(
          codecClass.getSimpleName(),
          "it is a codec of " + handled + ", not of " + request.type(),
          "Name another in @AmqpUsing");
    }
    Supplier<Object> instances = binder.settings().access().instances(codecClass);
    try {
      return guarded(binder, request, (AmqpCodec<?>) instances.get());
    } catch (MapperException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new ModelException(
          codecClass.getSimpleName(),
          "its constructor threw " + Excerpt.ofFailure(e),
          "Make it succeed",
          e);
    }
  }

  /** What the codec writes is taken to be what its class and field declare. */
  private static <T> Codec<AmqpWriter, AmqpReader> guarded(
      Binder<AmqpWriter, AmqpReader> binder, Request request, AmqpCodec<T> codec) {
    Shape declared = ((AmqpContainers) binder.containers()).declarationOf(request.type()).shape();
    Shape shape =
        request.hint() == null ? declared : new Shape(declared.descriptors(), request.hint());
    return new GuardedCodec<AmqpWriter, AmqpReader>(
        codec.getClass(),
        Codec.<AmqpWriter, AmqpReader, T>of(shape, codec::write, codec::read),
        CustomCodecs::offsetOfValue,
        out -> ((long) out.depth() << 32) + out.count(),
        in -> ((long) in.depth() << 32) - in.remaining());
  }

  private static long offsetOfValue(AmqpReader in) {
    in.peek(); // At the top level of a stream, this brings the value in and makes it count.
    return in.offset();
  }

  /** One of the mapper's codecs as users see it, accepting null. */
  record Exposed<T>(Element<AmqpWriter, AmqpReader> element) implements AmqpCodec<@Nullable T> {
    @Override
    public void write(AmqpWriter writer, @Nullable T value) {
      element.write(writer, value);
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // NullAway misses the nullable type argument.
    public @Nullable T read(AmqpReader reader) {
      return (T) element.read(reader);
    }
  }
}
