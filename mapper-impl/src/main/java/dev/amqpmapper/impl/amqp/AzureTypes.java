package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.ConvertedCodec;
import dev.amqpmapper.impl.binding.ScalarCodec;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.AmqpType;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The described types that Azure Service Bus and Event Hubs use for .NET's DateTimeOffset, TimeSpan
 * and Uri.
 */
final class AzureTypes {
  static final List<Class<?>> CLASSES = List.of(OffsetDateTime.class, Duration.class, URI.class);

  private static final long NANOS_PER_TICK = 100;
  private static final long TICKS_PER_SECOND = 10_000_000;

  /** From 0001-01-01, where .NET's ticks start, to 1970-01-01. */
  private static final long EPOCH_SECONDS = 62_135_596_800L;

  /** The end of the year 9999. */
  private static final long MAX_DATE_TICKS = 3_155_378_975_999_999_999L;

  private AzureTypes() {}

  static @Nullable Codec<AmqpWriter, AmqpReader> of(AmqpScalars scalars, Class<?> raw) {
    Shape ticks = Shape.of(AmqpType.LONG);
    if (raw == OffsetDateTime.class) {
      return described(
          "datetime-offset", Codec.of(ticks, AzureTypes::writeDateTime, AzureTypes::readDateTime));
    } else if (raw == Duration.class) {
      return described(
          "timespan", Codec.of(ticks, AzureTypes::writeDuration, AzureTypes::readDuration));
    } else if (raw == URI.class) {
      var string = new ScalarCodec<>(scalars, AmqpType.STRING);
      return described(
          "uri", ConvertedCodec.of(scalars.format(), string, "URI", URI::toString, URI::create));
    }
    return null;
  }

  private static Codec<AmqpWriter, AmqpReader> described(
      String name, Codec<AmqpWriter, AmqpReader> content) {
    return DescribedFrame.around(Mark.of(Descriptor.of("com.microsoft:" + name)), content);
  }

  private static void writeDateTime(AmqpWriter out, OffsetDateTime value) {
    long ticks = ticks(value.toEpochSecond() + EPOCH_SECONDS, value.getNano(), value);
    if (ticks < 0 || ticks > MAX_DATE_TICKS) {
      throw new EncodeException(value + " is outside the years 1 to 9999");
    }
    out.writeLong(ticks);
  }

  private static OffsetDateTime readDateTime(AmqpReader in) {
    long offset = in.offset();
    long ticks = in.readLong();
    if (ticks < 0 || ticks > MAX_DATE_TICKS) {
      throw new DecodeException(ticks + " ticks is outside the years 1 to 9999", offset);
    }
    return Instant.ofEpochSecond(-EPOCH_SECONDS).plus(duration(ticks)).atOffset(ZoneOffset.UTC);
  }

  @SuppressWarnings("JavaDurationGetSecondsToToSeconds") // The seconds that go with getNano.
  private static void writeDuration(AmqpWriter out, Duration value) {
    out.writeLong(ticks(value.getSeconds(), value.getNano(), value));
  }

  private static Duration readDuration(AmqpReader in) {
    return duration(in.readLong());
  }

  private static Duration duration(long ticks) {
    return Duration.ofSeconds(ticks / TICKS_PER_SECOND, ticks % TICKS_PER_SECOND * NANOS_PER_TICK);
  }

  private static long ticks(long seconds, int nanos, Object value) {
    if (nanos % NANOS_PER_TICK != 0) {
      throw new EncodeException(value + " is finer than a tick of 100 ns; truncate it first");
    }
    // Near the lower end the whole seconds alone overflow, though the sum does not.
    BigInteger ticks =
        BigInteger.valueOf(seconds)
            .multiply(BigInteger.valueOf(TICKS_PER_SECOND))
            .add(BigInteger.valueOf(nanos / NANOS_PER_TICK));
    if (ticks.bitLength() >= Long.SIZE) {
      throw new EncodeException(value + " does not fit in 64 bits of ticks");
    }
    return ticks.longValue();
  }
}
