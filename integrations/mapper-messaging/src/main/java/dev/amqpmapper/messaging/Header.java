package dev.amqpmapper.messaging;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.value.AmqpType;
import org.jspecify.annotations.Nullable;

/**
 * The header section: how a message is to be delivered. Make one with {@link #builder()}. A number
 * that is out of range is an error when the header is written.
 *
 * @param durable whether the message must survive the restart of a broker
 * @param priority the priority, from 0 to 255, highest first
 * @param ttl the time to live in milliseconds, up to 2<sup>32</sup> - 1; null for no limit
 * @param firstAcquirer whether no other link has acquired the message before
 * @param deliveryCount how many earlier attempts at delivery failed
 */
@AmqpComposite(descriptor = "amqp:header:list", code = 0x70, provides = "section")
public record Header(
    @AmqpField(type = AmqpType.BOOLEAN) boolean durable,
    @AmqpField(type = AmqpType.UBYTE, defaultValue = "" + Header.DEFAULT_PRIORITY) int priority,
    @AmqpField(type = AmqpType.UINT) @Nullable Long ttl,
    @AmqpField(type = AmqpType.BOOLEAN) boolean firstAcquirer,
    @AmqpField(type = AmqpType.UINT) long deliveryCount)
    implements Section {
  private static final int DEFAULT_PRIORITY = 4;

  static final Header DEFAULTS = builder().build();

  /** Returns a builder that starts from the defaults: not durable, priority 4, no time limit. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this header. */
  public Builder toBuilder() {
    return builder()
        .durable(durable)
        .priority(priority)
        .ttl(ttl)
        .firstAcquirer(firstAcquirer)
        .deliveryCount(deliveryCount);
  }

  /** Collects the fields of a header. Not thread-safe. */
  public static final class Builder {
    private boolean durable;
    private int priority = DEFAULT_PRIORITY;
    private @Nullable Long ttl;
    private boolean firstAcquirer;
    private long deliveryCount;

    private Builder() {}

    /** Sets whether the message must survive the restart of a broker. */
    public Builder durable(boolean durable) {
      this.durable = durable;
      return this;
    }

    /** Sets the priority, from 0 to 255. */
    public Builder priority(int priority) {
      this.priority = priority;
      return this;
    }

    /** Sets the time to live in milliseconds; null for no limit. */
    public Builder ttl(@Nullable Long millis) {
      this.ttl = millis;
      return this;
    }

    /** Sets whether no other link has acquired the message before. */
    public Builder firstAcquirer(boolean firstAcquirer) {
      this.firstAcquirer = firstAcquirer;
      return this;
    }

    /** Sets how many earlier attempts at delivery failed. */
    public Builder deliveryCount(long deliveryCount) {
      this.deliveryCount = deliveryCount;
      return this;
    }

    /** Returns the header. */
    public Header build() {
      return new Header(durable, priority, ttl, firstAcquirer, deliveryCount);
    }
  }
}
