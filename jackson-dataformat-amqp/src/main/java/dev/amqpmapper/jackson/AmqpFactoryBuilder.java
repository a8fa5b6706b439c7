package dev.amqpmapper.jackson;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.stream.Limits;
import tools.jackson.core.ErrorReportConfiguration;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.base.DecorableTSFactory.DecorableTSFBuilder;

/** Collects the settings of an {@link AmqpFactory}. Not thread-safe. */
public final class AmqpFactoryBuilder extends DecorableTSFBuilder<AmqpFactory, AmqpFactoryBuilder> {
  Limits limits = Limits.defaults();

  AmqpFactoryBuilder() {
    super(
        StreamReadConstraints.defaults(),
        StreamWriteConstraints.defaults(),
        ErrorReportConfiguration.defaults(),
        AmqpReadFeature.DEFAULTS,
        AmqpWriteFeature.DEFAULTS);
  }

  AmqpFactoryBuilder(AmqpFactory source) {
    super(source);
    limits = source.workspace.limits();
  }

  /**
   * Sets the limits that Jackson has no constraint for: the size of one top-level value, and the
   * number of array elements that take no bytes. The depth of {@code limits} is not used, since
   * Jackson's {@code maxNestingDepth} constraints set it.
   */
  public AmqpFactoryBuilder limits(Limits limits) {
    this.limits = requireNonNull(limits, "limits");
    return this;
  }

  /** Turns read features on. */
  public AmqpFactoryBuilder enable(AmqpReadFeature... features) {
    for (AmqpReadFeature feature : features) {
      configure(feature, true);
    }
    return this;
  }

  /** Turns read features off. */
  public AmqpFactoryBuilder disable(AmqpReadFeature... features) {
    for (AmqpReadFeature feature : features) {
      configure(feature, false);
    }
    return this;
  }

  /** Turns a read feature on or off. */
  public AmqpFactoryBuilder configure(AmqpReadFeature feature, boolean state) {
    _formatReadFeatures = feature.setIn(_formatReadFeatures, state);
    return this;
  }

  /** Turns write features on. */
  public AmqpFactoryBuilder enable(AmqpWriteFeature... features) {
    for (AmqpWriteFeature feature : features) {
      configure(feature, true);
    }
    return this;
  }

  /** Turns write features off. */
  public AmqpFactoryBuilder disable(AmqpWriteFeature... features) {
    for (AmqpWriteFeature feature : features) {
      configure(feature, false);
    }
    return this;
  }

  /** Turns a write feature on or off. */
  public AmqpFactoryBuilder configure(AmqpWriteFeature feature, boolean state) {
    _formatWriteFeatures = feature.setIn(_formatWriteFeatures, state);
    return this;
  }

  @Override
  public AmqpFactory build() {
    return new AmqpFactory(this);
  }
}
