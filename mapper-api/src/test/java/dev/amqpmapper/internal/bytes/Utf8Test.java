package dev.amqpmapper.internal.bytes;

import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.amqpmapper.error.EncodeException;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The JDK's reporting coders are the reference. */
class Utf8Test {
  private static final byte[] EDGE_BYTES =
      bytes("00 41 7f 80 8f 90 9f a0 bf c0 c1 c2 df e0 e1 ed ef f0 f1 f4 f5 f8 ff");
  private static final int[] EDGE_CHARS = {
    0, '?', 0x7f, 0x80, 0xff, 0x141, 0x7ff, 0x800, 0xd7ff, 0xd800, 0xdbff, 0xdc00, 0xdfff, 0xe000,
    0xffff
  };

  @Test
  void everyCharacterIsEncodedAndDecoded() {
    int[] all =
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT).filter(Utf8::isScalarValue).toArray();
    String text = new String(all, 0, all.length);
    byte[] expected = text.getBytes(UTF_8);
    var encoder = new Utf8Encoder();
    var encoded = new ByteArrayOutputStream();
    for (int i = 0; i < all.length; i += 1000) {
      byte[] piece = encoder.encode(new String(all, i, Math.min(1000, all.length - i)));
      encoded.write(piece, 0, encoder.size());
    }
    assertThat(Arrays.equals(encoded.toByteArray(), expected)).isTrue();
    assertThat(Utf8.isValid(expected, 0, expected.length)).isTrue();
    assertThat(text.equals(Utf8.decode(expected, 0, expected.length))).isTrue();
  }

  @Test
  void everySequenceOfUpToFourEdgeBytesGetsTheJdksVerdict() {
    int n = EDGE_BYTES.length;
    for (int i = 0; i < n * n * n * n; i++) {
      byte[] input = {
        EDGE_BYTES[i % n],
        EDGE_BYTES[i / n % n],
        EDGE_BYTES[i / n / n % n],
        EDGE_BYTES[i / n / n / n]
      };
      for (int length = i < n * n * n ? 1 : 4; length <= 4; length++) {
        assertDecodes(input, 0, length);
      }
    }
  }

  @Test
  void oneBadByteIsFoundAtEveryPlaceInASliceAndNotOutsideIt() {
    for (int from : new int[] {0, 1, 9}) {
      for (int length = 0; length < 100; length++) {
        for (int bad = 0; bad <= from + length; bad++) {
          byte[] input = new byte[from + length + 1];
          input[bad] = (byte) 0x80;
          assertDecodes(input, from, length);
        }
      }
    }
  }

  @Test
  void longTextIsCheckedWhereverItsPiecesEnd() {
    for (String sequence :
        List.of("c3a9", "e282ac", "f09f9880", "f09f98", "e282ac8080", "8080808080")) {
      byte[] tail = bytes(sequence);
      for (int at = 250; at < 260; at++) {
        byte[] input = new byte[600];
        System.arraycopy(tail, 0, input, at, tail.length);
        assertDecodes(input, 0, input.length);
      }
    }
  }

  @Test
  void oneEncoderTakesTextOfEveryWidthAsItGrows() {
    var encoder = new Utf8Encoder();
    for (int length : new int[] {0, 1, 2, 3, 4, 8, 9, 4096, 8191, 8192, 8193, 5}) {
      for (String character : List.of("a", "é", "€")) {
        String text = character.repeat(length);
        assertThat(ByteBuffer.wrap(encoder.encode(text), 0, encoder.size()))
            .isEqualTo(ByteBuffer.wrap(text.getBytes(UTF_8)));
      }
    }
  }

  private static void assertDecodes(byte[] input, int from, int length) {
    CharBuffer chars = CharBuffer.allocate(length);
    boolean valid =
        !UTF_8.newDecoder().decode(ByteBuffer.wrap(input, from, length), chars, true).isError();
    String expected = valid ? chars.flip().toString() : null;
    if (!Objects.equals(Utf8.decode(input, from, length), expected)
        || Utf8.isValid(input, from, length) != valid) {
      throw new AssertionError(hex(input) + " from " + from + " for " + length);
    }
  }

  @Test
  void everySequenceOfThreeEdgeCharactersGetsTheJdksVerdict() {
    int n = EDGE_CHARS.length;
    for (int i = 0; i < n * n * n; i++) {
      String text =
          new String(
              new int[] {EDGE_CHARS[i % n], EDGE_CHARS[i / n % n], EDGE_CHARS[i / n / n]}, 0, 3);
      var encoder = new Utf8Encoder();
      try {
        ByteBuffer expected = UTF_8.newEncoder().encode(CharBuffer.wrap(text));
        assertThat(ByteBuffer.wrap(encoder.encode(text), 0, encoder.size()))
            .isEqualTo(expected)
            .isEqualTo(ByteBuffer.wrap(Utf8.encode(text)));
      } catch (CharacterCodingException e) {
        assertThat(catchThrowableOfType(EncodeException.class, () -> encoder.encode(text)))
            .hasMessage(catchThrowable(() -> Utf8.encode(text)).getMessage());
      }
    }
  }
}
