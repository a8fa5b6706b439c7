package dev.amqpmapper.internal.bytes;

import dev.amqpmapper.error.EncodeException;

/**
 * Encodes text for one writer, which must know its size before it can write it. Unless the text is
 * very long, that allocates nothing, and beats the JDK.
 */
public final class Utf8Encoder {
  /** Longer text would make the writer keep too large a {@link #scratch}. */
  private static final int LONG_TEXT = 8 * 1024;

  private static final int SHORT_TEXT = 32;
  private static final byte[] NO_BYTES = {};
  private static final char[] NO_CHARS = {};

  private byte[] scratch = NO_BYTES;
  private char[] chars = NO_CHARS;
  private int size;

  /**
   * Returns an array that starts with the {@link #size} bytes of the text, until the next call.
   *
   * @throws EncodeException for a lone surrogate
   */
  public byte[] encode(String text) {
    int length = text.length();
    if (length > LONG_TEXT) {
      byte[] utf8 = Utf8.encode(text);
      size = utf8.length;
      return utf8;
    }
    if (chars.length < length) {
      chars = new char[Math.min(2 * length, LONG_TEXT)];
      scratch = new byte[3 * chars.length + 1];
    }
    // Callers have tried short text as ASCII already.
    if (length > SHORT_TEXT
        && Ascii.copyLatin1(text, scratch, 0)
        && Ascii.isLong(scratch, 0, length)) {
      size = length;
    } else {
      text.getChars(0, length, chars, 0);
      size = transcode(chars, length, scratch);
    }
    return scratch;
  }

  /** Returns how many bytes the latest text has. */
  public int size() {
    return size;
  }

  /** Stores three bytes as four, so {@code bytes} has one to spare. */
  private static int transcode(char[] chars, int length, byte[] bytes) {
    int at = 0;
    // The second test always holds. With it, the JIT more often gives the loop its fast form.
    for (int i = 0; i < length && at < bytes.length - 3; i++) {
      char c = chars[i];
      if (c < 0x80) {
        bytes[at] = (byte) c;
        at++;
      } else if (c < 0x800) {
        BigEndian.putShort(bytes, at, 0xc080 | (c & 0x7c0) << 2 | (c & 0x3f));
        at += 2;
      } else if (!Character.isSurrogate(c)) {
        BigEndian.putInt(
            bytes, at, 0xe0808000 | (c & 0xf000) << 12 | (c & 0xfc0) << 10 | (c & 0x3f) << 8);
        at += 3;
      } else {
        int pair = Character.codePointAt(chars, i, length);
        if (Character.isBmpCodePoint(pair)) {
          throw Utf8.loneSurrogate(pair, i);
        }
        BigEndian.putInt(
            bytes,
            at,
            0xf0808080
                | (pair & 0x1c0000) << 6
                | (pair & 0x3f000) << 4
                | (pair & 0xfc0) << 2
                | (pair & 0x3f));
        at += 4;
        i++;
      }
    }
    return at;
  }
}
