package dev.amqpmapper.amp;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.impl.binding.Settings;
import dev.amqpmapper.impl.mapper.AbstractBuilder;

/** The shared options, with AMP's codecs. */
final class MapperBuilder extends AbstractBuilder<AmpMapper.Builder, AmpWriter, AmpReader>
    implements AmpMapper.Builder {
  @Override
  protected AmpMapper.Builder self() {
    return this;
  }

  @Override
  public <T> AmpMapper.Builder codec(Class<T> type, AmpCodec<T> codec) {
    return add(type, CustomCodecs.always(codec));
  }

  @Override
  public <T> AmpMapper.Builder codec(TypeRef<T> type, AmpCodec<T> codec) {
    return add(type, CustomCodecs.always(codec));
  }

  @Override
  public AmpMapper.Builder codecFactory(AmpCodec.Factory factory) {
    return add(CustomCodecs.asking(requireNonNull(factory, "factory")));
  }

  @Override
  public AmpMapper build() {
    Settings<AmpWriter, AmpReader> settings = settings();
    return new DefaultMapper(
        settings, new AmpFormat(settings.limits(), settings.numbers().maxDigits()));
  }
}
