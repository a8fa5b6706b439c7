package dev.amqpmapper.stream;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.bytes.Ascii;
import dev.amqpmapper.internal.bytes.OutOfLine;
import dev.amqpmapper.internal.bytes.Utf8;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.value.AmqpType;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Takes the reader's strings, symbols and cached keys. */
abstract class TextCursor extends ContainerCursor {
  private static final OutOfLine TAKE_ANY_STRING =
      new OutOfLine(MethodHandles.lookup(), "takeAnyString", String.class, int.class);

  TextCursor(byte[] buffer, int from, int end, Limits limits) {
    super(buffer, from, end, limits);
  }

  TextCursor(TextCursor parent) {
    super(parent);
  }

  final String takeString() {
    int code = code();
    if (code == Codes.STR8) {
      // The commonest value of all, without the turns that other forms of text need.
      int at = look(1) + 1;
      int length = buffer[at - 1] & 0xff;
      if (length <= limit - at && Ascii.is(buffer, at, length)) {
        position = at + length;
        remaining--;
        return Ascii.text(buffer, at, length);
      }
    }
    return (String) TAKE_ANY_STRING.get(this, code);
  }

  final String takeAnyString(int code) {
    if (code != Codes.STR8
        && code != Codes.STR32
        && (strict || (code != Codes.SYM8 && code != Codes.SYM32))) {
      throw mismatch(AmqpType.STRING, code);
    }
    return takeText(code);
  }

  final String takeSymbol() {
    int code = code();
    if (code != Codes.SYM8
        && code != Codes.SYM32
        && (strict || (code != Codes.STR8 && code != Codes.STR32))) {
      throw mismatch(AmqpType.SYMBOL, code);
    }
    int start = position;
    String text = takeText(code);
    if (strict
        && text.length() != position - start - Codes.width(code) - (element == NO_ARRAY ? 1 : 0)) {
      throw errorAt(start, "A symbol must be ASCII, but found " + Excerpt.of(text));
    }
    return text;
  }

  final @Nullable String takeKey(KeyCache cache) {
    int code = code();
    if (code == Codes.STR8 || code == Codes.SYM8) {
      int at = look(1) + 1;
      int length = buffer[at - 1] & 0xff;
      String known = length <= limit - at ? cache.find(buffer, at, length) : null;
      if (known != null) {
        position = at + length;
        remaining--;
        return known;
      }
    }
    return takeNewKey(cache, code);
  }

  private @Nullable String takeNewKey(KeyCache cache, int code) {
    AmqpType type = typeOf(code);
    if (type != AmqpType.STRING && type != AmqpType.SYMBOL) {
      return null;
    }
    int at = dataStart() + Codes.width(code);
    String text = type == AmqpType.STRING ? takeString() : takeSymbol();
    return cache.add(buffer, at, position - at, text);
  }

  private String takeText(int code) {
    int start = position;
    int at = takeSized(code);
    String text = Utf8.decode(buffer, at, position - at);
    if (text == null) {
      throw invalidText(code, start);
    }
    return text;
  }

  final DecodeException invalidText(int code, int start) {
    return errorAt(start, "The " + typeOf(code) + " is not valid UTF-8");
  }
}
