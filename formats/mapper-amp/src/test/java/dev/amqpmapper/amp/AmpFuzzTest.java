package dev.amqpmapper.amp;

import static dev.amqpmapper.amp.Checks.MAPPER;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpUnknownFields;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.UnsignedLong;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Any input gives a value or a {@link DecodeException}, and all ways of reading it agree. */
class AmpFuzzTest {
  sealed interface Shape {}

  record A(float x, Shape y) implements Shape {}

  @AmqpRestricted
  record B(BigDecimal value) implements Shape {}

  record Rich(
      Shape a,
      List<Rich> b,
      Map<Integer, Boolean> c,
      Set<List<String>> d,
      Optional<AmpDecimal> e,
      OffsetDateTime f,
      BigInteger g,
      UnsignedLong h,
      Binary i,
      double j,
      @AmqpUnknownFields Map<Object, Object> rest) {
    Rich {
      // ISO text may have nanoseconds, which a DateTime cuts when it is written.
      f = f == null ? null : f.truncatedTo(ChronoUnit.MICROS);
    }
  }

  static Stream<byte[]> readsAgree() {
    var leaf =
        new Rich(
            new B(new BigDecimal("1.5E+9")),
            null,
            null,
            null,
            Optional.empty(),
            null,
            null,
            null,
            null,
            0,
            Map.of());
    return Stream.of(
        MAPPER.write(
            new Rich(
                new A(1, null),
                List.of(leaf),
                Map.of(-3, true),
                Set.of(List.of("é", "")),
                Optional.of(AmpDecimal.of("-sNaN")),
                OffsetDateTime.parse("2012-01-23T12:34:56.054321-01:23"),
                BigInteger.TEN.pow(30),
                UnsignedLong.ofBits(-1),
                Binary.of((byte) 1),
                1e-7,
                Map.of("z", "1"))),
        Checks.box("f", "0001-01-01T00:00:00.000000+23:59"),
        Checks.box("e", "10E+999999998", "j", "-inf"));
  }

  @MethodSource
  @FuzzTest(maxDuration = "10m")
  void readsAgree(byte[] input) {
    for (Class<?> type : List.of(Object.class, Rich.class)) {
      Object value = attempt(() -> MAPPER.read(input, type));
      if (!(value instanceof DecodeException)) {
        assertThat((Object) MAPPER.read(new Trickle(input), type)).isEqualTo(value);
        assertThat(attempt(() -> skip(AmpReader.of(input)))).isEqualTo((long) input.length);
        rewrite(value, type);
      }
    }
    assertThat(attempt(() -> skip(AmpReader.of(new Trickle(input)))).toString())
        .isEqualTo(attempt(() -> skip(AmpReader.of(input))).toString());
  }

  private static void rewrite(Object value, Class<?> type) {
    try {
      assertThat((Object) MAPPER.read(MAPPER.write(value), type)).isEqualTo(value);
    } catch (EncodeException e) {
      // A huge offset can put the instant in year 0 or 10000, ISO text may have seconds in its
      // offset, and absent numbers come back as zeros.
      assertThat(e.reason())
          .containsAnyOf(
              "is outside the years 1 to 9999",
              "is not in whole minutes",
              "A value has at most 65535 bytes");
    }
  }

  private static long skip(AmpReader reader) {
    reader.skipValue();
    return reader.offset();
  }

  private static Object attempt(Supplier<Object> read) {
    try {
      return read.get();
    } catch (DecodeException e) {
      // The mapper wraps what a codec throws, which would hide a fault of our own.
      if (e.getCause() != null && !e.reason().matches("(?s).*(is not a valid|The exponent of).*")) {
        throw e;
      }
      return e;
    }
  }
}
