package dev.amqpmapper.impl.rules;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.bytes.NumberText;
import dev.amqpmapper.impl.generation.Wire;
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
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Maps the Java types that are one scalar onto a format's few. A new one goes here. */
final class ScalarMappings<W, R> {
  private static final String MILLIS = "time in whole milliseconds";

  private final ScalarRules<W, R> rules;
  private final Wire<W, R> wire;
  private final NumberText numbers;

  ScalarMappings(ScalarRules<W, R> rules, Wire<W, R> wire, NumberText numbers) {
    this.rules = rules;
    this.wire = wire;
    this.numbers = numbers;
  }

  static ModelException cannotHold(JavaType type, AmqpType hint) {
    return new ModelException(
        type.toString(), "it cannot hold " + hint, "Change the Java type or the wire type");
  }

  /** Returns the mapping of a type, as {@code hint} if that is given; null if there is none. */
  @Nullable Mapping<W, R> of(JavaType type, @Nullable AmqpType hint) {
    Class<?> raw = type.unboxed();
    if (hint == null) {
      Mapping<W, R> own = rules.own(raw);
      return own != null ? own : natural(raw);
    }
    if (hint.isInteger()) {
      return IntegerMappings.of(raw, hint, rules.integer(hint), wire);
    }
    if (hint == AmqpType.TIMESTAMP && raw == long.class) {
      return rules
          .instant()
          .<Long, Instant>carrying(wire, MILLIS, Instant::ofEpochMilli, ScalarMappings::millis);
    } else if (hint == AmqpType.CHAR && raw == int.class) {
      return character(Integer.class, value -> value, value -> value);
    } else if (hint == AmqpType.STRING && TextForms.parser(raw) != null) {
      return text(raw);
    }
    return suits(hint, raw) ? of(type, null) : null;
  }

  /** Returns whether a hint is one that AMQP takes for a class, and that changes nothing here. */
  private static boolean suits(AmqpType hint, Class<?> raw) {
    return switch (hint) {
      case BOOLEAN -> raw == boolean.class;
      case FLOAT -> raw == float.class || raw == double.class;
      case DOUBLE -> raw == double.class;
      case DECIMAL32, DECIMAL64, DECIMAL128 -> raw == BigDecimal.class || raw == BigInteger.class;
      case CHAR -> raw == char.class || raw == CodePoint.class;
      case TIMESTAMP -> raw == Instant.class || raw == Date.class;
      case UUID -> raw == UUID.class;
      case BINARY -> raw == byte[].class || raw == Binary.class || raw == ByteBuffer.class;
      case STRING, SYMBOL -> raw == String.class || raw == Symbol.class;
      default -> false;
    };
  }

  @SuppressWarnings("JavaUtilDate")
  private @Nullable Mapping<W, R> natural(Class<?> raw) {
    IntegerRange range = IntegerRange.heldBy(raw);
    if (range != null) {
      return IntegerMappings.of(raw, range.type(), rules.integer(range.type()), wire);
    }
    // By name, so that only the classes in use get loaded.
    return switch (raw.getName().replace(Symbol.class.getPackageName(), "")) {
      case "boolean" -> rules.bool().as(raw);
      case "double" -> rules.float64().as(raw);
      case "float" -> float32().as(raw);
      case "java.lang.String" -> rules.string();
      case ".Symbol" ->
          rules.string().<Symbol, String>carrying(wire, "Symbol", Symbol::toString, Symbol::of);
      case "char" -> character(Character.class, value -> (int) value, ScalarMappings::bmpChar);
      case ".CodePoint" -> character(CodePoint.class, CodePoint::value, CodePoint::of);
      case "[B" -> rules.binary();
      case ".Binary" ->
          rules.binary().<Binary, byte[]>carrying(wire, "Binary", Binary::toByteArray, Binary::of);
      case "java.nio.ByteBuffer" ->
          rules
              .binary()
              .<ByteBuffer, byte[]>carrying(
                  wire, "ByteBuffer", ScalarMappings::remaining, ByteBuffer::wrap);
      case "java.time.Instant" -> rules.instant();
      case "java.util.Date" ->
          rules
              .instant()
              .<Date, Instant>carrying(
                  wire,
                  MILLIS,
                  date -> Instant.ofEpochMilli(date.getTime()),
                  time -> new Date(millis(time)));
      case "java.math.BigInteger" ->
          this.<BigInteger>number(numbers::format, numbers::parseInteger);
      case "java.math.BigDecimal" ->
          this.<BigDecimal>number(numbers::format, numbers::parseDecimal);
      default -> text(raw);
    };
  }

  private ScalarRules.Bits<W, R> float32() {
    ScalarRules.Bits<W, R> own = rules.float32();
    if (own != null) {
      return own;
    }
    ScalarRules.Bits<W, R> wide = rules.float64();
    return new ScalarRules.Bits<>(
        wide.shape(),
        (out, bits) ->
            wide.writer().accept(out, Double.doubleToRawLongBits(Float.intBitsToFloat((int) bits))),
        in -> {
          long offset = wire.offset(in);
          double value = Double.longBitsToDouble(wide.reader().applyAsLong(in));
          if ((float) value != value && !Double.isNaN(value)) {
            throw new DecodeException(value + " does not fit in a Java float", offset);
          }
          return Float.floatToRawIntBits((float) value);
        });
  }

  private @Nullable Mapping<W, R> text(Class<?> raw) {
    Function<String, Object> parser = TextForms.parser(raw);
    return parser == null
        ? null
        : rules
            .string()
            .<Object, String>carrying(
                wire, raw.getSimpleName(), value -> raw.cast(value).toString(), parser);
  }

  private <T> Mapping<W, R> number(Function<T, String> format, BiFunction<String, Long, T> parse) {
    Mapping<W, R> string = rules.string();
    return Mapping.of(
        string.shape(),
        (W out, T value) -> string.codec().write(out, format.apply(value)),
        in -> {
          long offset = wire.offset(in);
          return parse.apply((String) requireNonNull(string.codec().read(in)), offset);
        });
  }

  private <T> Mapping<W, R> character(
      Class<T> type, Function<T, Integer> toCodePoint, IntFunction<T> fromCodePoint) {
    return rules
        .string()
        .<Object, String>carrying(
            wire,
            "character",
            value -> {
              int codePoint = toCodePoint.apply(type.cast(value));
              if (!Utf8.isScalarValue(codePoint)) {
                throw new EncodeException(Utf8.notACharacter(codePoint));
              }
              return Character.toString(codePoint);
            },
            text -> {
              if (text.codePointCount(0, text.length()) != 1) {
                throw new IllegalArgumentException("Not one code point");
              }
              return fromCodePoint.apply(text.codePointAt(0));
            });
  }

  private static Character bmpChar(int codePoint) {
    if (!Character.isBmpCodePoint(codePoint)) {
      throw new IllegalArgumentException("It does not fit in a Java char; use CodePoint");
    }
    return (char) codePoint;
  }

  private static long millis(Instant time) {
    if (!time.truncatedTo(ChronoUnit.MILLIS).equals(time)) {
      throw new IllegalArgumentException("Finer than a millisecond");
    }
    return time.toEpochMilli();
  }

  private static byte[] remaining(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(buffer.position(), bytes);
    return bytes;
  }
}
