package dev.amqpmapper.msgpack;

import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.Element;
import dev.amqpmapper.impl.binding.GuardedCodec;
import dev.amqpmapper.impl.binding.Request;
import dev.amqpmapper.impl.binding.Settings;
import dev.amqpmapper.impl.model.JavaType;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Brings users' codecs and factories into a mapper, and hands the mapper's codecs out to users. */
final class CustomCodecs {
  private CustomCodecs() {}

  private static <T> Codec<MessagePackWriter, MessagePackReader> guarded(
      MessagePackCodec<T> codec) {
    String shape =
        codec instanceof MapperBuilder.ExtensionCodec
            ? MessagePackScalars.ANY
            : MessagePackScalars.OPEN;
    return new GuardedCodec<>(
        codec.getClass(),
        Codec.<MessagePackWriter, MessagePackReader, T>of(shape, codec::write, codec::read),
        MessagePackReader::offset,
        MessagePackWriter::progress,
        MessagePackReader::progress);
  }

  static Settings.Factory<MessagePackWriter, MessagePackReader> always(MessagePackCodec<?> codec) {
    Codec<MessagePackWriter, MessagePackReader> guarded = guarded(codec);
    return (binder, request, next) -> guarded;
  }

  static Settings.Factory<MessagePackWriter, MessagePackReader> asking(
      MessagePackCodec.Factory factory) {
    return (binder, request, next) -> {
      var context =
          new MessagePackCodec.Context() {
            @Override
            public MessagePackCodec<@Nullable Object> codec(Type other) {
              JavaType resolved = JavaType.of(other);
              return new Exposed<>(binder.element(resolved, binder.bind(Request.of(resolved))));
            }

            @Override
            public MessagePackCodec<@Nullable Object> next() {
              return new Exposed<>(binder.element(request.type(), next.get()));
            }
          };
      MessagePackCodec<?> codec = factory.create(request.type().reflect(), context);
      return codec == null ? null : guarded(codec);
    };
  }

  /** One of the mapper's codecs as users see it, accepting null. */
  record Exposed<T>(Element<MessagePackWriter, MessagePackReader> element)
      implements MessagePackCodec<@Nullable T> {
    @Override
    public void write(MessagePackWriter writer, @Nullable T value) {
      element.write(writer, value);
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // NullAway misses the nullable type argument.
    public @Nullable T read(MessagePackReader reader) {
      return (T) element.read(reader);
    }
  }
}
