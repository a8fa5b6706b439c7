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

  boolean accepts(@Nullable String contentType) {
    return isOwn(contentType) || isUnlabelled(contentType);
  }

  /** Returns whether a content type says that the body is one encoded AMQP value. */
  boolean isOwn(@Nullable String contentType) {
    String name = nameOf(contentType);
    return name.equalsIgnoreCase(own.getType() + "/" + own.getSubtype())
        || name.equalsIgnoreCase(MessageMapper.CONTENT_TYPE);
  }

  /** Returns whether a content type says nothing. Spring gives octet-stream for a missing one. */
  static boolean isUnlabelled(@Nullable String contentType) {
    String name = nameOf(contentType);
    return name.isEmpty() || name.equalsIgnoreCase(OCTET_STREAM);
  }

  /** Spring's parser throws on what it dislikes, and caches what a sender gives it. */
  private static String nameOf(@Nullable String contentType) {
    return contentType == null ? "" : contentType.split(";", 2)[0].strip();
  }

  String refusal(@Nullable String contentType) {
    return "Expected content type " + own + " but found " + Excerpt.of(contentType);
  }
}
