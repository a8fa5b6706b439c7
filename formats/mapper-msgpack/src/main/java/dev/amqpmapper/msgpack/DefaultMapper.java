package dev.amqpmapper.msgpack;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.impl.binding.Settings;
import dev.amqpmapper.impl.mapper.AbstractMapper;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The mapper: the shared entry points over MessagePack's rules. */
final class DefaultMapper extends AbstractMapper<MessagePackWriter, MessagePackReader>
    implements MessagePackMapper {
  private final MessagePackFormat format;

  DefaultMapper(
      Settings<MessagePackWriter, MessagePackReader> settings,
      MessagePackFormat format,
      MessagePackContainers containers) {
    super(
        settings,
        format,
        new MessagePackScalars(format.compatible(), settings.numbers()),
        containers,
        new MessagePackDirect(format, new MessagePackBridge(format)));
    this.format = format;
    bindings.registered();
  }

  @Override
  public <T> MessagePackCodec<@Nullable T> codec(Class<T> type) {
    return new CustomCodecs.Exposed<>(root(type).element());
  }

  @Override
  public <T> MessagePackCodec<@Nullable T> codec(TypeRef<T> type) {
    return new CustomCodecs.Exposed<>(root(type.type()).element());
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
