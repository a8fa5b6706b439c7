package dev.amqpmapper.messaging;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.UnsignedLong;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The properties section: the standard facts about a message, each of them null when not set. Make
 * one with {@link #builder()}.
 *
 * @param messageId the identifier: a {@code String}, {@link UUID}, {@link UnsignedLong} or {@link
 *     Binary}
 * @param userId the identity of the user who made the message
 * @param to the address that the message is for
 * @param subject a summary of the content and purpose
 * @param replyTo the address for replies
 * @param correlationId the identifier of a related message, of the same types as a message id
 * @param contentType the MIME type of a data body
 * @param contentEncoding what was applied to a data body on top of its type, such as {@code gzip}
 * @param absoluteExpiryTime when the message expires
 * @param creationTime when the message was made
 * @param groupId the group that the message belongs to
 * @param groupSequence the position in that group, from 0 to 2<sup>32</sup> - 1
 * @param replyToGroupId the group for replies
 */
@AmqpComposite(descriptor = "amqp:properties:list", code = 0x73, provides = "section")
public record Properties(
    @AmqpUsing(MessageIdCodec.class) @Nullable Object messageId,
    @AmqpField(type = AmqpType.BINARY) @Nullable Binary userId,
    @AmqpField(type = AmqpType.STRING) @Nullable String to,
    @AmqpField(type = AmqpType.STRING) @Nullable String subject,
    @AmqpField(type = AmqpType.STRING) @Nullable String replyTo,
    @AmqpUsing(MessageIdCodec.class) @Nullable Object correlationId,
    @AmqpField(type = AmqpType.SYMBOL) @Nullable String contentType,
    @AmqpField(type = AmqpType.SYMBOL) @Nullable String contentEncoding,
    @AmqpField(type = AmqpType.TIMESTAMP) @Nullable Instant absoluteExpiryTime,
    @AmqpField(type = AmqpType.TIMESTAMP) @Nullable Instant creationTime,
    @AmqpField(type = AmqpType.STRING) @Nullable String groupId,
    @AmqpField(type = AmqpType.UINT) @Nullable Long groupSequence,
    @AmqpField(type = AmqpType.STRING) @Nullable String replyToGroupId)
    implements Section {
  static final Properties EMPTY = builder().build();

  /**
   * Checks the identifiers.
   *
   * @throws IllegalArgumentException if one is not of the four types that AMQP allows
   */
  public Properties {
    MessageIdCodec.check("messageId", messageId);
    MessageIdCodec.check("correlationId", correlationId);
  }

  /** Returns a builder with nothing set. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from these properties. */
  public Builder toBuilder() {
    return builder()
        .messageId(messageId)
        .userId(userId)
        .to(to)
        .subject(subject)
        .replyTo(replyTo)
        .correlationId(correlationId)
        .contentType(contentType)
        .contentEncoding(contentEncoding)
        .absoluteExpiryTime(absoluteExpiryTime)
        .creationTime(creationTime)
        .groupId(groupId)
        .groupSequence(groupSequence)
        .replyToGroupId(replyToGroupId);
  }

  /** Collects properties; null clears one. Not thread-safe. */
  public static final class Builder {
    private @Nullable Object messageId;
    private @Nullable Binary userId;
    private @Nullable String to;
    private @Nullable String subject;
    private @Nullable String replyTo;
    private @Nullable Object correlationId;
    private @Nullable String contentType;
    private @Nullable String contentEncoding;
    private @Nullable Instant absoluteExpiryTime;
    private @Nullable Instant creationTime;
    private @Nullable String groupId;
    private @Nullable Long groupSequence;
    private @Nullable String replyToGroupId;

    private Builder() {}

    /**
     * Sets the identifier: a {@code String}, {@link UUID}, {@link UnsignedLong} or {@link Binary}.
     */
    public Builder messageId(@Nullable Object messageId) {
      this.messageId = messageId;
      return this;
    }

    /** Sets the identity of the user who made the message. */
    public Builder userId(@Nullable Binary userId) {
      this.userId = userId;
      return this;
    }

    /** Sets the address that the message is for. */
    public Builder to(@Nullable String to) {
      this.to = to;
      return this;
    }

    /** Sets a summary of the content and purpose. */
    public Builder subject(@Nullable String subject) {
      this.subject = subject;
      return this;
    }

    /** Sets the address for replies. */
    public Builder replyTo(@Nullable String replyTo) {
      this.replyTo = replyTo;
      return this;
    }

    /** Sets the identifier of a related message, of the same types as a message id. */
    public Builder correlationId(@Nullable Object correlationId) {
      this.correlationId = correlationId;
      return this;
    }

    /** Sets the MIME type of a data body. */
    public Builder contentType(@Nullable String contentType) {
      this.contentType = contentType;
      return this;
    }

    /** Sets what was applied to a data body on top of its type, such as {@code gzip}. */
    public Builder contentEncoding(@Nullable String contentEncoding) {
      this.contentEncoding = contentEncoding;
      return this;
    }

    /** Sets when the message expires. */
    public Builder absoluteExpiryTime(@Nullable Instant absoluteExpiryTime) {
      this.absoluteExpiryTime = absoluteExpiryTime;
      return this;
    }

    /** Sets when the message was made. */
    public Builder creationTime(@Nullable Instant creationTime) {
      this.creationTime = creationTime;
      return this;
    }

    /** Sets the group that the message belongs to. */
    public Builder groupId(@Nullable String groupId) {
      this.groupId = groupId;
      return this;
    }

    /** Sets the position in that group, from 0 to 2<sup>32</sup> - 1. */
    public Builder groupSequence(@Nullable Long groupSequence) {
      this.groupSequence = groupSequence;
      return this;
    }

    /** Sets the group for replies. */
    public Builder replyToGroupId(@Nullable String replyToGroupId) {
      this.replyToGroupId = replyToGroupId;
      return this;
    }

    /**
     * Returns the properties.
     *
     * @throws IllegalArgumentException if an identifier is not of the four types that AMQP allows
     */
    public Properties build() {
      return new Properties(
          messageId,
          userId,
          to,
          subject,
          replyTo,
          correlationId,
          contentType,
          contentEncoding,
          absoluteExpiryTime,
          creationTime,
          groupId,
          groupSequence,
          replyToGroupId);
    }
  }
}
