package dev.amqpmapper.messaging;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.bytes.Utf8;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Turns data that is labelled as text into a string and back, and replaces no character. */
final class TextBodies {
  private static final String BYTE_ORDER_MARK = "\ufeff";

  private TextBodies() {}

  /**
   * Returns the text without any byte order mark, or null if the data is not text in its charset.
   */
  static @Nullable String decode(Slice data, Labels labels) {
    String name = labels.charsetName();
    Charset charset = name != null ? Labels.charsetNamed(name) : unnamedCharsetOf(data);
    String text = charset == null ? null : decode(data, charset);
    return text != null && text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  private static Charset unnamedCharsetOf(Slice data) {
    int mark = data.length() < 2 ? 0 : ByteBuffer.wrap(data.bytes()).getChar(data.from());
    return mark == 0xfeff || mark == 0xfffe ? UTF_16 : UTF_8;
  }

  private static @Nullable String decode(Slice data, Charset charset) {
    if (charset.equals(UTF_8)) {
      return Utf8.decode(data.bytes(), data.from(), data.length());
    }
    try {
      return charset
          .newDecoder()
          .decode(ByteBuffer.wrap(data.bytes(), data.from(), data.length()))
          .toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  /** Returns whether text is free of the control characters that nearly all AMQP has. */
  static boolean isOrdinary(String text) {
    return text.chars().noneMatch(c -> c < ' ' && c != '\t' && c != '\n' && c != '\r');
  }

  static ByteBuffer encode(String text, Labels labels) {
    String name = labels.charsetName();
    Charset charset = name == null ? UTF_8 : Labels.charsetNamed(name);
    if (charset == null || !charset.canEncode()) {
      throw new EncodeException("This JVM cannot write the charset of the " + labels);
    }
    try {
      // A read takes one mark away.
      boolean marked = text.startsWith(BYTE_ORDER_MARK);
      return charset.newEncoder().encode(CharBuffer.wrap(marked ? BYTE_ORDER_MARK + text : text));
    } catch (CharacterCodingException e) {
      throw new EncodeException("The text has a character that " + charset + " cannot hold", e);
    }
  }
}
