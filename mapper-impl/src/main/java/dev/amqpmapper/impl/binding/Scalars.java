package dev.amqpmapper.impl.binding;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.bytes.NumberText;
import dev.amqpmapper.impl.model.IntegerRange;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.TextForms;
import dev.amqpmapper.internal.bytes.Utf8;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Symbol;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Date;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Maps the Java types that are one scalar onto a format's few. A new one goes here. */
public final class Scalars<W, R> {
  static final String MILLIS = "time in whole milliseconds";

  private final Wire<W, R> wire;
  private final ScalarRules<W, R> rules;
  private final NumberText numbers;
  private final StandIns<W, R> standIns;

  public Scalars(Wire<W, R> wire, ScalarRules<W, R> rules, NumberText numbers) {
    this.wire = wire;
    this.rules = rules;
    this.numbers = numbers;
    this.standIns = new StandIns<>(wire, rules, numbers);
  }

  /** Returns the codec of a type, as {@code hint} if that is given; null if there is none such. */
  public @Nullable Codec<W, R> of(JavaType type, @Nullable AmqpType hint) {
    Class<?> raw = type.unboxed();
    AmqpType target = hint != null ? hint : naturalTypeOf(raw);
    Codec<W, R> codec = exactly(type, hint, target);
    return codec == null || target == null ? codec : standIns.around(codec, raw, target);
  }

  private @Nullable Codec<W, R> exactly(
      JavaType type, @Nullable AmqpType hint, @Nullable AmqpType target) {
    Class<?> raw = type.unboxed();
    Codec<W, R> own = rules.own(raw, hint);
    if (own != null || target == null) {
      return own;
    } else if (target.isInteger()) {
      return IntegerCodec.of(wire, rules, raw, target);
    }
    return switch (target) {
      case BOOLEAN -> raw == boolean.class ? scalar(target) : null;
      case FLOAT -> raw == float.class ? float32() : raw == double.class ? of(type, null) : null;
      case DOUBLE -> raw == double.class ? scalar(target) : null;
      case DECIMAL32, DECIMAL64, DECIMAL128 -> decimal(raw);
      case CHAR -> character(raw);
      case TIMESTAMP -> timestamp(raw);
      case UUID -> raw != UUID.class ? null : has(target) ? scalar(target) : text(raw, target);
      case BINARY -> binary(raw);
      case STRING -> text(raw, target);
      case SYMBOL -> raw == String.class || raw == Symbol.class ? text(raw, target) : null;
      default -> null;
    };
  }

  /** Returns the error for a type that {@link #of} has no codec for. */
  public ModelException cannotHold(JavaType type, @Nullable AmqpType hint) {
    return new ModelException(
        type.toString(),
        "it cannot hold " + (rules.areNative() ? wire.name() + " " : "") + hint,
        "Change the Java type or the wire type");
  }

  private static @Nullable AmqpType naturalTypeOf(Class<?> raw) {
    IntegerRange integer = IntegerRange.heldBy(raw);
    if (integer != null) {
      return integer.type();
    }
    // By name, so that only the classes in use get loaded.
    return switch (raw.getName().replace(Symbol.class.getPackageName(), "")) {
      case "boolean" -> AmqpType.BOOLEAN;
      case "float" -> AmqpType.FLOAT;
      case "double" -> AmqpType.DOUBLE;
      case "java.math.BigDecimal", "java.math.BigInteger" -> AmqpType.DECIMAL128;
      case "char", ".CodePoint" -> AmqpType.CHAR;
      case "java.time.Instant", "java.util.Date" -> AmqpType.TIMESTAMP;
      case "java.util.UUID" -> AmqpType.UUID;
      case "[B", ".Binary", "java.nio.ByteBuffer" -> AmqpType.BINARY;
      case "java.lang.String" -> AmqpType.STRING;
      case ".Symbol" -> AmqpType.SYMBOL;
      default -> TextForms.parser(raw) != null ? AmqpType.STRING : null;
    };
  }

  private boolean has(AmqpType type) {
    return rules.shapeOf(type) != null;
  }

  private Codec<W, R> scalar(AmqpType type) {
    return new ScalarCodec<>(rules, type);
  }

  private <T, U> Codec<W, R> as(
      Codec<W, R> carrier, String what, Function<T, U> toWire, Function<U, ?> fromWire) {
    return ConvertedCodec.of(wire, carrier, what, toWire, fromWire);
  }

  private Codec<W, R> float32() {
    return has(AmqpType.FLOAT)
        ? scalar(AmqpType.FLOAT)
        : as(scalar(AmqpType.DOUBLE), "float", Float::doubleValue, Scalars::exactFloat);
  }

  private static float exactFloat(double value) {
    if ((float) value != value && !Double.isNaN(value)) {
      throw new ConvertedCodec.Refusal(value + " does not fit in a Java float");
    }
    return (float) value;
  }

  /** Returns how to read decimals in a format that writes them as text, or else null. */
  @Nullable NumberText decimalText() {
    return rules.areNative() ? null : numbers;
  }

  private @Nullable Codec<W, R> decimal(Class<?> raw) {
    if (raw != BigDecimal.class && raw != BigInteger.class) {
      return null;
    }
    Codec<W, R> own = rules.own(raw, null);
    if (own != null) {
      return own;
    }
    return raw == BigDecimal.class
        ? this.<BigDecimal>number(numbers::format, numbers::parseDecimal)
        : this.<BigInteger>number(numbers::format, numbers::parseInteger);
  }

  private <T> Codec<W, R> number(Function<T, String> format, BiFunction<String, Long, T> parse) {
    Codec<W, R> string = scalar(AmqpType.STRING);
    return Codec.of(
        string.shape(),
        (W out, T value) -> string.write(out, format.apply(value)),
        in -> {
          long offset = wire.offset(in);
          return parse.apply((String) requireNonNull(string.read(in)), offset);
        });
  }

  private @Nullable Codec<W, R> character(Class<?> raw) {
    if (raw != int.class && raw != char.class && raw != CodePoint.class) {
      return null;
    }
    Codec<W, R> codePoint =
        has(AmqpType.CHAR)
            ? requireNonNull(IntegerCodec.of(wire, rules, int.class, AmqpType.CHAR))
            : this.<Integer, String>as(
                scalar(AmqpType.STRING), "character", Scalars::textOf, Scalars::codePointOf);
    if (raw == char.class) {
      return as(codePoint, "character", (Character value) -> (int) value, Scalars::bmpChar);
    }
    return raw == int.class
        ? codePoint
        : as(codePoint, "character", CodePoint::value, CodePoint::of);
  }

  private static String textOf(int codePoint) {
    if (!Utf8.isScalarValue(codePoint)) {
      throw new EncodeException(Utf8.notACharacter(codePoint));
    }
    return Character.toString(codePoint);
  }

  private static int codePointOf(String text) {
    if (text.codePointCount(0, text.length()) != 1) {
      throw new IllegalArgumentException("Not one code point");
    }
    return text.codePointAt(0);
  }

  private static char bmpChar(int codePoint) {
    if (!Character.isBmpCodePoint(codePoint)) {
      throw new ConvertedCodec.Refusal(
          String.format("U+%X does not fit in a Java char; use CodePoint", codePoint));
    }
    return (char) codePoint;
  }

  @SuppressWarnings("JavaUtilDate")
  private @Nullable Codec<W, R> timestamp(Class<?> raw) {
    Codec<W, R> instant = scalar(AmqpType.TIMESTAMP);
    if (raw == Date.class) {
      return as(
          instant, MILLIS, (Date date) -> Instant.ofEpochMilli(date.getTime()), Scalars::date);
    } else if (raw == long.class) {
      return this.<Long, Instant>as(instant, MILLIS, Instant::ofEpochMilli, Scalars::millis);
    }
    return raw == Instant.class ? instant : null;
  }

  @SuppressWarnings("JavaUtilDate")
  static Date date(Instant time) {
    return new Date(millis(time));
  }

  static long millis(Instant time) {
    if (!time.truncatedTo(ChronoUnit.MILLIS).equals(time)) {
      throw new IllegalArgumentException("Finer than a millisecond");
    }
    return time.toEpochMilli();
  }

  private @Nullable Codec<W, R> binary(Class<?> raw) {
    Codec<W, R> bytes = scalar(AmqpType.BINARY);
    if (raw == Binary.class) {
      return this.<Binary, byte[]>as(bytes, "Binary", Binary::toByteArray, Binary::of);
    } else if (raw == ByteBuffer.class) {
      return this.<ByteBuffer, byte[]>as(bytes, "ByteBuffer", Scalars::remaining, ByteBuffer::wrap);
    }
    return raw == byte[].class ? bytes : null;
  }

  private static byte[] remaining(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(buffer.position(), bytes);
    return bytes;
  }

  /** Returns the codec of a class as text of the wanted type, or as a string if that is lacking. */
  private @Nullable Codec<W, R> text(Class<?> raw, AmqpType wanted) {
    Codec<W, R> text = scalar(has(wanted) ? wanted : AmqpType.STRING);
    if (raw == String.class) {
      return text;
    }
    Function<String, Object> parser = raw == Symbol.class ? Symbol::of : TextForms.parser(raw);
    return parser == null
        ? null
        : as(text, raw.getSimpleName(), value -> raw.cast(value).toString(), parser);
  }
}
