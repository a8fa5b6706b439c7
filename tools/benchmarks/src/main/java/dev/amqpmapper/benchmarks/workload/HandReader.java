package dev.amqpmapper.benchmarks.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The steps of the floors' readers. They check every type, size, count and character as a codec
 * must, but throw where one would turn to a rarer encoding. The JIT keeps one of these in registers
 * wherever it inlines its methods.
 */
@SuppressWarnings("deprecation") // The one constructor that is a plain copy.
final class HandReader {
  static final VarHandle SHORT = view(short[].class);
  static final VarHandle INT = view(int[].class);
  static final VarHandle LONG = view(long[].class);

  private final byte[] in;

  int at;

  /** The end of the container that was entered last. */
  int end;

  HandReader(byte[] in) {
    this.in = in;
  }

  private static VarHandle view(Class<?> array) {
    return MethodHandles.byteArrayViewVarHandle(array, ByteOrder.BIG_ENDIAN);
  }

  /** Looks at the word that ends with the text, so a header must come before it. */
  static boolean isAscii(byte[] bytes, int from, int length) {
    int last = from + length - 8;
    long bits = (long) LONG.get(bytes, last);
    if (length < 8) {
      bits &= (1L << (8 * length)) - 1;
    }
    for (int i = from; last - i > 0; i += 8) {
      bits |= (long) LONG.get(bytes, i);
    }
    return (bits & 0x8080808080808080L) == 0;
  }

  byte[] bytes() {
    return in;
  }

  boolean skip(int code) {
    boolean found = in[at] == (byte) code;
    at += found ? 1 : 0;
    return found;
  }

  boolean skipNull() {
    return skip(0x40);
  }

  void expect(int code) {
    Workloads.expect(in[at++] == (byte) code);
  }

  /** Consumes the descriptor if it is this one. */
  boolean skipDescriptor(int descriptor) {
    boolean found = (int) INT.get(in, at) >>> 8 == (0x5300 | descriptor);
    at += found ? 3 : 0;
    return found;
  }

  /** Enters a composite, and returns its count. */
  int enter(int descriptor) {
    Workloads.expect(skipDescriptor(descriptor));
    return enterAs(0xc0);
  }

  /** Enters a container with a header of either width, and returns its count. */
  int enterAs(int narrowCode) {
    int count;
    if (skip(narrowCode)) {
      end = at + 1 + uint8();
      count = uint8();
    } else {
      expect(narrowCode | 0x10);
      end = at + 4 + int32();
      count = int32();
    }
    Workloads.expect(count >= 0 && count <= end - at && end <= in.length);
    return count;
  }

  /** Positions only grow, so this shows that nothing ran past the container. */
  void leave(int containerEnd) {
    Workloads.expect(at == containerEnd);
  }

  int uint8() {
    return in[at++] & 0xff;
  }

  int int32() {
    at += 4;
    return (int) INT.get(in, at - 4);
  }

  long int64() {
    at += 8;
    return (long) LONG.get(in, at - 8);
  }

  long int64(int code) {
    expect(code);
    return int64();
  }

  boolean readBoolean() {
    int code = in[at++];
    Workloads.expect(code == 0x41 || code == 0x42);
    return code == 0x41;
  }

  int readInt() {
    if (skip(0x54)) {
      return in[at++];
    }
    expect(0x71);
    return int32();
  }

  long readLong() {
    return skip(0x55) ? in[at++] : int64(0x81);
  }

  double readDouble() {
    return Double.longBitsToDouble(int64(0x82));
  }

  byte[] readBinary() {
    expect(0xa0);
    int length = uint8();
    at += length;
    Workloads.expect(at <= in.length);
    return Arrays.copyOfRange(in, at - length, at);
  }

  String readString() {
    return text(0xa1);
  }

  /** Reads a symbol, and returns its index among some names. */
  int readChoice(byte[][] names) {
    expect(0xa3);
    int length = uint8();
    int from = at;
    at += length;
    int index = 0;
    while (!Arrays.equals(in, from, at, names[index], 0, names[index].length)) {
      index++;
    }
    return index;
  }

  String text(int code) {
    expect(code);
    return text();
  }

  /** Reads a size of one byte, and the text. */
  String text() {
    return characters(uint8());
  }

  /** Reads a string with a size of either width. */
  String readLongString() {
    return skip(0xb1) ? utf8(int32()) : readString();
  }

  String characters(int length) {
    if (!isAscii(in, at, length)) {
      return utf8(length);
    }
    at += length;
    return new String(in, 0, at - length, length);
  }

  private String utf8(int length) {
    var text = new String(in, at, length, UTF_8);
    Workloads.expect(text.indexOf(0xfffd) < 0);
    at += length;
    return text;
  }
}
