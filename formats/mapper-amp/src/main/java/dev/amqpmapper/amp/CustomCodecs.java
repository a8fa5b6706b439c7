package dev.amqpmapper.amp;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.rules.GuardedCodec;
import dev.amqpmapper.impl.rules.MapperSettings;
import dev.amqpmapper.impl.rules.Mapping;
import java.lang.reflect.Type;

/** Brings users' codecs and factories into a mapper, and hands the mapper's codecs out to users. */
final class CustomCodecs {
  private CustomCodecs() {}

  static <T> Mapping<AmpWriter, AmpReader> mapping(AmpCodec<T> codec) {
    Codec<AmpWriter, AmpReader> guarded =
        new GuardedCodec<>(
            codec.getClass(),
            Codec.<AmpWriter, AmpReader, T>of(codec::write, codec::read),
            AmpReader::offset,
            AmpWriter::progress,
            AmpReader::progress);
    return new Mapping<>(guarded, Structures.CUSTOM);
  }

  static MapperSettings.Factory<AmpWriter, AmpReader> factory(AmpCodec.Factory factory) {
    return (type, binder, next) -> {
      var context =
          new AmpCodec.Context() {
            @Override
            public AmpCodec<Object> codec(Type other) {
              return new Exposed<>(binder.bind(JavaType.of(other)).codec());
            }

            @Override
            public AmpCodec<Object> next() {
              return new Exposed<>(next.get().codec());
            }
          };
      AmpCodec<?> codec = factory.create(type.reflect(), context);
      return codec == null ? null : mapping(codec);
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
