package dev.amqpmapper.cli.dump;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.amqpmapper.cli.tree.Bytes;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a message's properties say about its data.
 *
 * @param type the {@code content-type}, or empty
 * @param encoding the {@code content-encoding}, or empty
 */
record ContentType(String type, String encoding) {
  static final ContentType NONE = new ContentType("", "");

  private static final Pattern AMQP = Pattern.compile("application/(.*[-.+])?amqp");
  private static final Pattern MESSAGE_PACK =
      Pattern.compile("application/(.*[-.+])?(msgpack|messagepack)");
  private static final Pattern TEXT =
      Pattern.compile("text/.*|(.*[-/+])?(json|ndjson|xml|yaml|javascript|urlencoded)");
  private static final Pattern CHARSET =
      Pattern.compile("(?i);\\s*charset\\s*=\\s*\"?([^\\s\";]+)");

  boolean isAmqp() {
    return is(AMQP);
  }

  boolean isMessagePack() {
    return is(MESSAGE_PACK);
  }

  boolean isText() {
    return is(TEXT) || (!isCompressed() && CHARSET.matcher(type).find());
  }

  /** Returns whether nothing is said, so that only the bytes can tell. */
  boolean isAbsent() {
    return type.isBlank() && !isCompressed();
  }

  private boolean is(Pattern kind) {
    return !isCompressed()
        && kind.matcher(type.split(";", -1)[0].strip().toLowerCase(Locale.ROOT)).matches();
  }

  /** Spring and Celery put a charset, or "binary", where a compression is meant to be named. */
  private boolean isCompressed() {
    return !encoding.matches("(?i)|identity|binary") && named(encoding) == null;
  }

  /** Returns the charset of some text, or null if it is one that Java does not have. */
  @Nullable Charset charsetOf(Bytes text) {
    Matcher parameter = CHARSET.matcher(type);
    Charset charset =
        parameter.find() ? named(parameter.group(1)) : requireNonNullElse(named(encoding), UTF_8);
    if (charset != null && charset.name().equals("UTF-16")) {
      // With the order settled, the mark is a character like any other, and is not lost.
      return text.length() > 0 && text.array[text.from] == (byte) 0xff ? UTF_16LE : UTF_16BE;
    }
    return charset;
  }

  private static @Nullable Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
