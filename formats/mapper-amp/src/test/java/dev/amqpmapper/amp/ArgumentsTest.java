package dev.amqpmapper.amp;

import static dev.amqpmapper.amp.Checks.MAPPER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.value.UnsignedLong;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
  private static <T> T read(Class<T> type, String text) {
    return Checks.readValue(MAPPER.codec(type), text.getBytes(UTF_8));
  }

  private static <T> String write(Class<T> type, T value) {
    return new String(Checks.writeValue(MAPPER.codec(type), value), UTF_8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int | 2147483648 | 2147483648 does not fit in int
          long | -9223372036854775809 | -9223372036854775809 does not fit in long
          short | 32768 | 32768 does not fit in short
          dev.amqpmapper.value.UnsignedLong | -1 | -1 does not fit in ulong
          int | '' | Expected an integer but found ""
          int | 1.5 | Expected an integer but found "1.5"
          long | 1e19 | 10000000000000000000 does not fit in long
          java.math.BigInteger | 1e999999999 | Expected an integer of up to 34 digits but found "1e999999999"
          int | 1_0 | Expected an integer but found "1_0"
          int | ٣ | Expected an integer but found "Ù£"
          double | 1.5d | Expected a float but found "1.5d"
          double | 0x1p3 | Expected a float but found "0x1p3"
          double | . | Expected a float but found "."
          double | 1e999 | "1e999" is outside the range of a double
          double | 1e-999 | "1e-999" is outside the range of a double
          float | 0.1 | 0.1 does not fit in a Java float
          java.math.BigDecimal | -sNaN | Expected a finite number but found -sNaN
          java.math.BigDecimal | 1E+1000000000 | The exponent of "1E+1000000000" has more than 9 digits
          java.math.BigDecimal | 1E-99999999999 | The exponent of "1E-99999999999" has more than 9 digits
          """)
  void badValuesSayWhatWasFound(Class<?> type, String text, String reason) {
    assertThatThrownBy(() -> read(type, text))
        .isInstanceOf(DecodeException.class)
        .hasMessage(reason + " (offset 3)");
  }

  @Test
  void theSpecificationsExamplesMeanWhatPythonSays() {
    assertThat(read(BigDecimal.class, "1E+2")).isEqualByComparingTo("100").hasScaleOf(-2);
    assertThat(read(BigDecimal.class, "1.5E+2")).isEqualByComparingTo("150").hasScaleOf(-1);
    assertThat(read(double.class, "10.")).isEqualTo(10.0);
    assertThat(read(double.class, "-123.40000000000001")).isEqualTo(-123.4);
  }

  @Test
  void theShortestFloatMayBeTheFartherOne() {
    assertThat(write(double.class, 0x1p-44)).isEqualTo("5.684341886080802e-14");
    assertThat(write(float.class, 0.1f)).isEqualTo("0.10000000149011612");
  }

  @Test
  @Tag("debian")
  void floatsAreSpeltAsPythonSpellsThem(@TempDir Path folder) throws Exception {
    var random = new SplittableRandom(1);
    List<Double> values = new ArrayList<>();
    IntStream.rangeClosed(-1074, 1023).forEach(exponent -> values.add(Math.scalb(1.0, exponent)));
    random.longs(10_000).forEach(bits -> values.add(Double.longBitsToDouble(bits)));
    random
        .longs(10_000, 1, 100_000)
        .forEach(digits -> values.add(Double.valueOf(digits + "e" + (digits % 60 - 30))));
    Path input =
        Files.write(folder.resolve("floats"), values.stream().map(Double::toHexString).toList());
    Process python =
        new ProcessBuilder(
                "/usr/bin/python3",
                "-c",
                "import sys\nfor line in sys.stdin: print(float.fromhex(line))")
            .redirectInput(input.toFile())
            .start();
    assertThat(values.stream().map(value -> write(Double.class, value)).toList())
        .isEqualTo(python.inputReader().lines().toList());
  }

  @Test
  void digitsAreLimitedBothWays() {
    assertThat(read(BigInteger.class, "9".repeat(4300))).hasToString("9".repeat(4300));
    assertThatThrownBy(() -> read(BigInteger.class, "9".repeat(4301)))
        .hasMessage("The number has more than 4300 digits (maxDigits) (offset 3)");
    record Big(BigInteger n) {}
    var big = new Big(BigInteger.TEN.pow(4300));
    Checks.assertNotWritten(big, "The number has more than 4300 digits (maxDigits) at Big.n");
    AmpMapper roomy = AmpMapper.builder().generatedCode(Generation.ON).maxDigits(4301).build();
    assertThat(roomy.read(roomy.write(big), Big.class)).isEqualTo(big);
  }

  @Test
  void anIntegerTooLongForItsTypeDoesNotBlameTheDigitLimit() {
    String shown = "9".repeat(60) + "...";
    assertThatThrownBy(() -> read(int.class, "9".repeat(4301)))
        .hasMessage(shown + " does not fit in int (offset 3)");
    assertThatThrownBy(() -> read(long.class, "9".repeat(4301)))
        .hasMessage(shown + " does not fit in long (offset 3)");
    assertThatThrownBy(() -> read(UnsignedLong.class, "9".repeat(4301)))
        .hasMessage(shown + " does not fit in ulong (offset 3)");
    assertThat(read(long.class, "0".repeat(4301) + "7")).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({
    "-0.0, -0.0, true, false, false, false, true",
    "+inf, Infinity, false, true, false, false, false",
    "-nan007, -NaN7, false, false, true, false, true",
    "SNAN, sNaN, false, false, true, true, false"
  })
  void specialDecimalsKnowWhatTheyAre(
      String text,
      String usual,
      boolean finite,
      boolean infinite,
      boolean nan,
      boolean signaling,
      boolean negative) {
    AmpDecimal value = read(AmpDecimal.class, text);
    assertThat(write(AmpDecimal.class, value)).isEqualTo(usual);
    assertThat(
            List.of(
                value.isFinite(),
                value.isInfinite(),
                value.isNaN(),
                value.isSignaling(),
                value.isNegative()))
        .containsExactly(finite, infinite, nan, signaling, negative);
  }

  @Test
  void utcIsWrittenWithAMinusAndReadWithEitherSign() {
    assertThat(write(Instant.class, Instant.ofEpochSecond(0, 1_999)))
        .isEqualTo("1970-01-01T00:00:00.000001-00:00");
    assertThat(read(Instant.class, "1970-01-01T00:00:00.000000+00:00")).isEqualTo(Instant.EPOCH);
    assertThat(read(Instant.class, "1970-01-01T00:00:00.000000-00:00")).isEqualTo(Instant.EPOCH);
  }

  @Test
  void anOffsetPastEighteenHoursKeepsTheInstant() {
    assertThat(read(OffsetDateTime.class, "2000-01-01T00:00:00.000000-18:00"))
        .hasToString("2000-01-01T00:00-18:00");
    assertThat(read(OffsetDateTime.class, "2000-01-01T00:00:00.000000-18:01"))
        .hasToString("2000-01-01T18:01Z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0000-01-01T00:00:00.000000+00:00",
        "2001-02-29T00:00:00.000000+00:00",
        "2001-01-01T24:00:00.000000+00:00",
        "2001-01-01T00:00:60.000000+00:00",
        "2001-01-01T00:00:00.000000+24:00",
        "2001-01-01T00:00:00.000000+00:60",
        "2001-01-01T00:00:00"
      })
  void impossibleTimesAreRefused(String text) {
    assertThatThrownBy(() -> read(Instant.class, text))
        .hasMessage('"' + text + "\" is not a valid DateTime (offset 3)");
  }

  @Test
  void wholeFloatsAndOtherFormsOfTimeAreRead() {
    assertThat(read(int.class, "-3.0")).isEqualTo(-3);
    assertThat(read(long.class, "1e+16")).isEqualTo(10_000_000_000_000_000L);
    assertThat(read(Instant.class, "2001-01-01T00:00:00.5Z"))
        .hasToString("2001-01-01T00:00:00.500Z");
    assertThat(read(OffsetDateTime.class, "2001-01-01 00:00:00.000001+01:00"))
        .hasToString("2001-01-01T00:00:00.000001+01:00");
  }

  @Test
  void nanosecondsAreReadButCutOnWrite() {
    var time = OffsetDateTime.parse("2001-01-01T00:00:00.000001999-01:00");
    assertThat(read(OffsetDateTime.class, "2001-01-01T00:00:00.000001999-01")).isEqualTo(time);
    assertThat(write(OffsetDateTime.class, time)).isEqualTo("2001-01-01T00:00:00.000001-01:00");
  }

  @Test
  void timesThatAmpLacksAreNotWritten() {
    assertThatThrownBy(() -> write(Instant.class, Instant.parse("+10000-01-01T00:00:00Z")))
        .hasMessage("+10000-01-01T00:00:00Z is outside the years 1 to 9999");
    assertThatThrownBy(() -> write(Instant.class, Instant.MAX))
        .isInstanceOf(EncodeException.class)
        .hasMessage("+1000000000-12-31T23:59:59.999999999Z is outside the years 1 to 9999");
    assertThatThrownBy(() -> write(Instant.class, Instant.MIN))
        .hasMessage("-1000000000-01-01T00:00:00Z is outside the years 1 to 9999");
    assertThatThrownBy(() -> write(OffsetDateTime.class, OffsetDateTime.parse("0000-12-31T00:00Z")))
        .hasMessage("0000-12-31T00:00Z is outside the years 1 to 9999");
    assertThatThrownBy(
            () -> write(OffsetDateTime.class, OffsetDateTime.parse("2000-01-01T00:00+00:00:30")))
        .hasMessage("The offset of 2000-01-01T00:00+00:00:30 is not in whole minutes");
  }
}
