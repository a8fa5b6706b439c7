package dev.amqpmapper.jackson;

import tools.jackson.core.Version;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.cfg.MapperBuilderState;

/**
 * An {@link ObjectMapper} for AMQP 1.0 that uses AMQP's own types where Java has their like.
 *
 * <pre>{@code
 * ObjectMapper mapper = new AmqpObjectMapper();
 * byte[] bytes = mapper.writeValueAsBytes(order);
 * }</pre>
 *
 * <p>It writes a {@code UUID} as a uuid, and an {@code Instant} or {@code Date} as a timestamp,
 * which cuts anything finer than a millisecond. A {@code @JsonFormat} shape or pattern, or a
 * serializer of your own, takes precedence. It starts with {@link
 * AmqpReadFeature#EMBEDDED_TIMESTAMPS} and {@link AmqpWriteFeature#INTEGER_KEYS} on.
 */
public final class AmqpObjectMapper extends ObjectMapper {
  private static final long serialVersionUID = 1;

  /** Creates a mapper with the default settings. */
  public AmqpObjectMapper() {
    this(builder());
  }

  /** Creates a mapper that uses this factory. */
  public AmqpObjectMapper(AmqpFactory factory) {
    this(builder(factory));
  }

  private AmqpObjectMapper(Builder builder) {
    super(builder);
  }

  /** Returns a builder with the default settings. */
  public static Builder builder() {
    return builder(new AmqpFactory());
  }

  /** Returns a builder of mappers that use this factory. */
  public static Builder builder(AmqpFactory factory) {
    return new Builder(factory)
        .enable(AmqpReadFeature.EMBEDDED_TIMESTAMPS)
        .enable(AmqpWriteFeature.INTEGER_KEYS)
        .addModule(new NativeScalars());
  }

  /** Returns a mapper with the default settings, the same one each time. */
  public static AmqpObjectMapper shared() {
    return Shared.MAPPER;
  }

  @Override
  @SuppressWarnings("unchecked")
  public Builder rebuild() {
    return new Builder(_savedBuilderState);
  }

  @Override
  public AmqpFactory tokenStreamFactory() {
    return (AmqpFactory) _streamFactory;
  }

  @Override
  public Version version() {
    return Versions.CURRENT;
  }

  /** Returns whether this mapper's parsers have a feature. */
  public boolean isEnabled(AmqpReadFeature feature) {
    return _deserializationConfig.hasFormatFeature(feature);
  }

  /** Returns whether this mapper's generators have a feature. */
  public boolean isEnabled(AmqpWriteFeature feature) {
    return _serializationConfig.hasFormatFeature(feature);
  }

  /** Collects the settings of an {@link AmqpObjectMapper}. Not thread-safe. */
  public static final class Builder extends MapperBuilder<AmqpObjectMapper, Builder> {
    private Builder(AmqpFactory factory) {
      super(factory);
    }

    private Builder(MapperBuilderState state) {
      super(state);
    }

    /** Turns read features on. */
    public Builder enable(AmqpReadFeature... features) {
      for (AmqpReadFeature feature : features) {
        configure(feature, true);
      }
      return this;
    }

    /** Turns read features off. */
    public Builder disable(AmqpReadFeature... features) {
      for (AmqpReadFeature feature : features) {
        configure(feature, false);
      }
      return this;
    }

    /** Turns a read feature on or off. */
    public Builder configure(AmqpReadFeature feature, boolean state) {
      _formatReadFeatures = feature.setIn(_formatReadFeatures, state);
      return this;
    }

    /** Turns write features on. */
    public Builder enable(AmqpWriteFeature... features) {
      for (AmqpWriteFeature feature : features) {
        configure(feature, true);
      }
      return this;
    }

    /** Turns write features off. */
    public Builder disable(AmqpWriteFeature... features) {
      for (AmqpWriteFeature feature : features) {
        configure(feature, false);
      }
      return this;
    }

    /** Turns a write feature on or off. */
    public Builder configure(AmqpWriteFeature feature, boolean state) {
      _formatWriteFeatures = feature.setIn(_formatWriteFeatures, state);
      return this;
    }

    @Override
    public AmqpObjectMapper build() {
      return new AmqpObjectMapper(this);
    }

    @Override
    protected MapperBuilderState _saveState() {
      return new State(this);
    }
  }

  /** What a mapper is rebuilt from, and what Java serialization writes in its place. */
  private static final class State extends MapperBuilderState {
    private static final long serialVersionUID = 1;

    State(Builder builder) {
      super(builder);
    }

    @Override
    protected Object readResolve() {
      return new Builder(this).build();
    }
  }

  private static final class Shared {
    static final AmqpObjectMapper MAPPER = new AmqpObjectMapper();
  }
}
