package dev.amqpmapper.impl.amqp;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.impl.model.Access;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.stream.Limits;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.ArrayList;
import java.util.List;

/** The service that {@link AmqpMapper#builder()} loads. Not for direct use. */
public final class AmqpMapperBuilder implements AmqpMapper.Builder {
  private final List<Class<?>> registered = new ArrayList<>();
  private final List<AmqpCodec.Factory> factories = new ArrayList<>();
  private final List<Class<?>> codecClasses = new ArrayList<>();
  private final List<Lookup> lookups = new ArrayList<>();
  private boolean symbolicDescriptors;
  private boolean trailingNulls;
  private boolean strict;
  private boolean azureTypes;
  private Limits limits = Limits.defaults();

  /** Creates a builder with the default settings. */
  public AmqpMapperBuilder() {}

  @Override
  public AmqpMapper.Builder register(Class<?>... types) {
    registered.addAll(List.of(types));
    return this;
  }

  @Override
  public <T> AmqpMapper.Builder codec(Class<T> type, AmqpCodec<T> codec) {
    requireNonNull(codec, "codec");
    Class<?> wanted = JavaType.of(type).boxed();
    codecClasses.add(wanted);
    return codecFactory(
        (candidate, context) -> JavaType.of(candidate).boxed() == wanted ? codec : null);
  }

  @Override
  public <T> AmqpMapper.Builder codec(TypeRef<T> type, AmqpCodec<T> codec) {
    requireNonNull(codec, "codec");
    JavaType wanted = JavaType.of(type.type());
    return codecFactory(
        (candidate, context) -> JavaType.of(candidate).equals(wanted) ? codec : null);
  }

  @Override
  public AmqpMapper.Builder codecFactory(AmqpCodec.Factory factory) {
    factories.add(requireNonNull(factory, "factory"));
    return this;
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
  public AmqpMapper.Builder limits(Limits limits) {
    this.limits = requireNonNull(limits, "limits");
    return this;
  }

  @Override
  public AmqpMapper.Builder lookup(Lookup lookup) {
    lookups.add(requireNonNull(lookup, "lookup"));
    return this;
  }

  @Override
  public AmqpMapper build() {
    return new DefaultAmqpMapper(
        new Settings(
            List.copyOf(registered),
            List.copyOf(factories),
            List.copyOf(codecClasses),
            symbolicDescriptors,
            trailingNulls,
            strict,
            azureTypes,
            limits,
            new Access(lookups)));
  }
}
