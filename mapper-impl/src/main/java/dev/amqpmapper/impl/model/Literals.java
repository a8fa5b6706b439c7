package dev.amqpmapper.impl.model;

import static java.util.stream.Collectors.joining;

import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Decimal128;
import dev.amqpmapper.value.Decimal32;
import dev.amqpmapper.value.Decimal64;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedByte;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import dev.amqpmapper.value.UnsignedShort;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Collection;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses the text in annotations, a default or the value of a choice, as a Java value. */
public final class Literals {
  private Literals() {}

  /**
   * Returns what gives a field's value when it is null or absent: its default, or else null, zero
   * or an empty optional. Each call gives a value that no other object shares, if it is mutable.
   */
  public static Supplier<@Nullable Object> defaultOf(Property property, Models models) {
    List<String> text = property.defaultText();
    if (text.isEmpty()) {
      Object absent = Optionals.absent(property.type());
      return () -> absent;
    }
    Supplier<@Nullable Object> parsed = () -> parseAll(text, property.type(), models);
    Object value;
    try {
      value = parsed.get();
    } catch (ModelException e) {
      throw e;
    } catch (RuntimeException e) {
      String quoted = text.stream().map(Excerpt::of).collect(joining(", "));
      throw new ModelException(
          property.toString(),
          "the default " + quoted + " is not a value of " + property.type(),
          "Correct or remove defaultValue",
          e);
    }
    JavaType content = Optionals.contentOf(property.type());
    boolean mutable =
        content.isSequence()
            || content.is(Date.class)
            || content.is(ByteBuffer.class)
            || isWrapper(content, models)
            || models.conversionOf(content) != null;
    return mutable ? parsed : () -> value;
  }

  private static Object parseAll(List<String> text, JavaType type, Models models) {
    Optionals optional = Optionals.of(type);
    if (optional != null) {
      return optional.wrap(parseAll(text, Optionals.contentOf(type), models));
    }
    boolean several = type.isSequence() && type.raw() != byte[].class && !isWrapper(type, models);
    Conversion conversion = models.conversionOf(type);
    conversion =
        conversion == null && several ? CopiedContainers.of(type, models.access()) : conversion;
    if (conversion != null) {
      return conversion.fromWire().apply(parseAll(text, conversion.carrier(), models));
    } else if (several) {
      Collection<@Nullable Object> values =
          Containers.collections(type, models.access()).apply(text.size());
      for (String item : text) {
        values.add(parseAll(List.of(item), type.element(), models));
      }
      return type.raw().isArray() ? Containers.toArray(values, type.element().raw()) : values;
    }
    if (isWrapper(type, models)) {
      ClassModel model = models.of(type);
      return wrap(model, parseAll(text, model.properties().get(0).type(), models));
    }
    if (text.size() != 1) {
      throw new IllegalArgumentException("Only a collection has several values");
    }
    return type.raw().isEnum()
        ? models.enumOf(type.raw()).parse(text.get(0))
        : parse(text.get(0), type.boxed());
  }

  private static boolean isWrapper(JavaType type, Models models) {
    return !type.raw().isEnum()
        && models.annotations().of(type.raw(), AmqpRestricted.class) != null;
  }

  private static Object wrap(ClassModel model, Object content) {
    try {
      return new Assembler(model.assembly(List.of(model.restrictedField())), 1)
          .create(new Object[] {content});
    } catch (Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** Parses one value of a class that is not primitive, or throws some {@link RuntimeException}. */
  public static Object parse(String text, Class<?> type) {
    if (type.isEnum()) {
      return Models.standard().enumOf(type).parse(text);
    }
    Function<String, Object> parser = TextForms.parser(type);
    if (parser != null) {
      return parser.apply(text);
    }
    return switch (type.getName().replace(Symbol.class.getPackageName() + ".", "")) {
      case "java.lang.String" -> text;
      case "java.lang.Boolean" -> parseBoolean(text);
      case "java.lang.Byte" -> integer(text).byteValueExact();
      case "java.lang.Short" -> integer(text).shortValueExact();
      case "java.lang.Integer" -> integer(text).intValueExact();
      case "java.lang.Long" -> integer(text).longValueExact();
      case "java.lang.Float" -> requireInRange(text, Float.valueOf(text));
      case "java.lang.Double" -> requireInRange(text, Double.valueOf(text));
      case "java.lang.Character" -> (char) single(text.chars().toArray());
      case "java.math.BigInteger" -> integer(text);
      case "java.math.BigDecimal" -> new BigDecimal(text);
      case "java.util.Date" -> Date.from(Instant.parse(text));
      case "java.nio.ByteBuffer" -> ByteBuffer.wrap(HexFormat.of().parseHex(text));
      case "[B" -> HexFormat.of().parseHex(text);
      case "Binary" -> Binary.of(HexFormat.of().parseHex(text));
      case "Symbol" -> Symbol.of(text);
      case "CodePoint" -> CodePoint.of(single(text.codePoints().toArray()));
      case "UnsignedByte" -> UnsignedByte.of(integer(text).intValueExact());
      case "UnsignedShort" -> UnsignedShort.of(integer(text).intValueExact());
      case "UnsignedInt" -> UnsignedInt.of(integer(text).longValueExact());
      case "UnsignedLong" -> UnsignedLong.of(integer(text));
      case "Decimal32" -> Decimal32.of(new BigDecimal(text));
      case "Decimal64" -> Decimal64.of(new BigDecimal(text));
      case "Decimal128" -> Decimal128.of(new BigDecimal(text));
      default -> throw new IllegalArgumentException(type.getSimpleName() + " has no text form");
    };
  }

  private static boolean parseBoolean(String text) {
    if (!text.equals("true") && !text.equals("false")) {
      throw new IllegalArgumentException("Neither true nor false");
    }
    return text.equals("true");
  }

  private static BigInteger integer(String text) {
    return text.startsWith("0x") ? new BigInteger(text.substring(2), 16) : new BigInteger(text);
  }

  private static Number requireInRange(String text, Number value) {
    boolean overflows = Double.isInfinite(value.doubleValue()) && !text.endsWith("Infinity");
    boolean underflows = value.doubleValue() == 0 && text.matches("[-+0.]*[1-9].*");
    if (overflows || underflows) {
      throw new IllegalArgumentException("Out of range");
    }
    return value;
  }

  private static int single(int[] characters) {
    if (characters.length != 1) {
      throw new IllegalArgumentException("Not one character");
    }
    return characters[0];
  }
}
