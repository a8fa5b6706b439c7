package dev.amqpmapper.benchmarks.workload;

import dev.amqpmapper.internal.bytes.Utf8;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The steps of the floors' writers. Each takes a position and returns the next. They check room,
 * sizes and characters as a codec must, but throw where one would turn to a rarer encoding.
 */
@SuppressWarnings("deprecation") // The one call that copies text and allocates nothing.
final class HandWriter {
  private final byte[] out = new byte[16 * 1024];

  byte[] take(int end) {
    return Arrays.copyOf(out, end);
  }

  int code(int at, int code) {
    out[at] = (byte) code;
    return at + 1;
  }

  int int8(int at, int code, int value) {
    HandReader.SHORT.set(out, at, (short) (code << 8 | (value & 0xff)));
    return at + 2;
  }

  int int32(int at, int value) {
    HandReader.INT.set(out, at, value);
    return at + 4;
  }

  int int64(int at, long value) {
    HandReader.LONG.set(out, at, value);
    return at + 8;
  }

  int writeInt(int at, int value) {
    return value == (byte) value ? int8(at, 0x54, value) : int32(code(at, 0x71), value);
  }

  int writeLong(int at, long value) {
    return value == (byte) value ? int8(at, 0x55, (int) value) : int64(code(at, 0x81), value);
  }

  int writeDouble(int at, double value) {
    return int64(code(at, 0x82), Double.doubleToRawLongBits(value));
  }

  int writeString(int at, @Nullable String text) {
    return text == null ? code(at, 0x40) : text(code(at, 0xa1), text);
  }

  /** Writes a size of one byte, and the text. */
  int text(int at, String text) {
    int length = text.length();
    boolean latin1 = true;
    for (int i = 0; i < length && latin1; i++) {
      latin1 = text.charAt(i) <= 0xff;
    }
    text.getBytes(0, length, out, at + 1);
    if (!latin1 || !HandReader.isAscii(out, at + 1, length)) {
      byte[] utf8 = Utf8.encode(text);
      length = utf8.length;
      System.arraycopy(utf8, 0, out, at + 1, length);
    }
    Workloads.expect(length <= 0xff);
    return code(at, length) + length;
  }

  /** Writes a string with a size of either width. */
  int writeLongString(int at, String text) {
    if (text.length() <= 0xff / 3) {
      return writeString(at, text);
    }
    byte[] utf8 = Utf8.encode(text);
    if (utf8.length <= 0xff) {
      return binary(code(at, 0xa1), utf8);
    }
    return copy(int32(code(at, 0xb1), utf8.length), utf8);
  }

  /** Writes a size of one byte, and the bytes. */
  int binary(int at, byte[] bytes) {
    Workloads.expect(bytes.length <= 0xff);
    return copy(code(at, bytes.length), bytes);
  }

  private int copy(int at, byte[] bytes) {
    System.arraycopy(bytes, 0, out, at, bytes.length);
    return at + bytes.length;
  }

  /** Writes a one-byte descriptor and the code of a small list, and returns where its fields go. */
  int openComposite(int at, int descriptor) {
    return int32(at, 0x005300c0 | descriptor << 8) + 2;
  }

  /** Fills in the one-byte size and count in front of some content. */
  int close(int content, int end, int count) {
    Workloads.expect((end - content + 1 | count) <= 0xff);
    int8(content - 2, end - content + 1, count);
    return end;
  }

  /** Fills in the size and count, of four bytes each, in front of some content. */
  int closeWide(int content, int end, int count) {
    Workloads.expect(end - content >= 0xff);
    int64(content - 8, (long) (end - content + 4) << 32 | count);
    return end;
  }
}
