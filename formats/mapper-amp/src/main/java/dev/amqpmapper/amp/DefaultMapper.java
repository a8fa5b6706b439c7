package dev.amqpmapper.amp;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.rules.MapperSettings;
import dev.amqpmapper.impl.rules.Mapping;
import dev.amqpmapper.impl.rules.RuleMapper;
import java.io.InputStream;

/** The mapper: the shared entry points over AMP's rules. */
final class DefaultMapper extends RuleMapper<AmpWriter, AmpReader> implements AmpMapper {
  private final AmpFormat format;

  DefaultMapper(MapperSettings<AmpWriter, AmpReader> settings, AmpFormat format) {
    super(settings, format, new Scalars(), new Structures());
    this.format = format;
    mapRegistered();
  }

  @Override
  protected Codec<AmpWriter, AmpReader> codecOfDeclared(JavaType type) {
    Mapping<AmpWriter, AmpReader> mapping = mapping(type);
    if (mapping.shape().equals(Scalars.VALUE) || mapping.shape().equals(Structures.LIST)) {
      throw new ModelException(
          type.toString(),
          "only a box can stand at the top level in AMP",
          "Make it a field of a record");
    }
    return mapping.codec();
  }

  @Override
  public <T> AmpCodec<T> codec(Class<T> type) {
    return new CustomCodecs.Exposed<>(mapping(JavaType.of(type)).codec());
  }

  @Override
  public <T> AmpCodec<T> codec(TypeRef<T> type) {
    return new CustomCodecs.Exposed<>(mapping(JavaType.of(type.type())).codec());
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
