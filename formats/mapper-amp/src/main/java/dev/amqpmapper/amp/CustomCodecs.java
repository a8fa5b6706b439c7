package dev.amqpmapper.amp;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.GuardedCodec;
import dev.amqpmapper.impl.binding.Request;
import dev.amqpmapper.impl.binding.Settings;
import dev.amqpmapper.impl.model.JavaType;
import java.lang.reflect.Type;

/** Brings users' codecs and factories into a mapper, and hands the mapper's codecs out to users. */
final class CustomCodecs {
  private CustomCodecs() {}

  private static <T> Codec<AmpWriter, AmpReader> guarded(AmpCodec<T> codec) {
    return new GuardedCodec<>(
        codec.getClass(),
        Codec.<AmpWriter, AmpReader, T>of(AmpContainers.CUSTOM, codec::write, codec::read),
        AmpReader::offset,
        AmpWriter::progress,
        AmpReader::progress);
  }

  static Settings.Factory<AmpWriter, AmpReader> always(AmpCodec<?> codec) {
    Codec<AmpWriter, AmpReader> guarded = guarded(codec);
    return (binder, request, next) -> guarded;
  }

  static Settings.Factory<AmpWriter, AmpReader> asking(AmpCodec.Factory factory) {
    return (binder, request, next) -> {
      var context =
          new AmpCodec.Context() {
            @Override
            public AmpCodec<Object> codec(Type other) {
              return new Exposed<>(binder.bind(Request.of(JavaType.of(other))));
            }

            @Override
            public AmpCodec<Object> next() {
              return new Exposed<>(next.get());
            }
          };
      AmpCodec<?> codec = factory.create(request.type().reflect(), context);
      return codec == null ? null : guarded(codec);
    };
  }

  /** One of the mapper's codecs as users see it. */
  record Exposed<T>(Codec<AmpWriter, AmpReader> codec) implements AmpCodec<T> {
    @Override
    public void write(AmpWriter writer, T value) {
      codec.write(writer, requireNonNull(value, "value"));
    }

    @Override
    @SuppressWarnings("unchecked")
    public T read(AmpReader reader) {
      return (T) requireNonNull(codec.read(reader));
    }
  }
}
