package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.Request;
import dev.amqpmapper.impl.binding.Settings;
import dev.amqpmapper.impl.mapper.AbstractMapper;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The mapper: the shared entry points over AMQP's bindings. */
final class DefaultAmqpMapper extends AbstractMapper<AmqpWriter, AmqpReader> implements AmqpMapper {
  private final AmqpFormat format;

  DefaultAmqpMapper(
      Settings<AmqpWriter, AmqpReader> settings,
      AmqpFormat format,
      AmqpScalars scalars,
      AmqpContainers containers) {
    super(settings, format, scalars, containers, new AmqpDirect(new AmqpBridge(format)));
    this.format = format;
    containers.untyped().register(bindings, scalars, containers);
  }

  Shape shapeOf(Request request) {
    return Shape.of(bindings.get(request));
  }

  /** A descriptor is part of the value, so a subtype needs no other mark. */
  @Override
  protected Codec<AmqpWriter, AmqpReader> codecOfObject(JavaType type) {
    return bindings.exact(type);
  }

  @Override
  public <T> AmqpCodec<@Nullable T> codec(Class<T> type) {
    return new CustomCodecs.Exposed<>(root(type).element());
  }

  @Override
  public <T> AmqpCodec<@Nullable T> codec(TypeRef<T> type) {
    return new CustomCodecs.Exposed<>(root(type.type()).element());
  }

  @Override
  public AmqpReader newReader(byte[] bytes, int offset, int length) {
    return format.newReader(bytes, offset, length);
  }

  @Override
  public AmqpReader newReader(InputStream in) {
    return format.newReader(in);
  }

  @Override
  public AmqpWriter newWriter() {
    return format.newWriter();
  }
}
