package dev.amqpmapper.checks.allformats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.Mapper;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Jvm;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Text that stands for a number or a time may fill a whole message. In a 64 MB heap there is no
 * room for many copies of it, and a parser that is not linear would not finish.
 */
@Tag(Generation.ONCE)
class LongTextTest {
  private static final int LENGTH = 10_000_000;

  private static final List<Class<?>> NUMBERS = List.of(BigDecimal.class, BigInteger.class);
  private static final List<Class<?>> OTHERS =
      List.of(
          Instant.class,
          Date.class,
          OffsetDateTime.class,
          ZonedDateTime.class,
          Duration.class,
          Year.class,
          ZoneId.class,
          UUID.class);

  @Test
  void isReadOrRefusedInASmallHeap() throws Exception {
    assertThat(Jvm.runConstrained(LongTextTest.class)).isEqualTo("survived");
  }

  /** AMP is left out, since none of its values is longer than 65,535 bytes. */
  public static void main(String[] args) {
    for (Wire wire : List.of(Wire.AMQP, Wire.MESSAGE_PACK, Wire.DBUS)) {
      Mapper mapper = wire.mapper();
      assertRefused(mapper, text(mapper, "", "9", ""), NUMBERS);
      assertRefused(mapper, text(mapper, "1.", "0", ""), NUMBERS);
      assertRefused(mapper, text(mapper, "1e", "9", ""), NUMBERS);
      assertRefused(mapper, text(mapper, "0.", "0", "1"), List.of(BigInteger.class));
      assertRefused(mapper, mapper.write("1e999999999"), List.of(BigInteger.class));

      assertReads(mapper, text(mapper, "-", "0", "7"), new BigInteger("-7"));
      assertReads(mapper, text(mapper, "-", "0", "7.50"), new BigDecimal("-7.50"));
      assertReads(mapper, text(mapper, "7e-", "0", "2"), new BigDecimal("0.07"));
      assertReads(mapper, text(mapper, "0.", "0", "7e" + (LENGTH + 1)), new BigDecimal("7"));

      // D-Bus does not say that a value is text, so it would take these bytes for a timestamp.
      List<Class<?>> others = wire == Wire.DBUS ? OTHERS.subList(2, OTHERS.size()) : OTHERS;
      assertRefused(mapper, text(mapper, "2026-01-02T03:04:05.", "1", "Z"), others);
      assertRefused(mapper, text(mapper, "PT", "1", "S"), others);
      assertRefused(mapper, text(mapper, "Europe/", "a", ""), others);
    }
    System.out.print("survived");
  }

  private static byte[] text(Mapper mapper, String start, String filling, String end) {
    return mapper.write(start + filling.repeat(LENGTH) + end);
  }

  private static void assertReads(Mapper mapper, byte[] input, Object expected) {
    assertThat((Object) mapper.read(input, expected.getClass())).isEqualTo(expected);
  }

  private static void assertRefused(Mapper mapper, byte[] input, List<Class<?>> types) {
    for (Class<?> type : types) {
      assertThatThrownBy(() -> mapper.read(input, type))
          .isInstanceOfSatisfying(
              DecodeException.class, e -> assertThat(e.getMessage()).hasSizeLessThan(200));
    }
  }
}
