package dev.amqpmapper.messaging;

import dev.amqpmapper.internal.text.Excerpt;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What the properties of a message say about its data.
 *
 * @param type the content type, such as {@code text/plain; charset=utf-8}
 * @param encoding the content encoding, such as {@code gzip}
 */
record Labels(@Nullable String type, @Nullable String encoding) {
  private static final Set<String> UNCHANGED = Set.of("", "identity", "binary", "7bit", "8bit");
  private static final Set<String> TEXT_SUBTYPES =
      Set.of("json", "x-json", "x-ndjson", "jsonl", "xml");
  private static final String CHARSET = "charset=";
  private static final int LENGTH_SHOWN = 100;

  static Labels of(Properties properties) {
    return new Labels(properties.contentType(), properties.contentEncoding());
  }

  /** Returns whether the content type is {@link MessageMapper#CONTENT_TYPE}. */
  boolean saysAmqp() {
    return MessageMapper.CONTENT_TYPE.equals(type)
        || MessageMapper.CONTENT_TYPE.equals(mediaType());
  }

  /** Returns whether the content type is text, JSON or XML. */
  boolean saysText() {
    if (type == null || type.equals(MessageMapper.CONTENT_TYPE)) {
      return false;
    }
    String media = mediaType();
    int syntax = Math.max(media.lastIndexOf('/'), media.lastIndexOf('+')) + 1;
    return media.startsWith("text/") || TEXT_SUBTYPES.contains(media.substring(syntax));
  }

  /** Returns whether the data is text as it stands. */
  boolean saysPlainText() {
    return saysText() && !saysEncoded();
  }

  /** Returns whether something such as gzip was applied. Many clients put a charset there. */
  boolean saysEncoded() {
    return encoding != null
        && !UNCHANGED.contains(encoding.toLowerCase(Locale.ROOT))
        && charsetNamed(encoding) == null;
  }

  /** Returns the name of the charset that either label gives, if any. */
  @Nullable String charsetName() {
    String labels = type == null ? "" : type;
    for (int at = labels.indexOf(';'); at >= 0; ) {
      int next = labels.indexOf(';', at + 1);
      String parameter = labels.substring(at + 1, next < 0 ? labels.length() : next).strip();
      if (parameter.regionMatches(true, 0, CHARSET, 0, CHARSET.length())) {
        return parameter.substring(CHARSET.length()).replace("\"", "");
      }
      at = next;
    }
    return encoding != null && charsetNamed(encoding) != null ? encoding : null;
  }

  /** Returns a charset, or null if this JVM has none of that name. */
  static @Nullable Charset charsetNamed(String name) {
    try {
      return name.length() > LENGTH_SHOWN ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  private String mediaType() {
    return type == null ? "" : type.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
  }

  /** Returns the labels as an error names them. */
  @Override
  public String toString() {
    var text = new StringJoiner(" and ");
    if (type != null) {
      text.add("content type \"" + Excerpt.text(type, LENGTH_SHOWN) + '"');
    }
    if (encoding != null) {
      text.add("content encoding \"" + Excerpt.text(encoding, LENGTH_SHOWN) + '"');
    }
    return text.toString();
  }
}
