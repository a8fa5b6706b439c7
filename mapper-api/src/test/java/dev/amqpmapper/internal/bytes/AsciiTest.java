package dev.amqpmapper.internal.bytes;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class AsciiTest {
  @Test
  void aNulOrAHighByteIsFoundAtEveryPlaceInASliceAndNotOutsideIt() {
    for (int from : new int[] {0, 1, 9}) {
      for (int length = 0; length < 42; length++) {
        for (int at = from; at <= from + length; at++) {
          boolean outside = at == from + length;
          assertThat(Ascii.isFreeOfNul(slice(from, length, at, 0), from, length))
              .isEqualTo(outside);
          byte[] high = slice(from, length, at, 0x80);
          assertThat(Ascii.isFreeOfNul(high, from, length)).isEqualTo(outside);
          assertThat(Ascii.is(high, from, length)).isEqualTo(outside);
          assertThat(Ascii.isLong(high, from, length)).isEqualTo(outside);
        }
      }
    }
  }

  /** Returns letters, with one odd byte, after bytes that would fail every check. */
  private static byte[] slice(int from, int length, int at, int odd) {
    byte[] bytes = new byte[from + length + 1];
    Arrays.fill(bytes, 0, from, (byte) 0x80);
    Arrays.fill(bytes, from, bytes.length, (byte) 'a');
    bytes[at] = (byte) odd;
    return bytes;
  }

  @Test
  void onlyAsciiIsCopied() {
    byte[] bytes = "......".getBytes(US_ASCII);
    assertThat(Ascii.copy("abc", bytes, 2)).isTrue();
    assertThat(bytes).asString(US_ASCII).isEqualTo("..abc.");
    assertThat(Ascii.copy("aéc", bytes, 2)).isFalse();
    // The low byte of U+0141 is the letter A.
    assertThat(Ascii.copy("aŁc", bytes, 2)).isFalse();
  }
}
