package dev.amqpmapper.impl.model;

import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.bytes.Ascii;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A regular expression as its text and its flags. */
final class Patterns {
  /** The JDK takes quadratic time to compile some patterns. */
  private static final int MAX_LENGTH = 2048;

  /** The form on the wire. The flags are those of {@link Pattern}. */
  record Regex(@AmqpField(mandatory = true) String pattern, int flags) {}

  private Patterns() {}

  static Conversion conversion() {
    return Conversion.of(Regex.class, Patterns::regexOf, Patterns::compile);
  }

  private static Regex regexOf(Pattern pattern) {
    var regex = new Regex(pattern.pattern(), flagsOf(pattern));
    String fault = faultOf(regex);
    if (fault != null) {
      throw new EncodeException(fault);
    }
    return regex;
  }

  private static Pattern compile(Regex regex) {
    String fault = faultOf(regex);
    if (fault != null) {
      throw new IllegalArgumentException(fault);
    }
    return Pattern.compile(regex.pattern, regex.flags);
  }

  private static @Nullable String faultOf(Regex regex) {
    if (regex.pattern.length() > MAX_LENGTH) {
      return "A pattern may have " + MAX_LENGTH + " characters; make a longer one a String";
    }
    // It would be compiled to every order of its combining marks.
    return (regex.flags & Pattern.CANON_EQ) != 0 && !Ascii.is(regex.pattern)
        ? "A pattern with CANON_EQ must be ASCII; make it a String"
        : null;
  }

  /**
   * Returns the flags that a pattern was compiled with. Its own method adds those that the text
   * turns on, as {@code a(?i)b} does halfway, and only its serialized form has them apart.
   */
  private static int flagsOf(Pattern pattern) {
    if (!pattern.pattern().contains("(?")) {
      return pattern.flags();
    }
    int afterFlags = 3; // The tag and the length of an empty string.
    int at = serialized(Pattern.compile("")).length - afterFlags - Integer.BYTES;
    return ByteBuffer.wrap(serialized(pattern)).getInt(at);
  }

  private static byte[] serialized(Pattern pattern) {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(pattern);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
