package dev.amqpmapper.impl.amqp;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.ConvertedCodec;
import dev.amqpmapper.impl.binding.ScalarCodec;
import dev.amqpmapper.impl.model.TextForms;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Described;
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

  private static final Descriptor DATE_TIME = Descriptor.of("com.microsoft:datetime-offset");
  private static final Descriptor TIME_SPAN = Descriptor.of("com.microsoft:timespan");
  private static final Descriptor URI_TEXT = Descriptor.of("com.microsoft:uri");

  private static final long NANOS_PER_TICK = 100;
  private static final long TICKS_PER_SECOND = 10_000_000;

  /** From 0001-01-01, where .NET's ticks start, to 1970-01-01. */
  private static final long EPOCH_SECONDS = 62_135_596_800L;

  /** The end of the year 9999. */
  private static final long MAX_DATE_TICKS = 3_155_378_975_999_999_999L;

  private AzureTypes() {}

  /** Returns the codec of a class, or null if it is none of these. */
  static @Nullable Codec<AmqpWriter, AmqpReader> of(AmqpScalars scalars, Class<?> raw) {
    if (!CLASSES.contains(raw)) {
      return null;
    }
    Codec<AmqpWriter, AmqpReader> text =
        ConvertedCodec.of(
            scalars.format(),
            new ScalarCodec<>(scalars, AmqpType.STRING),
            raw.getSimpleName(),
            Object::toString,
            requireNonNull(TextForms.parser(raw)));
    Shape ticks = Shape.of(AmqpType.LONG);
    Codec<AmqpWriter, AmqpReader> described =
        raw == URI.class
            ? described(URI_TEXT, text)
            : raw == Duration.class
                ? described(
                    TIME_SPAN, Codec.of(ticks, AzureTypes::writeDuration, AzureTypes::readDuration))
                : described(
                    DATE_TIME,
                    Codec.of(ticks, AzureTypes::writeDateTime, AzureTypes::readDateTime));
    return new OrText(described, text);
  }

  private static Codec<AmqpWriter, AmqpReader> described(
      Descriptor descriptor, Codec<AmqpWriter, AmqpReader> content) {
    return DescribedFrame.around(Mark.of(descriptor), content);
  }

  /**
   * Returns such a codec for untyped reads. Unless strict, it leaves a value that Java has no
   * object for, such as a URI with a space, as a {@link Described}.
   */
  static Codec<AmqpWriter, AmqpReader> untyped(Codec<AmqpWriter, AmqpReader> codec) {
    return Codec.of(
        codec.shape(), codec::write, in -> in.isStrict() ? codec.read(in) : readOrLeave(codec, in));
  }

  private static @Nullable Object readOrLeave(Codec<AmqpWriter, AmqpReader> codec, AmqpReader in) {
    Object value;
    try {
      value = codec.read(in.fork());
    } catch (DecodeException e) {
      return in.readValue();
    }
    in.skipValue();
    return value;
  }

  /** Returns the class that a descriptor stands for, or null if it is none of these. */
  static @Nullable Class<?> classOf(@Nullable Object descriptor) {
    if (DATE_TIME.value().equals(descriptor)) {
      return OffsetDateTime.class;
    } else if (TIME_SPAN.value().equals(descriptor)) {
      return Duration.class;
    }
    return URI_TEXT.value().equals(descriptor) ? URI.class : null;
  }

  /** Reads a whole uri as its text, which Java's {@link URI} may not accept. */
  static String readUriText(AmqpReader in) {
    in.beginDescribed(URI_TEXT);
    String text = in.readString();
    in.endDescribed();
    return text;
  }

  /** Reads a whole datetime-offset. */
  static Instant readInstant(AmqpReader in) {
    in.beginDescribed(DATE_TIME);
    Instant time = readDateTime(in).toInstant();
    in.endDescribed();
    return time;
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
    // A negative duration counts its nanoseconds upwards, but is cut towards zero like any other.
    long nanos = value.getNano() + (value.isNegative() ? NANOS_PER_TICK - 1 : 0);
    out.writeLong(ticks(value.getSeconds(), nanos, value));
  }

  private static Duration readDuration(AmqpReader in) {
    return duration(in.readLong());
  }

  private static Duration duration(long ticks) {
    return Duration.ofSeconds(ticks / TICKS_PER_SECOND, ticks % TICKS_PER_SECOND * NANOS_PER_TICK);
  }

  /** Cuts what is finer than a tick, as the clock's own readings are. */
  private static long ticks(long seconds, long nanos, Object value) {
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

  /** Unless strict, also reads the plain string that a mapper without these types writes. */
  private record OrText(Codec<AmqpWriter, AmqpReader> described, Codec<AmqpWriter, AmqpReader> text)
      implements Codec<AmqpWriter, AmqpReader> {
    @Override
    public Codec<AmqpWriter, AmqpReader> usual() {
      return described;
    }

    @Override
    public Object shape() {
      return described.shape();
    }

    @Override
    public void write(AmqpWriter out, Object value) {
      described.write(out, value);
    }

    @Override
    public @Nullable Object read(AmqpReader in) {
      return (in.peek() == AmqpType.STRING && !in.isStrict() ? text : described).read(in);
    }
  }
}
