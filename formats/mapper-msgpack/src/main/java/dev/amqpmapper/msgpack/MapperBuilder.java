package dev.amqpmapper.msgpack;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.binding.Settings;
import dev.amqpmapper.impl.mapper.AbstractBuilder;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Adds MessagePack's options to the shared ones. */
final class MapperBuilder
    extends AbstractBuilder<MessagePackMapper.Builder, MessagePackWriter, MessagePackReader>
    implements MessagePackMapper.Builder {
  private final Map<Integer, Function<byte[], ?>> extensions = new HashMap<>();
  private AmqpComposite.@Nullable Encoding objectEncoding;
  private boolean compatible;
  private boolean sortKeys;
  private boolean strict;

  @Override
  protected MessagePackMapper.Builder self() {
    return this;
  }

  @Override
  public <T> MessagePackMapper.Builder codec(Class<T> type, MessagePackCodec<T> codec) {
    return add(type, CustomCodecs.always(codec));
  }

  @Override
  public <T> MessagePackMapper.Builder codec(TypeRef<T> type, MessagePackCodec<T> codec) {
    return add(type, CustomCodecs.always(codec));
  }

  @Override
  public MessagePackMapper.Builder codecFactory(MessagePackCodec.Factory factory) {
    return add(CustomCodecs.asking(requireNonNull(factory, "factory")));
  }

  @Override
  public <T> MessagePackMapper.Builder extension(
      int number, Class<T> type, Function<T, byte[]> encoder, Function<byte[], T> decoder) {
    if (number < 0 || number > Byte.MAX_VALUE) {
      throw new IllegalArgumentException(
          "An application's extension type is from 0 to 127, but found " + number);
    }
    var codec =
        new ExtensionCodec<>(
            number, requireNonNull(encoder, "encoder"), requireNonNull(decoder, "decoder"));
    if (extensions.putIfAbsent(number, decoder) != null) {
      throw new IllegalArgumentException("Extension type " + number + " is taken already");
    }
    return codec(type, codec);
  }

  @Override
  public MessagePackMapper.Builder objectEncoding(AmqpComposite.Encoding encoding) {
    objectEncoding = requireNonNull(encoding, "encoding");
    return this;
  }

  @Override
  public MessagePackMapper.Builder compatibilityMode(boolean enabled) {
    compatible = enabled;
    return this;
  }

  @Override
  public MessagePackMapper.Builder sortKeys(boolean enabled) {
    sortKeys = enabled;
    return this;
  }

  @Override
  public MessagePackMapper.Builder strict(boolean strict) {
    this.strict = strict;
    return this;
  }

  @Override
  public MessagePackMapper build() {
    Settings<MessagePackWriter, MessagePackReader> settings = settings();
    var format =
        new MessagePackFormat(
            settings.limits(), strict, compatible, sortKeys, !extensions.containsKey(0));
    return new DefaultMapper(
        settings,
        format,
        new MessagePackContainers(format, objectEncoding, Map.copyOf(extensions)));
  }

  record ExtensionCodec<T>(int number, Function<T, byte[]> encoder, Function<byte[], T> decoder)
      implements MessagePackCodec<T> {
    @Override
    public void write(MessagePackWriter writer, T value) {
      writer.writeExtension(number, encoder.apply(value));
    }

    @Override
    public T read(MessagePackReader reader) {
      long offset = reader.offset();
      Extension found = reader.readExtension();
      if (found.type() != number) {
        throw new DecodeException(
            "Expected extension " + number + " but found extension " + found.type(), offset);
      }
      return decoder.apply(found.data().toByteArray());
    }
  }
}
