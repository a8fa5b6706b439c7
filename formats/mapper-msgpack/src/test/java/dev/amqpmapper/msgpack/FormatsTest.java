package dev.amqpmapper.msgpack;

import static dev.amqpmapper.msgpack.Checks.MAPPER;
import static dev.amqpmapper.msgpack.Checks.assertBothWays;
import static dev.amqpmapper.msgpack.Checks.assertNotWritten;
import static dev.amqpmapper.msgpack.Checks.assertRefused;
import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 00",
    "127, 7f",
    "128, cc80",
    "255, ccff",
    "256, cd0100",
    "65535, cdffff",
    "65536, ce00010000",
    "4294967295, ceffffffff",
    "4294967296, cf0000000100000000",
    "18446744073709551615, cfffffffffffffffff",
    "-1, ff",
    "-32, e0",
    "-33, d0df",
    "-128, d080",
    "-129, d1ff7f",
    "-32768, d18000",
    "-32769, d2ffff7fff",
    "-2147483648, d280000000",
    "-2147483649, d3ffffffff7fffffff",
    "-9223372036854775808, d38000000000000000"
  })
  void integersTakeTheSmallestFormat(BigInteger value, String hex) {
    assertBothWays(value, hex);
  }

  @Test
  void integersOutOfRangeAreRefused() {
    assertNotWritten(
        BigInteger.TWO.pow(64),
        "18446744073709551616 is outside the integers of MessagePack, -2^63 to 2^64 - 1");
    assertRefused(
        "cf8000000000000000", long.class, "9223372036854775808 does not fit in long (offset 0)");
    assertRefused("ce80000000", int.class, "2147483648 does not fit in int (offset 0)");
    assertRefused("cc80", byte.class, "128 does not fit in byte (offset 0)");
    assertRefused("ff", UnsignedLong.class, "-1 does not fit in ulong (offset 0)");
    assertRefused("ff", UnsignedInt.class, "-1 does not fit in uint (offset 0)");
  }

  @Test
  void numbersCrossFamiliesOnlyWhenExact() {
    assertThat(MAPPER.read(bytes("ca40000000"), int.class)).isEqualTo(2);
    assertThat(MAPPER.read(bytes("02"), double.class)).isEqualTo(2.0);
    assertThat(MAPPER.read(bytes("cb3fe0000000000000"), float.class)).isEqualTo(0.5f);
    assertRefused("ca3f000000", int.class, "0.5 does not fit in an integer (offset 0)");
    assertRefused("ca7fc00000", long.class, "NaN does not fit in an integer (offset 0)");
    assertRefused("cb3fb999999999999a", float.class, "0.1 does not fit in a Java float (offset 0)");
    assertRefused(
        "cf0020000000000001", double.class, "9007199254740993 does not fit in a float (offset 0)");
  }

  @Test
  void strictRefusesTheToleratedForms() {
    MessagePackMapper strict =
        MessagePackMapper.builder().generatedCode(Generation.ON).strict(true).build();
    assertThatThrownBy(() -> strict.read(bytes("02"), double.class))
        .hasMessage("Expected float but found integer (offset 0)");
    assertThatThrownBy(() -> strict.read(bytes("ca40000000"), int.class))
        .hasMessage("Expected integer but found float (offset 0)");
    assertThatThrownBy(() -> strict.read(bytes("a1ff"), byte[].class))
        .hasMessage("Expected binary but found string (offset 0)");
  }

  @ParameterizedTest
  @CsvSource({
    "0, a0, c400, 90, 80, c70007",
    "1, a1, c401, 91, 81, d407",
    "15, af, c40f, 9f, 8f, c70f07",
    "16, b0, c410, dc0010, de0010, d807",
    "31, bf, c41f, dc001f, de001f, c71f07",
    "32, d920, c420, dc0020, de0020, c72007",
    "255, d9ff, c4ff, dc00ff, de00ff, c7ff07",
    "256, da0100, c50100, dc0100, de0100, c8010007",
    "65535, daffff, c5ffff, dcffff, deffff, c8ffff07",
    "65536, db00010000, c600010000, dd00010000, df00010000, c90001000007"
  })
  void sizesTakeTheSmallestFormat(
      int size, String string, String binary, String array, String map, String extension) {
    String zeros = "00".repeat(size);
    assertBothWays("\0".repeat(size), string + zeros);
    assertBothWays(Binary.of(new byte[size]), binary + zeros);
    assertBothWays(Extension.of(7, Binary.of(new byte[size])), extension + zeros);
    assertBothWays(new int[size], array + zeros);
    var entries = new HashMap<Long, Long>();
    LongStream.range(0, size).forEach(key -> entries.put(key, key));
    assertThat(hex(MAPPER.write(entries))).startsWith(map);
    assertThat(entries).isEqualTo(MAPPER.read(MAPPER.write(entries)));
    for (int expected : new int[] {0, 16, 70_000}) {
      var writer = new MessagePackWriter().beginArray(expected);
      IntStream.range(0, size).forEach(i -> writer.writeInt(0));
      assertThat(hex(writer.endArray().toByteArray())).isEqualTo(array + zeros);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, d6ff00000000",
    "4294967295, 0, d6ffffffffff",
    "4294967296, 0, d7ff0000000100000000",
    "1, 1, d7ff0000000400000001",
    "17179869183, 999999999, d7ffee6b27ffffffffff",
    "17179869184, 0, c70cff000000000000000400000000",
    "-1, 5, c70cff00000005ffffffffffffffff"
  })
  void timestampsTakeTheSmallestSize(long seconds, int nanos, String hex) {
    assertBothWays(Instant.ofEpochSecond(seconds, nanos), hex);
  }

  @Test
  void badTimestampsAreRefused() {
    assertRefused(
        "d5ff0000", Object.class, "A timestamp has 4, 8 or 12 bytes, but found 2 (offset 0)");
    assertRefused(
        "d7ffee6b280000000000",
        Object.class,
        "A timestamp has at most 999999999 nanoseconds, but found 1000000000 (offset 0)");
    assertRefused("d40700", Instant.class, "Expected timestamp but found extension 7 (offset 0)");
    assertRefused(
        "d7ff0000000400000000",
        Date.class,
        "1970-01-01T00:00:00.000000001Z is not a valid time in whole milliseconds (offset 0)");
    assertNotWritten(
        Extension.of(-1, Binary.of()),
        "A timestamp has 4, 8 or 12 bytes, but found 0 at Extension");
  }

  @Test
  void aTimestampBeyondInstantStaysAnExtension() {
    String data = "000000007fffffffffffffff";
    assertThat(MAPPER.read(bytes("c70cff" + data)))
        .isEqualTo(Extension.of(-1, Binary.of(bytes(data))));
    assertRefused(
        "c70cff" + data, Instant.class, "The timestamp is outside the range of Instant (offset 0)");
  }

  @Test
  void decimalsKeepEveryDigitAndTheirScale() {
    assertBothWays(new BigDecimal("1.50"), "a4 '1.50'");
    assertBothWays(new BigDecimal("1E+2"), "a4 '1E+2'");
    assertBothWays(new BigDecimal("9".repeat(40)), "d928" + "39".repeat(40));
    assertThat(MAPPER.read(bytes("07"), BigDecimal.class)).isEqualTo(new BigDecimal(7));
    assertRefused(
        "a3 '1,5'", BigDecimal.class, "Expected a decimal number but found \"1,5\" (offset 0)");
    assertRefused(
        "da10cd" + "39".repeat(4301),
        BigDecimal.class,
        "The number has more than 4300 digits (maxDigits) (offset 0)");
  }

  @Test
  void aStringThatIsNotUtf8KeepsItsBytes() {
    RawString raw = RawString.of(Binary.of(bytes("ff00")));
    assertBothWays(raw, "a2ff00");
    assertThat(MAPPER.read(bytes("a2ff00"))).isEqualTo(raw);
    assertThat(MAPPER.read(bytes("a2ff00"), byte[].class)).isEqualTo(bytes("ff00"));
    assertRefused("a2ff00", String.class, "The string is not valid UTF-8 (offset 0)");
    assertNotWritten("a\ud800", "String has a lone surrogate, U+D800, at index 1");
  }

  @Test
  void compatibilityModeHasNoStr8AndNoBin() {
    MessagePackMapper old =
        MessagePackMapper.builder()
            .generatedCode(Generation.ON)
            .compatibilityMode(true)
            .strict(true)
            .build();
    assertBothWays(old, "x".repeat(32), "da0020" + "78".repeat(32));
    assertBothWays(old, bytes("ff00"), "a2ff00");
    assertBothWays(old, new byte[32], "da0020" + "00".repeat(32));
    assertBothWays(old, new UUID(0, 1), "b0" + "00".repeat(15) + "01");
  }

  @Test
  void anUntypedReadKeepsKeysOfAnyTypeAndTheirOrder() {
    String hex =
        "87 a1'1'c0 01c2 ca3f800000c3 cb3ff000000000000000 c000 910100 c401'1'cfffffffffffffffff";
    Map<?, ?> map = (Map<?, ?>) MAPPER.read(bytes(hex));
    assertThat(new ArrayList<Object>(map.keySet()))
        .containsExactly("1", 1L, 1f, 1d, null, List.of(1L), Binary.of((byte) '1'));
    assertThat(MAPPER.write(map)).isEqualTo(bytes(hex));
    assertThat(new MessagePackWriter().writeValue(map).toByteArray()).isEqualTo(bytes(hex));
  }

  @Test
  void repeatedKeysAreRefusedBothWays() {
    assertRefused("82 01c0 cc01c0", Object.class, "Duplicate map key 1 (offset 3)");
    assertNotWritten(Map.of(1, "a", 1L, "b"), "Duplicate map key 1");
  }

  @Test
  void sortedKeysGiveTheSameBytesForEqualValues() {
    record Doc(Set<Integer> zz, Map<String, Integer> m) {}
    MessagePackMapper sorted =
        MessagePackMapper.builder().generatedCode(Generation.ON).sortKeys(true).build();
    var entries = new LinkedHashMap<String, Integer>();
    entries.put("aa", 1);
    entries.put("c", 2);
    entries.put("b", 3);
    assertBothWays(
        sorted,
        new Doc(new LinkedHashSet<>(List.of(300, 2, 1)), entries),
        "82 a1'm' 83 a1'b'03 a1'c'02 a2'aa'01 a2'zz' 93 01 02 cd012c");
  }

  @Test
  void malformedInputSaysWhatAndWhere() {
    assertRefused("92 01 c1", Object.class, "The code 0xc1 is never used at [1] (offset 2)");
    assertRefused(
        "a5 'ab'",
        Object.class,
        "Input is truncated: the value needs at least 6 bytes but has 3 (offset 0)");
    assertRefused(
        "ddffffffff",
        Object.class,
        "The value is larger than 134217728 bytes (Limits.maxSize) (offset 0)");
    assertRefused("c40100", UUID.class, "A UUID has 16 bytes, but found 1 (offset 0)");
  }

  record Titled(String title) {}

  @Test
  void aKeyThatIsCutShortHasOneErrorWhetherOrNotItStartsAsTheExpectedOne() {
    for (String map : List.of("81 a5't'", "81 a5'x'")) {
      assertRefused(
          map,
          Titled.class,
          "Input is truncated: the value needs at least 7 bytes but has 3 at Titled (offset 1)");
    }
  }

  @Test
  void containersMustBeEndedInTurn() {
    assertThatThrownBy(() -> new MessagePackWriter().beginMap().endArray())
        .hasMessage("Cannot end an array: a map is open");
    assertThatThrownBy(() -> new MessagePackWriter().endMap())
        .hasMessage("Cannot end a map: nothing is open");
    assertThatThrownBy(() -> new MessagePackWriter().beginMap().writeNull().endMap())
        .hasMessage("Cannot end a map: its last key has no value");
    assertThatThrownBy(() -> new MessagePackWriter().beginArray().toByteArray())
        .hasMessage("The bytes are not complete: an array is open");
    var reader = MessagePackReader.of(bytes("9101"));
    reader.beginArray();
    assertThatThrownBy(reader::endMap).hasMessage("Cannot end the map: the reader is in the array");
    assertThatThrownBy(reader::endArray)
        .hasMessage("Expected the end of the array but found 1 more value (offset 1)");
  }
}
