package dev.amqpmapper.impl.binding;

import static dev.amqpmapper.impl.Checks.assertReads;
import static dev.amqpmapper.impl.Checks.assertUnreadable;
import static dev.amqpmapper.impl.Checks.assertUnwritable;
import static dev.amqpmapper.impl.Checks.assertWire;
import static dev.amqpmapper.impl.Spelling.list;
import static dev.amqpmapper.impl.Spelling.str;
import static dev.amqpmapper.impl.Spelling.sym;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.impl.Checks;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Decimal64;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedByte;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import dev.amqpmapper.value.UnsignedShort;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.Date;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ScalarsTest {
  @AmqpComposite
  record Primitives(boolean a, byte b, short c, int d, long e, float f, double g, char h) {}

  @AmqpComposite
  record Boxes(Boolean a, Byte b, Short c, Integer d, Long e, Float f, Double g, Character h) {}

  @AmqpComposite
  record Hinted(
      @AmqpField(type = AmqpType.UBYTE) short a,
      @AmqpField(type = AmqpType.USHORT) int b,
      @AmqpField(type = AmqpType.UINT) long c,
      @AmqpField(type = AmqpType.ULONG) BigInteger d,
      @AmqpField(type = AmqpType.TIMESTAMP) long e,
      @AmqpField(type = AmqpType.SYMBOL) String f,
      @AmqpField(type = AmqpType.CHAR) int g,
      @AmqpField(type = AmqpType.DECIMAL32) BigDecimal h,
      @AmqpField(type = AmqpType.FLOAT) double i,
      @AmqpField(type = AmqpType.STRING) UUID j) {}

  @AmqpComposite
  record Count(@AmqpField(type = AmqpType.UINT) int value) {}

  @AmqpComposite
  record Narrow(
      @AmqpField(type = AmqpType.BYTE) long small,
      @AmqpField(type = AmqpType.FLOAT) double ratio,
      @AmqpField(type = AmqpType.ULONG) long large) {}

  private static final String ALL =
      list(
          "41",
          "51 fe",
          "61 0102",
          "71 00010000",
          "55 ff",
          "72 3f800000",
          "82 4004000000000000",
          "73 000020ac");

  @Test
  void primitivesAndTheirBoxesHaveTheTypeOfTheSameName() {
    assertWire(new Primitives(true, (byte) -2, (short) 258, 65_536, -1, 1f, 2.5, '€'), ALL);
    assertWire(new Boxes(true, (byte) -2, (short) 258, 65_536, -1L, 1f, 2.5, '€'), ALL);
  }

  @Test
  void absentFieldsAreZeroOrNull() {
    assertReads(list("40", "40"), new Primitives(false, (byte) 0, (short) 0, 0, 0, 0, 0, '\0'));
    assertWire(new Boxes(null, null, null, null, null, null, null, null), "45");
  }

  @Test
  void aFieldCanNameItsWireType() {
    var id = new UUID(1, 2);
    assertWire(
        new Hinted(
            (short) 255,
            65_535,
            0xffff_ffffL,
            BigInteger.TWO.pow(63),
            1,
            "s",
            0x1f600,
            new BigDecimal("123.4567"),
            0.5,
            id),
        list(
            "50 ff",
            "60 ffff",
            "70 ffffffff",
            "80 8000000000000000",
            "83 0000000000000001",
            sym("s"),
            "73 0001f600",
            "74 3092d687",
            "72 3f000000",
            str(id.toString())));
  }

  @Test
  @SuppressWarnings("JavaUtilDate")
  void valueClassesHaveTheirOwnTypes() {
    assertWire(UnsignedByte.of(200), "50 c8");
    assertWire(UnsignedShort.of(2), "60 0002");
    assertWire(UnsignedInt.of(0), "43");
    assertWire(UnsignedLong.of(7), "53 07");
    assertWire(Decimal64.ofBits(0x7c00L << 48), "84 7c00000000000000");
    assertWire(new BigDecimal("1.50"), "94 303c0000000000000000000000000096");
    assertWire(BigInteger.valueOf(-3), "94 b0400000000000000000000000000003");
    assertWire(CodePoint.of(0x1f600), "73 0001f600");
    assertWire(Instant.ofEpochMilli(1_311_704_463_521L), "83 0000013167adb8a1");
    assertWire(new Date(-1), "83 ffffffffffffffff");
    assertWire(new UUID(1, 2), "98 0000000000000001 0000000000000002");
    assertWire(new byte[] {1, 2}, "a0 02 0102");
    assertWire(Binary.of((byte) 1), "a0 01 01");
    assertWire(
        new TypeRef<ByteBuffer>() {},
        ByteBuffer.wrap(new byte[] {1, 2, 3}).position(1),
        "a0 02 0203");
    assertWire(Symbol.of("s"), "a3 01 's'");
  }

  @Test
  void timeFinerThanAMillisecondIsCutTowardsThePast() {
    assertThat(Checks.MAPPER.write(Instant.ofEpochSecond(0, -1)))
        .isEqualTo(bytes("83 ffffffffffffffff"));
  }

  @Test
  void otherTimesAreIsoText() {
    assertWire(Duration.ofMillis(1500), str("PT1.5S"));
    assertWire(Period.ofDays(3), str("P3D"));
    assertWire(LocalDate.of(2026, 1, 2), str("2026-01-02"));
    assertWire(LocalTime.of(3, 4, 5, 6), str("03:04:05.000000006"));
    assertWire(LocalDateTime.of(2026, 1, 2, 3, 4), str("2026-01-02T03:04"));
    assertWire(OffsetTime.of(3, 4, 0, 0, ZoneOffset.UTC), str("03:04Z"));
    assertWire(
        OffsetDateTime.of(2026, 1, 2, 3, 4, 0, 0, ZoneOffset.ofHours(2)),
        str("2026-01-02T03:04+02:00"));
    assertWire(
        ZonedDateTime.of(2026, 1, 2, 3, 4, 0, 0, ZoneId.of("Europe/Oslo")),
        str("2026-01-02T03:04+01:00[Europe/Oslo]"));
    assertWire(Year.of(12_026), str("12026"));
    assertWire(YearMonth.of(12_026, 1), str("12026-01"));
    assertWire(MonthDay.of(2, 29), str("--02-29"));
    assertWire(new TypeRef<ZoneId>() {}, ZoneId.of("Asia/Tokyo"), str("Asia/Tokyo"));
    assertWire(URI.create("amqp://example.org/q"), str("amqp://example.org/q"));
    assertWire(Currency.getInstance("EUR"), str("EUR"));
    assertUnreadable(
        str("2026-02-30"), LocalDate.class, "\"2026-02-30\" is not a valid LocalDate (offset 0)");
  }

  @Test
  void nothingWrapsOrRoundsOnWrite() {
    assertUnwritable(new Count(-1), "-1 does not fit in uint at Count.value");
    assertUnwritable(new Narrow(128, 0, 0), "128 does not fit in byte at Narrow.small");
    assertUnwritable(new Narrow(0, 0.1, 0), "0.1 does not fit in float at Narrow.ratio");
    assertUnwritable(new Narrow(0, 0, -1), "-1 does not fit in ulong at Narrow.large");
    assertUnwritable(BigInteger.TEN.pow(34), "decimal128 holds 34 digits, but the value has 35");
    assertUnwritable('\ud800', "U+D800 is not a Unicode character");
    assertUnwritable(
        Instant.MAX, "+1000000000-12-31T23:59:59.999999999Z does not fit in timestamp");
  }

  @Test
  void nothingWrapsOrRoundsOnRead() {
    assertUnreadable(
        list("70 80000000"),
        Count.class,
        "uint 2147483648 does not fit in a Java int at Count.value (offset 3)");
    assertUnreadable(
        list("54 ff"),
        Count.class,
        "Expected uint but found int -1, which does not fit at Count.value (offset 3)");
    assertUnreadable(
        "73 0001f600", char.class, "U+1F600 does not fit in a Java char; use CodePoint (offset 0)");
    assertUnreadable(
        "74 3092d687", BigInteger.class, "Expected an integer but found 123.4567 (offset 0)");
    assertUnreadable(
        "74 7c000000", BigDecimal.class, "Expected a finite number but found NaN (offset 0)");
    assertUnreadable("40", int.class, "Expected int but found null (offset 0)");
  }

  @Test
  void integersOfAnyTypeAreReadUnlessStrict() {
    assertReads(list("55 07"), new Count(7));
    assertReads("52 07", 7.0);
    assertReads("52 07", BigDecimal.valueOf(7));
    assertUnreadable(
        Checks.STRICT,
        list("55 07"),
        Count.class,
        "Expected uint but found long at Count.value (offset 3)");
  }
}
