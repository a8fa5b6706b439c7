package dev.amqpmapper.messaging;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps the content type and encoding of a message true of its body. */
final class Relabelling {
  private Relabelling() {}

  /** Returns the properties for a body that takes the place of another. */
  static Properties afterReplacing(
      Properties properties, @Nullable Object old, @Nullable Object body) {
    Labels labels = Labels.of(properties);
    boolean stale =
        RawBodies.isRaw(old)
            || (old instanceof String && !(body instanceof String) && labels.saysText());
    if (!stale || RawBodies.isRaw(body)) {
      return properties;
    }
    return labelled(properties, labels.saysAmqp() ? labels.type() : null);
  }

  /**
   * Returns the kind of section to write. Only data may have a content encoding, and without theirs
   * the bytes would be of no use.
   */
  static BodyKind kindToWrite(AmqpMessage<?> message) {
    boolean encodedBytes =
        message.properties().contentEncoding() != null
            && message.bodyKind() == BodyKind.VALUE
            && RawBodies.isRaw(message.body())
            && Labels.of(message.properties()).saysEncoded();
    return encodedBytes ? BodyKind.DATA : message.bodyKind();
  }

  /** Returns whether a data body is written as text in a charset. */
  static boolean isText(Properties properties, @Nullable Object body) {
    return body instanceof String && Labels.of(properties).saysPlainText();
  }

  /** Returns the properties to write beside a body in a kind of section. */
  static Properties toWrite(Properties properties, BodyKind kind, @Nullable Object body) {
    String type = properties.contentType();
    if (kind != BodyKind.DATA) {
      return labelled(properties, type);
    } else if (RawBodies.isRaw(body) || isText(properties, body)) {
      return properties;
    }
    boolean usersOwn = type != null && !Labels.of(properties).saysText();
    return labelled(properties, usersOwn ? type : MessageMapper.CONTENT_TYPE);
  }

  /** Returns the properties with this content type, and no content encoding. */
  static Properties labelled(Properties properties, @Nullable String type) {
    return properties.contentEncoding() == null && Objects.equals(properties.contentType(), type)
        ? properties
        : properties.toBuilder().contentType(type).contentEncoding(null).build();
  }
}
