package dev.amqpmapper.msgpack;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.impl.rules.MapperSettings;
import dev.amqpmapper.impl.rules.RuleMapper;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The mapper: the shared entry points over MessagePack's rules. */
final class DefaultMapper extends RuleMapper<MessagePackWriter, MessagePackReader>
    implements MessagePackMapper {
  private final MessagePackFormat format;

  DefaultMapper(
      MapperSettings<MessagePackWriter, MessagePackReader> settings,
      MessagePackFormat format,
      Structures structures) {
    super(settings, format, new Scalars(format, settings.numbers()), structures);
    this.format = format;
    mapRegistered();
  }

  @Override
  public <T> MessagePackCodec<@Nullable T> codec(Class<T> type) {
    return new CustomCodecs.Exposed<>(root(type));
  }

  @Override
  public <T> MessagePackCodec<@Nullable T> codec(TypeRef<T> type) {
    return new CustomCodecs.Exposed<>(root(type.type()));
  }

  @Override
  public MessagePackReader newReader(byte[] bytes, int offset, int length) {
    return format.newReader(bytes, offset, length);
  }

  @Override
  public MessagePackReader newReader(InputStream in) {
    return format.newReader(in);
  }

  @Override
  public MessagePackWriter newWriter() {
    return format.newWriter();
  }
}
