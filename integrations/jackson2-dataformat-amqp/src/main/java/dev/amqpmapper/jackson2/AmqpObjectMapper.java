package dev.amqpmapper.jackson2;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.MapperBuilder;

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
 *
 * <p>It also knows the other {@code java.time} classes, and writes them as ISO 8601 text. Like any
 * Jackson 2 mapper that knows them, it does not survive Java serialization.
 */
public final class AmqpObjectMapper extends ObjectMapper {
  private static final long serialVersionUID = 1;

  /** Creates a mapper with the default settings. */
  public AmqpObjectMapper() {
    this(new AmqpFactory());
  }

  /** Creates a mapper that uses this factory. */
  public AmqpObjectMapper(AmqpFactory factory) {
    super(factory);
    setConfig(getDeserializationConfig().with(AmqpReadFeature.EMBEDDED_TIMESTAMPS));
    setConfig(getSerializationConfig().with(AmqpWriteFeature.INTEGER_KEYS));
    disable(
        SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
        SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS);
    registerModule(new NativeScalars());
  }

  private AmqpObjectMapper(AmqpObjectMapper source, AmqpFactory factory) {
    super(source, factory);
  }

  /** Returns a builder with the default settings. */
  public static Builder builder() {
    return builder(new AmqpFactory());
  }

  /** Returns a builder of a mapper that uses this factory. */
  public static Builder builder(AmqpFactory factory) {
    return new Builder(new AmqpObjectMapper(factory));
  }

  /** Returns a builder that starts with a copy of this mapper's settings. */
  public Builder rebuild() {
    return new Builder(copy());
  }

  @Override
  public AmqpObjectMapper copy() {
    return copyWith(getFactory().copy());
  }

  /**
   * Returns a copy that uses another factory.
   *
   * @throws IllegalArgumentException unless it is an {@link AmqpFactory}
   */
  @Override
  public AmqpObjectMapper copyWith(JsonFactory factory) {
    if (!(factory instanceof AmqpFactory amqp)) {
      throw new IllegalArgumentException(
          "An AmqpObjectMapper needs an AmqpFactory, not one for " + factory.getFormatName());
    }
    return new AmqpObjectMapper(this, amqp);
  }

  @Override
  public AmqpFactory getFactory() {
    return (AmqpFactory) _jsonFactory;
  }

  @Override
  public AmqpFactory tokenStreamFactory() {
    return getFactory();
  }

  @Override
  public Version version() {
    return Versions.CURRENT;
  }

  /** Collects the settings of one {@link AmqpObjectMapper}. Not thread-safe. */
  public static final class Builder extends MapperBuilder<AmqpObjectMapper, Builder> {
    private Builder(AmqpObjectMapper mapper) {
      super(mapper);
    }

    /** Turns read features on. */
    public Builder enable(AmqpReadFeature... features) {
      _mapper.setConfig(_mapper.getDeserializationConfig().withFeatures(features));
      return this;
    }

    /** Turns read features off. */
    public Builder disable(AmqpReadFeature... features) {
      _mapper.setConfig(_mapper.getDeserializationConfig().withoutFeatures(features));
      return this;
    }

    /** Turns a read feature on or off. */
    public Builder configure(AmqpReadFeature feature, boolean state) {
      return state ? enable(feature) : disable(feature);
    }

    /** Turns write features on. */
    public Builder enable(AmqpWriteFeature... features) {
      _mapper.setConfig(_mapper.getSerializationConfig().withFeatures(features));
      return this;
    }

    /** Turns write features off. */
    public Builder disable(AmqpWriteFeature... features) {
      _mapper.setConfig(_mapper.getSerializationConfig().withoutFeatures(features));
      return this;
    }

    /** Turns a write feature on or off. */
    public Builder configure(AmqpWriteFeature feature, boolean state) {
      return state ? enable(feature) : disable(feature);
    }
  }
}
