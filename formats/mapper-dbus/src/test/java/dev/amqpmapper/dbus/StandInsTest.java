package dev.amqpmapper.dbus;

import static dev.amqpmapper.dbus.Checks.MAPPER;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.error.DecodeException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values that services put in a variant in place of those that a class declares. */
class StandInsTest {
  private static Variant variant(String signature, String value) {
    Signature type = Signature.of(signature);
    return new Variant(type, MAPPER.read(bytes(value), type).get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          long                              | y | c8               | 200
          long                              | n | feff             | -2
          int                               | t | 0700000000000000 | 7
          byte                              | i | ffffffff         | -1
          dev.amqpmapper.value.UnsignedLong | u | ffffffff         | 4294967295
          int                               | d | 0000000000000840 | 3
          double                            | i | 03000000         | 3.0
          float                             | q | 0300             | 3.0
          java.math.BigInteger              | t | ffffffffffffffff | 18446744073709551615
          java.math.BigDecimal              | d | 6666666666e63340 | 19.9
          java.time.Instant                 | t | 0100000000000000 | 1970-01-01T00:00:00.000001Z
          java.time.Instant                 | s | 11000000'2026-01-02T03:04Z'00 | 2026-01-02T03:04:00Z
          """)
  void aStandInIsRead(Class<?> type, String signature, String value, String expected) {
    assertThat((Object) MAPPER.readVariant(variant(signature, value), type)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          byte                              | i | c8000000         | 200 does not fit in byte
          long                              | t | ffffffffffffffff | 18446744073709551615 does not fit in long
          dev.amqpmapper.value.UnsignedLong | n | ffff             | -1 does not fit in ulong
          int                               | d | 0000000000000c40 | 3.5 does not fit in int
          double                            | x | 0100000000002000 | 9007199254740993 does not fit in double
          int                               | s | 01000000'1'00    | Expected int, which is "i", but found "s"
          int                               | b | 01000000         | Expected int, which is "i", but found "b"
          int                               | h | 01000000         | Expected int, which is "i", but found "h"
          java.lang.String                  | i | 01000000         | Expected String, which is "s", but found "i"
          java.time.Instant                 | u | 01000000         | Expected Instant, which is "x", but found "u"
          """)
  void nothingIsWrappedOrGuessed(Class<?> type, String signature, String value, String reason) {
    assertThatThrownBy(() -> MAPPER.readVariant(variant(signature, value), type))
        .isInstanceOf(DecodeException.class)
        .hasMessage(reason + " (offset 0)");
  }

  @Test
  void standInsAreReadInTheFieldsOfADict() {
    @AmqpComposite(encoding = AmqpComposite.Encoding.MAP)
    record Battery(long p, Optional<Short> q, List<Long> r, String s) {}
    String dict =
        """
        4a000000 00000000
        01000000'p'00 01'y'00 50 000000000000
        01000000'q'00 01'u'00 000000 %s
        01000000'r'00 02'aq'00 0000 02000000 0700 000000000000
        01000000's'00 01's'00 000000 01000000'a'00
        """;
    assertThat(MAPPER.read(bytes(dict.formatted("03000000")), Battery.class))
        .isEqualTo(new Battery(80, Optional.of((short) 3), List.of(7L), "a"));
    Checks.assertRefused(
        dict.formatted("00800000"),
        Battery.class,
        "32768 does not fit in short at Battery.q (offset 33)");
  }

  @Test
  void standInsAreReadInArrays() {
    assertThat(MAPPER.readVariant(variant("aq", "04000000 0100 0200"), long[].class))
        .containsExactly(1, 2);
    assertThat(
            MAPPER.readVariant(
                variant("aax", "0c000000 08000000 0700000000000000"),
                new TypeRef<List<List<Short>>>() {}))
        .containsExactly(List.of((short) 7));
  }

  @Test
  void aCodecOfTheUsersGetsOnlyTheSignatureThatItDeclares() {
    record Id(long value) {}
    var codec =
        new DBusCodec<Id>() {
          @Override
          public Signature signature() {
            return Signature.of("x");
          }

          @Override
          public void write(DBusWriter writer, Id id) {
            writer.writeLong(id.value());
          }

          @Override
          public Id read(DBusReader reader) {
            return new Id(reader.readLong());
          }
        };
    DBusMapper mapper = DBusMapper.builder().codec(Id.class, codec).build();
    assertThatThrownBy(() -> mapper.readVariant(variant("d", "0000000000000840"), Id.class))
        .hasMessage("Expected Id, which is \"x\", but found \"d\" at Id (offset 0)");
  }
}
