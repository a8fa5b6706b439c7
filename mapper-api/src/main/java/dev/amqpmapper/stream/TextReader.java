package dev.amqpmapper.stream;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.amqp.ReadCursor;
import dev.amqpmapper.internal.bytes.Utf8;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.value.AmqpType;
import org.jspecify.annotations.Nullable;

/** Reads strings, symbols and cached keys. */
final class TextReader {
  private TextReader() {}

  static String readString(ReadCursor in) {
    int code = in.code();
    if (code != Codes.STR8
        && code != Codes.STR32
        && (in.strict || (code != Codes.SYM8 && code != Codes.SYM32))) {
      throw in.mismatch(AmqpType.STRING, code);
    }
    return readText(in, code);
  }

  static String readSymbol(ReadCursor in) {
    int code = in.code();
    if (code != Codes.SYM8
        && code != Codes.SYM32
        && (in.strict || (code != Codes.STR8 && code != Codes.STR32))) {
      throw in.mismatch(AmqpType.SYMBOL, code);
    }
    int start = in.position;
    int at = in.dataStart() + Codes.width(code);
    String text = readText(in, code);
    if (in.strict && text.length() != in.position - at) {
      throw in.errorAt(start, "A symbol must be ASCII, but found " + Excerpt.of(text));
    }
    return text;
  }

  static @Nullable String readKey(ReadCursor in, KeyCache cache) {
    int code = in.code();
    if (code == Codes.STR8 || code == Codes.SYM8) {
      int at = in.look(1) + 1;
      int length = in.buffer[at - 1] & 0xff;
      String known = length <= in.limit - at ? cache.find(in.buffer, at, length) : null;
      if (known != null) {
        in.position = at + length;
        in.remaining--;
        return known;
      }
    }
    return readNewKey(in, cache, code);
  }

  private static @Nullable String readNewKey(ReadCursor in, KeyCache cache, int code) {
    AmqpType type = in.typeOf(code);
    if (type != AmqpType.STRING && type != AmqpType.SYMBOL) {
      return null;
    }
    int at = in.dataStart() + Codes.width(code);
    String text = type == AmqpType.STRING ? readString(in) : readSymbol(in);
    return cache.add(in.buffer, at, in.position - at, text);
  }

  static String readText(ReadCursor in, int code) {
    int start = in.position;
    int at = in.takeSized(code);
    String text = Utf8.decode(in.buffer, at, in.position - at);
    if (text == null) {
      throw invalidText(in, code, start);
    }
    return text;
  }

  static DecodeException invalidText(ReadCursor in, int code, int start) {
    return in.errorAt(start, "The " + in.typeOf(code) + " is not valid UTF-8");
  }
}
