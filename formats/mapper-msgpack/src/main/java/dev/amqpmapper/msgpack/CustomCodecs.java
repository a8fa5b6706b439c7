package dev.amqpmapper.msgpack;

import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.Root;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.rules.GuardedCodec;
import dev.amqpmapper.impl.rules.MapperSettings;
import dev.amqpmapper.impl.rules.Mapping;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Brings users' codecs and factories into a mapper, and hands the mapper's codecs out to users. */
final class CustomCodecs {
  private CustomCodecs() {}

  static <T> Mapping<MessagePackWriter, MessagePackReader> mapping(MessagePackCodec<T> codec) {
    Codec<MessagePackWriter, MessagePackReader> guarded =
        new GuardedCodec<>(
            codec.getClass(),
            Codec.<MessagePackWriter, MessagePackReader, T>of(codec::write, codec::read),
            MessagePackReader::offset,
            MessagePackWriter::progress,
            MessagePackReader::progress);
    return new Mapping<>(guarded, Scalars.ANY);
  }

  static MapperSettings.Factory<MessagePackWriter, MessagePackReader> factory(
      MessagePackCodec.Factory factory) {
    return (type, binder, next) -> {
      var context =
          new MessagePackCodec.Context() {
            @Override
            public MessagePackCodec<@Nullable Object> codec(Type other) {
              JavaType resolved = JavaType.of(other);
              return new Exposed<>(
                  new Root<>(resolved, binder.wire(), binder.bind(resolved).codec()));
            }

            @Override
            public MessagePackCodec<@Nullable Object> next() {
              return new Exposed<>(new Root<>(type, binder.wire(), next.get().codec()));
            }
          };
      MessagePackCodec<?> codec = factory.create(type.reflect(), context);
      return codec == null ? null : mapping(codec);
    };
  }

  /** One of the mapper's codecs as users see it, accepting null. */
  record Exposed<T>(Root<MessagePackWriter, MessagePackReader> root)
      implements MessagePackCodec<@Nullable T> {
    @Override
    public void write(MessagePackWriter writer, @Nullable T value) {
      root.writeNullable(writer, value);
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // NullAway misses the nullable type argument.
    public @Nullable T read(MessagePackReader reader) {
      return (T) root.readNullable(reader);
    }
  }
}
