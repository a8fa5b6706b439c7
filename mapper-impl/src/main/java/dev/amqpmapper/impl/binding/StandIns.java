package dev.amqpmapper.impl.binding;

import static dev.amqpmapper.impl.binding.ConvertedCodec.convertAt;
import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.bytes.NumberText;
import dev.amqpmapper.impl.bytes.ShortestDecimal;
import dev.amqpmapper.impl.model.IntegerRange;
import dev.amqpmapper.impl.model.TextForms;
import dev.amqpmapper.impl.model.TimeText;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.value.AmqpType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the scalars that other people's programs send in place of a time, a UUID or a big number,
 * in any format that {@linkplain ScalarRules#standIn can tell} what comes next.
 */
final class StandIns<W, R> {
  /** Up to this many digits a whole double gets no exponent, as in JavaScript. */
  private static final int PLAIN_DIGITS = 21;

  /** Reads the next value, of a type that is known; or returns null and leaves it. */
  private interface Reader<R> {
    @Nullable Object read(R in, AmqpType found);
  }

  private final Wire<W, R> wire;
  private final ScalarRules<W, R> rules;
  private final NumberText numbers;

  StandIns(Wire<W, R> wire, ScalarRules<W, R> rules, NumberText numbers) {
    this.wire = wire;
    this.rules = rules;
    this.numbers = rules.areNative() ? numbers.withinDecimal128() : numbers;
  }

  /** Returns a codec that also reads whatever can stand in for a class that is {@code declared}. */
  Codec<W, R> around(Codec<W, R> codec, Class<?> raw, AmqpType declared) {
    // By name, so that only the classes in use get loaded.
    Reader<R> reader =
        switch (raw.getName()) {
          case "java.time.Instant" -> time(declared, raw, time -> time);
          case "java.util.Date" -> time(declared, raw, Scalars::date);
          case "long" ->
              declared == AmqpType.TIMESTAMP ? time(declared, raw, Scalars::millis) : null;
          case "java.time.OffsetDateTime" ->
              time(declared, raw, time -> time.atOffset(ZoneOffset.UTC));
          case "java.time.ZonedDateTime" ->
              time(declared, raw, time -> time.atZone(ZoneOffset.UTC));
          case "java.util.UUID" -> this::uuid;
          case "java.math.BigDecimal" -> this::decimal;
          case "java.math.BigInteger" -> declared.isInteger() ? null : this::integer;
          default -> null;
        };
    return reader == null ? codec : new Tolerant<>(codec, rules, declared, reader);
  }

  /** A class that is declared as text parses that itself, and so keeps any offset and region. */
  private Reader<R> time(AmqpType declared, Class<?> raw, Function<Instant, Object> fromInstant) {
    String what = raw.getName().startsWith("java.time") ? raw.getSimpleName() : Scalars.MILLIS;
    return (in, found) -> {
      long offset = wire.offset(in);
      Object time;
      if (found == AmqpType.TIMESTAMP) {
        time = rules.read(in, found);
      } else if (isText(found) && declared == AmqpType.TIMESTAMP) {
        time = convertAt(offset, text(in), StandIns::parseInstant, "ISO 8601 time with a zone");
      } else {
        return null;
      }
      return convertAt(offset, (Instant) time, fromInstant, what);
    };
  }

  private static Instant parseInstant(String text) {
    return TimeText.parse(text).toInstant();
  }

  private @Nullable Object uuid(R in, AmqpType found) {
    long offset = wire.offset(in);
    if (isText(found)) {
      return convertAt(offset, text(in), requireNonNull(TextForms.parser(UUID.class)), "UUID");
    }
    return found == AmqpType.UUID ? rules.read(in, found) : null;
  }

  private @Nullable BigDecimal decimal(R in, AmqpType found) {
    long offset = wire.offset(in);
    if (isText(found)) {
      return numbers.parseDecimal(text(in), offset);
    } else if (found != AmqpType.FLOAT && found != AmqpType.DOUBLE) {
      BigInteger integer = integer(in, found);
      return integer == null ? null : new BigDecimal(integer);
    }
    Number value = finite(in, found);
    BigDecimal digits =
        value instanceof Float narrow
            ? ShortestDecimal.of(narrow)
            : ShortestDecimal.of(value.doubleValue());
    boolean plain = digits.scale() < 0 && digits.precision() - digits.scale() <= PLAIN_DIGITS;
    return plain ? digits.setScale(0) : digits;
  }

  private @Nullable BigInteger integer(R in, AmqpType found) {
    long offset = wire.offset(in);
    if (isText(found)) {
      return numbers.parseInteger(text(in), offset);
    } else if (found == AmqpType.FLOAT || found == AmqpType.DOUBLE) {
      Number value = finite(in, found);
      return NumberText.toInteger(new BigDecimal(value.doubleValue()), value, offset);
    }
    return found.isInteger()
        ? IntegerRange.of(found).toBigInteger(rules.readInteger(in, found))
        : null;
  }

  private Number finite(R in, AmqpType found) {
    long offset = wire.offset(in);
    var value = (Number) rules.read(in, found);
    if (!Double.isFinite(value.doubleValue())) {
      throw new DecodeException("Expected a finite number but found " + Excerpt.of(value), offset);
    }
    return value;
  }

  private static boolean isText(AmqpType type) {
    return type == AmqpType.STRING || type == AmqpType.SYMBOL;
  }

  private String text(R in) {
    return (String) rules.read(in, AmqpType.STRING);
  }

  /** The direct path knows only the {@code declared} codec, and so declines every stand-in. */
  private record Tolerant<W, R>(
      Codec<W, R> declared, ScalarRules<W, R> rules, AmqpType type, Reader<R> reader)
      implements Codec<W, R> {
    @Override
    public Codec<W, R> usual() {
      return declared.usual();
    }

    @Override
    public Object shape() {
      return declared.shape();
    }

    @Override
    public void write(W out, Object value) {
      declared.write(out, value);
    }

    @Override
    public @Nullable Object read(R in) {
      AmqpType found = rules.standIn(in, type);
      Object value = found == null ? null : reader.read(in, found);
      return value != null ? value : declared.read(in);
    }
  }
}
