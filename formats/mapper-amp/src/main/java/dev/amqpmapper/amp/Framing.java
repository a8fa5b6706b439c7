package dev.amqpmapper.amp;

import dev.amqpmapper.internal.bytes.BigEndian;

/** The facts of AMP's framing that the reader and the writer share. */
final class Framing {
  /** The bytes of the length in front of each key and value. */
  static final int PREFIX = 2;

  static final int MAX_KEY_LENGTH = 0xff;
  static final int MAX_VALUE_LENGTH = 0xffff;

  private Framing() {}

  static int lengthAt(byte[] bytes, int at) {
    return BigEndian.getShort(bytes, at) & 0xffff;
  }

  static String badKey(int length) {
    return "A key has 1 to 255 bytes, but found " + length;
  }
}
