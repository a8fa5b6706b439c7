package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.Root;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.rules.GuardedCodec;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Brings users' codecs and factories into a mapper, and hands the mapper's codecs out to users. */
final class CustomCodecs {
  private CustomCodecs() {}

  /**
   * Returns the binding from the first factory that has one, else from the class's annotation, else
   * null.
   */
  static @Nullable Binding find(Binder binder, Request request, int firstFactory) {
    List<AmqpCodec.Factory> factories = binder.settings().factories();
    for (int i = firstFactory; i < factories.size(); i++) {
      AmqpCodec<?> codec =
          factories.get(i).create(request.type().reflect(), new Context(binder, request, i));
      if (codec != null) {
        return bind(binder, request, codec);
      }
    }
    AmqpUsing using = request.type().raw().getAnnotation(AmqpUsing.class);
    return using == null ? null : bind(binder, request, using);
  }

  static Binding bind(Binder binder, Request request, AmqpUsing using) {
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
      return bind(binder, request, (AmqpCodec<?>) instances.get());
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

  @SuppressWarnings("unchecked")
  private static Binding bind(Binder binder, Request request, AmqpCodec<?> codec) {
    Shape declared = binder.declarationOf(request.type()).shape();
    return Binding.of(
        guarded((AmqpCodec<Object>) codec),
        request.wireType() == null
            ? declared
            : new Shape(declared.descriptors(), request.wireType()));
  }

  static boolean isCustom(Binding binding) {
    return binding.codec() instanceof GuardedCodec;
  }

  /** Returns one of the mapper's codecs as users see it, accepting null. */
  static <T> AmqpCodec<@Nullable T> exposed(Root<AmqpWriter, AmqpReader> root) {
    return new AmqpCodec<>() {
      @Override
      public void write(AmqpWriter writer, @Nullable T value) {
        root.writeNullable(writer, value);
      }

      @Override
      @SuppressWarnings({
        "unchecked",
        "NullAway"
      }) // NullAway does not see that the type argument is nullable.
      public @Nullable T read(AmqpReader reader) {
        return (T) root.readNullable(reader);
      }
    };
  }

  private record Context(Binder binder, Request request, int factory) implements AmqpCodec.Context {
    @Override
    public AmqpCodec<@Nullable Object> codec(Type type) {
      JavaType resolved = JavaType.of(type);
      return exposed(
          new Root<>(resolved, binder.format(), binder.bind(Request.of(resolved)).codec()));
    }

    @Override
    public AmqpCodec<@Nullable Object> next() {
      return exposed(
          new Root<>(request.type(), binder.format(), binder.create(request, factory + 1).codec()));
    }
  }

  private static Codec<AmqpWriter, AmqpReader> guarded(AmqpCodec<Object> codec) {
    return new GuardedCodec<AmqpWriter, AmqpReader>(
        codec.getClass(),
        Codec.of(codec::write, codec::read),
        CustomCodecs::offsetOfValue,
        out -> ((long) out.depth() << 32) + out.count(),
        in -> ((long) in.depth() << 32) - in.remaining());
  }

  private static long offsetOfValue(AmqpReader in) {
    in.peek(); // At the top level of a stream, this brings the value in and makes it count.
    return in.offset();
  }
}
