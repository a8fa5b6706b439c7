package dev.amqpmapper.impl.amqp;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.impl.binding.Settings;
import dev.amqpmapper.impl.mapper.AbstractBuilder;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;

/** The service that {@link AmqpMapper#builder()} loads. Not for direct use. */
public final class AmqpMapperBuilder
    extends AbstractBuilder<AmqpMapper.Builder, AmqpWriter, AmqpReader>
    implements AmqpMapper.Builder {
  private boolean symbolicDescriptors;
  private boolean trailingNulls;
  private boolean strict;
  private boolean azureTypes;
  private boolean shortSizes;

  /** Creates a builder with the default settings. */
  public AmqpMapperBuilder() {}

  @Override
  protected AmqpMapper.Builder self() {
    return this;
  }

  @Override
  public <T> AmqpMapper.Builder codec(Class<T> type, AmqpCodec<T> codec) {
    return add(type, CustomCodecs.always(requireNonNull(codec, "codec")));
  }

  @Override
  public <T> AmqpMapper.Builder codec(TypeRef<T> type, AmqpCodec<T> codec) {
    return add(type, CustomCodecs.always(requireNonNull(codec, "codec")));
  }

  @Override
  public AmqpMapper.Builder codecFactory(AmqpCodec.Factory factory) {
    return add(CustomCodecs.asking(requireNonNull(factory, "factory")));
  }

  @Override
  public AmqpMapper.Builder symbolicDescriptors(boolean symbolic) {
    symbolicDescriptors = symbolic;
    return this;
  }

  @Override
  public AmqpMapper.Builder trailingNulls(boolean write) {
    trailingNulls = write;
    return this;
  }

  @Override
  public AmqpMapper.Builder strict(boolean strict) {
    this.strict = strict;
    return this;
  }

  @Override
  public AmqpMapper.Builder azureTypes(boolean enabled) {
    azureTypes = enabled;
    return this;
  }

  @Override
  public AmqpMapper.Builder shortSizes(boolean read) {
    shortSizes = read;
    return this;
  }

  @Override
  public AmqpMapper build() {
    Settings<AmqpWriter, AmqpReader> settings = settings();
    var options = new Options(symbolicDescriptors, trailingNulls, strict, azureTypes);
    var format = new AmqpFormat(settings.limits(), strict, shortSizes);
    return new DefaultAmqpMapper(
        settings,
        format,
        new AmqpScalars(format, azureTypes),
        new AmqpContainers(options, settings.annotations(), new UntypedCodec(settings)));
  }
}
