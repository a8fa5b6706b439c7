package dev.amqpmapper.stream;

import dev.amqpmapper.internal.bytes.Ascii;
import dev.amqpmapper.internal.bytes.Utf8;

/** Passes over a value, checking it without building it. The depth limit bounds the recursion. */
final class ValueSkipper {
  private ValueSkipper() {}

  static void skip(AmqpReader reader) {
    int code = reader.code();
    switch (reader.typeOf(code)) {
      case BOOLEAN -> reader.readBoolean();
      case CHAR -> reader.readChar();
      case BINARY -> reader.takeSized(code);
      case STRING -> skipText(reader, code, false);
      case SYMBOL -> skipText(reader, code, reader.strict);
      case LIST -> {
        reader.enterList(code);
        skipRest(reader);
      }
      case MAP -> {
        reader.enterMap(code);
        skipRest(reader);
      }
      case ARRAY -> {
        reader.enterArray(code, false);
        reader.unwrapElements();
        skipRest(reader);
      }
      case DESCRIBED -> {
        if (reader.element == ReadCursor.NO_ARRAY) {
          reader.stepToDescriptor();
        } else {
          reader.enterDescribed(false);
        }
        skipRest(reader);
      }
      default -> reader.take(Codes.width(code));
    }
  }

  private static void skipRest(AmqpReader reader) {
    while (reader.remaining != 0) {
      skip(reader);
    }
    reader.leave(reader.kind);
  }

  private static void skipText(AmqpReader reader, int code, boolean asciiOnly) {
    int start = reader.position;
    int at = reader.takeSized(code);
    int length = reader.position - at;
    if (Ascii.is(reader.buffer, at, length)) {
      return;
    }
    if (!Utf8.isValid(reader.buffer, at, length)) {
      throw reader.invalidText(code, start);
    }
    if (asciiOnly) {
      throw reader.errorAt(start, "A symbol must be ASCII");
    }
  }
}
