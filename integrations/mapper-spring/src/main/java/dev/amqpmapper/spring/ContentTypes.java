package dev.amqpmapper.spring;

import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.messaging.MessageMapper;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MimeType;

/** The content type that a converter writes, and those that it reads. */
final class ContentTypes {
  private static final String OCTET_STREAM = "application/octet-stream";

  private final MimeType own;

  ContentTypes(String contentType) {
    own = MimeType.valueOf(contentType);
    if (!own.isConcrete()) {
      throw new IllegalArgumentException(
          "The content type must have no wildcard, but is " + contentType);
    }
  }

  MimeType own() {
    return own;
  }

  /**
   * Compares text, since Spring's parser throws on what it dislikes, and caches what a sender gives
   * it.
   */
  boolean accepts(@Nullable String contentType) {
    if (contentType == null) {
      return true;
    }
    int parameters = contentType.indexOf(';');
    String name = (parameters < 0 ? contentType : contentType.substring(0, parameters)).strip();
    return name.isEmpty()
        || name.equalsIgnoreCase(own.getType() + "/" + own.getSubtype())
        || name.equalsIgnoreCase(MessageMapper.CONTENT_TYPE)
        || name.equalsIgnoreCase(OCTET_STREAM);
  }

  String refusal(@Nullable String contentType) {
    return "Expected content type " + own + " but found " + Excerpt.of(contentType);
  }
}
