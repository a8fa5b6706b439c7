package dev.amqpmapper.stream;

import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedByte;
import dev.amqpmapper.value.UnsignedLong;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class AmqpReaderTest {
  private static AmqpReader reader(String input) {
    return AmqpReader.of(bytes(input));
  }

  private static void assertRefuses(AmqpReader reader, Consumer<AmqpReader> calls, String message) {
    assertThatThrownBy(() -> calls.accept(reader))
        .isInstanceOf(DecodeException.class)
        .hasMessage(message);
  }

  @Test
  void readsEveryEncodingOfAScalar() {
    AmqpReader in =
        reader(
                "41 5600 43 52ff 70ffffffff 44 53ff 80ffffffffffffffff 54ff 7180000000 55ff 810000000100000000 a100 b100000001'a' a301'b' b300000000 a000 b000000001ff")
            .strict(true);
    assertThat(List.of(in.readBoolean(), in.readBoolean())).containsExactly(true, false);
    assertThat(List.of(in.readUint(), in.readUint(), in.readUint()))
        .containsExactly(0L, 255L, 0xffff_ffffL);
    assertThat(List.of(in.readUlong(), in.readUlong(), in.readUlong()))
        .containsExactly(0L, 255L, -1L);
    assertThat(List.of(in.readInt(), in.readInt())).containsExactly(-1, Integer.MIN_VALUE);
    assertThat(List.of(in.readLong(), in.readLong())).containsExactly(-1L, 1L << 32);
    assertThat(List.of(in.readString(), in.readString(), in.readSymbol(), in.readSymbol()))
        .containsExactly("", "a", "b", "");
    assertThat(List.of(hex(in.readBinary()), hex(in.readBinary()))).containsExactly("", "ff");
    assertThat(in.hasNext()).isFalse();
  }

  @Test
  void peekingConsumesNothing() {
    AmqpReader in = reader("00 a301'd' 40");
    assertThat(in.peek()).isEqualTo(AmqpType.DESCRIBED);
    assertThat(in.peekDescriptor()).isEqualTo(Symbol.of("d"));
    assertThat(in.skipNull()).isFalse();
    assertThat(in.offset()).isZero();
    assertThat(in.beginDescribed()).isEqualTo(Symbol.of("d"));
    assertThat(in.skipNull()).isTrue();
    in.endDescribed();
  }

  @Test
  void arrayElementsReadAsAnyOtherValues() {
    AmqpReader in = reader("e0 0a 02 00 5301 00 5302 50 07 08");
    assertThat(in.beginArray()).isEqualTo(2);
    assertThat(in.elementType()).isEqualTo(AmqpType.UBYTE);
    assertThat(in.elementDescriptors()).containsExactly(UnsignedLong.of(1), UnsignedLong.of(2));
    in.skipValue();
    in.beginDescribed(Descriptor.of(1));
    assertThat(in.readValue()).isEqualTo(Described.of(UnsignedLong.of(2), UnsignedByte.of(8)));
    in.endDescribed();
    in.endArray();
  }

  @Test
  void numberArraysAreReadInEveryEncoding() {
    assertThat(reader("e0 0a 02 71 00000001 ffffffff").readIntArray()).containsExactly(1, -1);
    assertThat(reader("e0 04 02 54 01 ff").readIntArray()).containsExactly(1, -1);
    assertThat(reader("e0 02 02 43").readLongArray()).containsExactly(0, 0);
    assertThat(reader("c0 03 01 5403").readDoubleArray()).containsExactly(3);
    assertRefuses(
        reader("e0 06 01 70 00010000"),
        AmqpReader::readShortArray,
        "Expected short but found uint 65536, which does not fit at [0] (offset 4)");
  }

  @Test
  void anIntegerStandsForAnyNumberThatHoldsItExactly() {
    assertThat(reader("80 000000000000007f").readByte()).isEqualTo((byte) 127);
    assertThat(reader("71 01000000").readFloat()).isEqualTo(16_777_216f);
    assertThat(reader("80 8000000000000000").readDouble()).isEqualTo(0x1p63);
    assertThat(reader("54 07").readDecimal32()).hasToString("7");
    assertRefuses(
        reader("71 01000001"),
        AmqpReader::readFloat,
        "Expected float but found int 16777217, which does not fit (offset 0)");
    assertRefuses(
        reader("81 7fffffffffffffff"),
        AmqpReader::readDouble,
        "Expected double but found long 9223372036854775807, which does not fit (offset 0)");
    assertRefuses(
        reader("80 8000000000000000"),
        AmqpReader::readLong,
        "Expected long but found ulong 9223372036854775808, which does not fit (offset 0)");
    assertRefuses(
        reader("71 00bc614e"),
        AmqpReader::readDecimal32,
        "Expected decimal32 but found int 12345678, which does not fit (offset 0)");
    assertRefuses(
        reader("72 3fc00000"),
        AmqpReader::readInt,
        "Expected int but found float 1.5, which does not fit (offset 0)");
    assertThat(reader("72 3f800000").readInt()).isEqualTo(1);
  }

  @Test
  void strictRefusesEachToleratedForm() {
    assertRefuses(
        reader("5401").strict(true),
        AmqpReader::readLong,
        "Expected long but found int (offset 0)");
    assertRefuses(
        reader("a300").strict(true),
        AmqpReader::readString,
        "Expected string but found symbol (offset 0)");
    assertRefuses(
        reader("a100").strict(true),
        AmqpReader::readSymbol,
        "Expected symbol but found string (offset 0)");
    assertRefuses(
        reader("a302 'é'").strict(true),
        AmqpReader::readSymbol,
        "A symbol must be ASCII, but found \"é\" (offset 0)");
    assertRefuses(
        reader("a101 'c'").strict(true),
        AmqpReader::readChar,
        "Expected char but found string (offset 0)");
    assertRefuses(
        reader("e00100").strict(true),
        AmqpReader::beginArray,
        "The array has no element constructor (offset 0)");
  }

  @Test
  void theReplacementCharacterIsTextButBadBytesAreNot() {
    assertThat(reader("a1 03 efbfbd").readString()).isEqualTo("\ufffd");
    for (String bad :
        List.of("04 efbfbd 80", "02 c080", "03 eda080", "04 f4908080", "02 e282", "01 ff")) {
      assertRefuses(
          reader("a1" + bad), AmqpReader::readString, "The string is not valid UTF-8 (offset 0)");
      assertRefuses(
          reader("a1" + bad), AmqpReader::skipValue, "The string is not valid UTF-8 (offset 0)");
    }
  }

  @Test
  void aContainerMustBeReadExactly() {
    assertRefuses(
        reader("45"),
        in -> {
          in.beginList();
          in.readInt();
        },
        "Expected a value but found the end of the list (offset 1)");
    assertRefuses(
        reader("c0 02 01 40"),
        in -> {
          in.beginList();
          in.endList();
        },
        "Expected the end of the list but found 1 more value (offset 3)");
    assertRefuses(
        reader("c0 03 01 41 41"),
        AmqpReader::skipValue,
        "The size of the list is 1 more than its values take (offset 4)");
    assertRefuses(
        reader("c0 02 01 54 01"),
        AmqpReader::readValue,
        "A value runs past the end of its list at [0] (offset 3)");
    assertRefuses(
        reader("d0 00000004 7fffffff"),
        AmqpReader::beginList,
        "The list claims 2147483647 values in 0 bytes (offset 0)");
  }

  @Test
  void zeroWidthElementsAreCountedForEachTopLevelValue() {
    byte[] input = bytes("e0020340 e0020340 c0 09 02 e0020240 e0020240");
    var in = AmqpReader.of(input, 0, input.length, Limits.defaults().withMaxZeroWidthElements(3));
    in.skipValue();
    in.skipValue();
    assertRefuses(
        in,
        AmqpReader::skipValue,
        "Arrays have more than 3 elements that take no bytes (Limits.maxZeroWidthElements) (offset 15)");
  }

  @Test
  void aForkReadsOneValueLaterAndLeavesItsParentAlone() {
    var in = AmqpReader.of(new Trickle(bytes("e0 07 02 00 5301 50 07 08 a1 09 'overwrite'")));
    in.beginArray();
    AmqpReader fork = in.fork();
    in.skipValue();
    in.skipValue();
    in.endArray();
    assertThat(in.readString()).isEqualTo("overwrite");
    assertThat(fork.offset()).isEqualTo(7);
    assertThat(fork.fork().readValue())
        .isEqualTo(Described.of(UnsignedLong.of(1), UnsignedByte.of(7)));
    fork.skipValue();
    assertThat(fork.hasNext()).isFalse();
  }

  @Test
  void aForkKeepsToItsContainer() {
    AmqpReader in = reader("c0 02 01 54 01");
    in.beginList();
    assertRefuses(
        in.fork(), AmqpReader::readInt, "A value runs past the end of its container (offset 3)");
  }

  @Test
  void aCachedKeyIsTheSameStringAndOnlyForTheSameBytes() {
    var cache = new KeyCache();
    for (String key :
        List.of(
            "",
            "\0",
            "a",
            "a\0",
            "12345678",
            "123456789",
            "12345678-a-12345678",
            "12345678-b-12345678")) {
      AmqpReader in =
          AmqpReader.of(
              new AmqpWriter().writeString(key).writeLong(1L << 40).writeSymbol(key).toByteArray());
      String first = in.readKey(cache);
      assertThat(in.readKey(cache)).isNull();
      in.skipValue();
      assertThat(in.readKey(cache)).isEqualTo(key).isSameAs(first);
    }
  }

  @Test
  void aCachedKeyIsStillChecked() {
    var cache = new KeyCache();
    assertThat(reader("a1 02 'é'").readKey(cache)).isEqualTo("é");
    assertRefuses(
        reader("a3 02 'é'").strict(true),
        in -> in.readKey(cache),
        "A symbol must be ASCII, but found \"é\" (offset 0)");
    assertRefuses(
        reader("a1 02 'a'"),
        in -> in.readKey(cache),
        "Input is truncated: the value needs at least 4 bytes but has 3 (offset 0)");
  }
}
