package dev.amqpmapper.stream;

import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.amqp.ReadCursor;
import dev.amqpmapper.internal.bytes.Ascii;
import dev.amqpmapper.internal.bytes.Utf8;

/** Passes over a value, checking it without building it. The depth limit bounds the recursion. */
final class ValueSkipper {
  private ValueSkipper() {}

  static void skip(AmqpReader reader) {
    int code = reader.cursor.code();
    switch (reader.cursor.typeOf(code)) {
      case BOOLEAN -> reader.readBoolean();
      case CHAR -> reader.readChar();
      case BINARY -> reader.cursor.takeSized(code);
      case STRING -> skipText(reader, code, false);
      case SYMBOL -> skipText(reader, code, reader.cursor.strict);
      case LIST -> {
        reader.beginList();
        skipRest(reader);
      }
      case MAP -> {
        reader.beginMap();
        skipRest(reader);
      }
      case ARRAY -> {
        ContainerReader.enterTrueArray(reader, code, false);
        ContainerReader.unwrapElements(reader.cursor);
        skipRest(reader);
      }
      case DESCRIBED -> {
        if (reader.cursor.element == ReadCursor.NO_ARRAY) {
          ContainerReader.stepToDescriptor(reader.cursor);
        } else {
          ContainerReader.enterDescribed(reader, false);
        }
        skipRest(reader);
      }
      default -> reader.cursor.take(Codes.width(code));
    }
  }

  private static void skipRest(AmqpReader reader) {
    while (reader.cursor.remaining != 0) {
      skip(reader);
    }
    reader.cursor.leave(reader.cursor.kind);
  }

  private static void skipText(AmqpReader reader, int code, boolean asciiOnly) {
    int start = reader.cursor.position;
    int at = reader.cursor.takeSized(code);
    int length = reader.cursor.position - at;
    if (Ascii.is(reader.cursor.buffer, at, length)) {
      return;
    }
    if (!Utf8.isValid(reader.cursor.buffer, at, length)) {
      throw TextReader.invalidText(reader.cursor, code, start);
    }
    if (asciiOnly) {
      throw reader.cursor.errorAt(start, "A symbol must be ASCII");
    }
  }
}
