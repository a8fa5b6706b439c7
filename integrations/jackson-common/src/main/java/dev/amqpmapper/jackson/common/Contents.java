package dev.amqpmapper.jackson.common;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.bytes.Utf8;
import dev.amqpmapper.internal.text.LimitErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** Gathers the content of a string or binary, whose size must be written before it. */
final class Contents {
  private Contents() {}

  /** Reads so many bytes, or all if the length is negative. */
  static byte[] read(InputStream in, int length, int maxSize) throws IOException {
    byte[] bytes = in.readNBytes(wanted(length, maxSize));
    check(bytes.length, length, maxSize, "bytes");
    return bytes;
  }

  /** Reads so many characters, or all if the length is negative. */
  static String read(Reader in, int length, int maxSize) throws IOException {
    int wanted = wanted(length, maxSize);
    var text = new StringBuilder();
    char[] chunk = new char[Math.min(wanted, 4096)];
    while (text.length() < wanted) {
      int count = in.read(chunk, 0, Math.min(chunk.length, wanted - text.length()));
      if (count < 0) {
        break;
      }
      text.append(chunk, 0, count);
    }
    check(text.length(), length, maxSize, "characters");
    return text.toString();
  }

  static String decode(byte[] utf8, int from, int length) {
    String text = Utf8.decode(utf8, from, length);
    if (text == null) {
      throw new EncodeException("The string is not valid UTF-8");
    }
    return text;
  }

  /** One more than the limit is enough to know that a source is over it. */
  private static int wanted(int length, int maxSize) {
    return length < 0 || length > maxSize ? maxSize + 1 : length;
  }

  private static void check(int found, int length, int maxSize, String unit) {
    if (found > maxSize) {
      throw new EncodeException(LimitErrors.size(maxSize));
    }
    if (found < length) {
      throw new EncodeException(
          "Expected " + length + " " + unit + " but the source ended after " + found);
    }
  }
}
