package dev.amqpmapper.amp;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.Settings;
import dev.amqpmapper.impl.mapper.AbstractMapper;
import dev.amqpmapper.impl.model.JavaType;
import java.io.InputStream;

/** The mapper: the shared entry points over AMP's rules. */
final class DefaultMapper extends AbstractMapper<AmpWriter, AmpReader> implements AmpMapper {
  private final AmpFormat format;

  DefaultMapper(Settings<AmpWriter, AmpReader> settings, AmpFormat format) {
    super(settings, format, new AmpScalars(), new AmpContainers(), null);
    this.format = format;
    bindings.registered();
  }

  @Override
  protected Codec<AmpWriter, AmpReader> codecOfDeclared(JavaType type) {
    Codec<AmpWriter, AmpReader> codec = bindings.declared(type);
    if (codec.shape().equals(AmpScalars.VALUE) || codec.shape().equals(AmpContainers.LIST)) {
      throw new ModelException(
          type.toString(),
          "only a box can stand at the top level in AMP",
          "Make it a field of a record");
    }
    return codec;
  }

  @Override
  public <T> AmpCodec<T> codec(Class<T> type) {
    return new CustomCodecs.Exposed<>(bindings.declared(JavaType.of(type)));
  }

  @Override
  public <T> AmpCodec<T> codec(TypeRef<T> type) {
    return new CustomCodecs.Exposed<>(bindings.declared(JavaType.of(type.type())));
  }

  @Override
  public AmpReader newReader(byte[] bytes, int offset, int length) {
    return format.newReader(bytes, offset, length);
  }

  @Override
  public AmpReader newReader(InputStream in) {
    return format.newReader(in);
  }

  @Override
  public AmpWriter newWriter() {
    return format.newWriter();
  }
}
