package dev.amqpmapper.internal.bytes;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 8, 12, 13, 48, 49, 255})
  void onlyAsciiIsCopied(int length) {
    String text = "abcdefg".repeat(40).substring(0, length);
    byte[] bytes = ".".repeat(length + 3).getBytes(US_ASCII);
    assertThat(Ascii.copy(text, bytes, 2)).isTrue();
    assertThat(bytes).asString(US_ASCII).isEqualTo(".." + text + ".");
    Arrays.fill(bytes, (byte) '.');
    assertThat(Ascii.copyField(text, bytes, 2)).isTrue();
    assertThat(bytes).asString(US_ASCII).isEqualTo(".." + text + ".");
    // The low byte of U+0141 is the letter A.
    for (String odd : List.of("\u0080", "é", "Ł")) {
      for (int at = 0; at < length; at++) {
        String other = new StringBuilder(text).replace(at, at + 1, odd).toString();
        assertThat(Ascii.copy(other, bytes, 2)).isFalse();
        assertThat(Ascii.copyField(other, bytes, 2)).isFalse();
      }
    }
  }
}
