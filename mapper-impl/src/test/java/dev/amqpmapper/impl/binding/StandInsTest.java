package dev.amqpmapper.impl.binding;

import static dev.amqpmapper.impl.Checks.MAPPER;
import static dev.amqpmapper.impl.Checks.STRICT;
import static dev.amqpmapper.impl.Checks.assertReads;
import static dev.amqpmapper.impl.Checks.assertUnreadable;
import static dev.amqpmapper.impl.Spelling.array;
import static dev.amqpmapper.impl.Spelling.list;
import static dev.amqpmapper.impl.Spelling.str;
import static dev.amqpmapper.impl.Spelling.sym;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.value.AmqpType;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The scalars that peers send in place of those that a class declares. */
class StandInsTest {
  private static final String ID = "00000000-0000-0001-0000-00000000000a";

  /** Spells a value that is given in hexadecimal, or as text in quotes. */
  private static String spelt(String value) {
    return value.startsWith("\"") ? str(value.replace("\"", "")) : value;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          long                              | 82 4008000000000000     | 3
          long                              | 82 c3e0000000000000     | -9223372036854775808
          int                               | 82 8000000000000000     | 0
          byte                              | 72 c3000000             | -128
          short                             | 74 3200001e             | 3
          dev.amqpmapper.value.UnsignedLong | 82 43efffffffffffff     | 18446744073709549568
          double                            | 72 3fc00000             | 1.5
          double                            | 74 3200000f             | 1.5
          float                             | 82 3ff8000000000000     | 1.5
          java.math.BigDecimal              | 82 4033e66666666666     | 19.9
          java.math.BigDecimal              | 82 4059000000000000     | 100
          java.math.BigDecimal              | 82 44c52d02c7e14af6     | 2E+23
          java.math.BigDecimal              | 82 0000000000000001     | 5E-324
          java.math.BigDecimal              | 82 8000000000000000     | 0
          java.math.BigDecimal              | 72 3dcccccd             | 0.1
          java.math.BigDecimal              | "19.90"                 | 19.90
          java.math.BigDecimal              | "-.5e-6175"             | -5E-6176
          java.math.BigInteger              | 82 43f0000000000000     | 18446744073709551616
          java.math.BigInteger              | "12.0"                  | 12
          java.math.BigInteger              | "1e+21"                 | 1000000000000000000000
          java.math.BigInteger              | "-1234567890123456789012345678901234567890" | -1234567890123456789012345678901234567890
          java.time.OffsetDateTime          | 83 0000000000000001     | 1970-01-01T00:00:00.001Z
          java.time.ZonedDateTime           | 83 0000000000000001     | 1970-01-01T00:00:00.001Z
          java.util.UUID                    | "00000000-0000-0001-0000-00000000000A" | 00000000-0000-0001-0000-00000000000a
          """)
  void aStandInIsReadUnlessStrict(Class<?> type, String value, String expected) {
    byte[] input = bytes(spelt(value));
    assertThat((Object) MAPPER.read(input, type)).hasToString(expected);
    assertThatThrownBy(() -> STRICT.read(input, type))
        .isInstanceOf(DecodeException.class)
        .hasMessageMatching("Expected \\w+ but found \\w+ \\(offset 0\\)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-01-02T02:04:05.5Z",
        "2026-01-02t02:04:05.500z",
        "2026-01-02T03:04:05.5000000+01:00",
        "2026-01-02 03:04:05.500000+01:00",
        "2026-01-02T03:34:05.500+0130",
        "2026-01-02T01:04:05,5-01",
        "2026-01-02T03:04:05.5+01:00[Europe/Paris]"
      })
  @SuppressWarnings("JavaUtilDate")
  void aTimeWithAZoneIsAnInstant(String text) {
    Instant time = Instant.ofEpochMilli(1_767_319_445_500L);
    assertReads(str(text), time);
    assertReads(sym(text), Date.from(time));
    assertUnreadable(
        STRICT, str(text), Instant.class, "Expected timestamp but found string (offset 0)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          long                              | 82 400c000000000000 | Expected long but found double 3.5, which does not fit
          long                              | 82 43e0000000000000 | Expected long but found double 9.223372036854776E18, which does not fit
          int                               | 72 7fc00000         | Expected int but found float NaN, which does not fit
          int                               | 72 3dcccccd         | Expected int but found float 0.1, which does not fit
          byte                              | 72 43000000         | Expected byte but found float 128.0, which does not fit
          dev.amqpmapper.value.UnsignedLong | 72 bf800000         | Expected ulong but found float -1.0, which does not fit
          double                            | 74 32000001         | Expected double but found decimal32 0.1, which does not fit
          float                             | 82 3fb999999999999a | Expected float but found double 0.1, which does not fit
          java.math.BigDecimal              | 82 7ff0000000000000 | Expected a finite number but found Infinity
          java.math.BigDecimal              | "1,5"               | Expected a decimal number but found "1,5"
          java.math.BigDecimal              | "1e6177"            | The exponent of "1e6177" is beyond 6176
          java.math.BigInteger              | "1.5"               | Expected an integer but found "1.5"
          java.math.BigInteger              | "1e-9"              | Expected an integer but found "1e-9"
          java.math.BigInteger              | "1e34"              | Expected an integer of up to 34 digits but found "1e34"
          java.math.BigInteger              | 82 7e37e43c8800759c | Expected an integer of up to 34 digits but found 1.0E300
          java.time.Instant                 | "2026-01-02T03:04"  | "2026-01-02T03:04" is not a valid ISO 8601 time with a zone
          java.time.Instant                 | "2026-02-30T03:04Z" | "2026-02-30T03:04Z" is not a valid ISO 8601 time with a zone
          java.time.Instant                 | 55 01               | Expected timestamp but found long
          java.util.Date                    | "2026-01-02T03:04:05.0001Z" | 2026-01-02T03:04:05.000100Z is not a valid time in whole milliseconds
          java.time.LocalDateTime           | 83 0000000000000001 | Expected string but found timestamp
          java.util.UUID                    | "1-2-3-4-5"         | "1-2-3-4-5" is not a valid UUID
          """)
  void nothingIsRoundedOrGuessed(Class<?> type, String value, String reason) {
    assertUnreadable(spelt(value), type, reason + " (offset 0)");
  }

  @Test
  void standInsAreReadInFieldsAndElementsOfAnyDeclaredType() {
    @AmqpComposite
    record Event(
        @AmqpField(type = AmqpType.TIMESTAMP) long millis,
        @AmqpField(type = AmqpType.STRING) Instant at,
        @AmqpField(type = AmqpType.STRING) UUID id,
        int[] counts,
        List<BigDecimal> prices,
        UUID[] others,
        int last) {}
    UUID id = UUID.fromString(ID);
    assertReads(
        list(
            str("1970-01-01T00:00:01Z"),
            "83 0000000000000002",
            "98" + ID,
            array("72", "3f800000", "40000000"),
            list(str("1.50"), "72 3f000000", "5403"),
            array("a1", "24'" + ID + "'"),
            "5407"),
        new Event(
            1000,
            Instant.ofEpochMilli(2),
            id,
            new int[] {1, 2},
            List.of(new BigDecimal("1.50"), new BigDecimal("0.5"), new BigDecimal("3")),
            new UUID[] {id},
            7));
  }

  @Test
  void anErrorSaysWhatWouldReadTheValue() {
    assertUnreadable(
        "83 0000000000000001",
        long.class,
        "Expected long but found timestamp; @AmqpField(type = TIMESTAMP) reads it as milliseconds (offset 0)");
    assertUnreadable(
        "00" + sym("com.microsoft:datetime-offset") + "5501",
        Instant.class,
        "Expected timestamp but found descriptor com.microsoft:datetime-offset; azureTypes(true) reads it as OffsetDateTime (offset 0)");
    assertUnreadable(
        "00" + sym("shop:money") + "5501",
        BigDecimal.class,
        "Expected decimal128 but found descriptor shop:money; a class with @AmqpRestricted(descriptor = \"shop:money\") would read it (offset 0)");
  }
}
