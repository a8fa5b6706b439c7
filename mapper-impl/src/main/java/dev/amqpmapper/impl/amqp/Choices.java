package dev.amqpmapper.impl.amqp;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.model.EnumModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Literals;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.UnsignedLong;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Binds an enum: each constant is one value of the source type. */
@SuppressWarnings("EnumOrdinal") // As the index of a table; it never reaches the wire.
final class Choices implements Codec<AmqpWriter, AmqpReader> {
  private static final int MAX_LISTED = 20;

  private final EnumModel model;
  private final Codec<AmqpWriter, AmqpReader> source;
  private final @Nullable Object[] valueByOrdinal;
  private final Map<Object, Enum<?>> constantByValue = new LinkedHashMap<>();

  private Choices(EnumModel model, AmqpType wire, Class<?> valueClass) {
    this.model = model;
    this.source = requireNonNull(Scalars.of(JavaType.of(valueClass), wire)).codec();
    this.valueByOrdinal = new Object[model.choices().size()];
    for (EnumModel.Choice choice : model.choices()) {
      if (!choice.explicit() && valueClass != String.class) {
        if (choice.constant() == model.fallback()) {
          continue;
        }
        throw choice.mistake("it has no " + wire + " value", "Give it one with @AmqpChoice");
      }
      Object value = parse(choice, wire, valueClass);
      Enum<?> earlier = constantByValue.put(value, choice.constant());
      if (earlier != null) {
        throw choice.mistake(
            "its value " + Excerpt.of(value) + " is also that of " + earlier.name(),
            "Give each constant its own value");
      }
      valueByOrdinal[choice.constant().ordinal()] = value;
    }
  }

  static Binding bind(Request request, Declaration declaration) {
    AmqpType declared = declaration.source();
    AmqpType wire =
        request.wireType() != null
            ? request.wireType()
            : declared != null ? declared : AmqpType.SYMBOL;
    Class<?> valueClass = valueClassOf(wire);
    if (valueClass == null || (declared != null && declared != wire)) {
      throw Binder.cannotHold(request.as(wire));
    }
    return Binding.of(wire, new Choices(EnumModel.of(request.type().raw()), wire, valueClass))
        .describedBy(declaration.descriptor());
  }

  private static @Nullable Class<?> valueClassOf(AmqpType wire) {
    return switch (wire) {
      case SYMBOL, STRING -> String.class;
      case BOOLEAN -> Boolean.class;
      case UBYTE, USHORT, UINT, BYTE, SHORT, INT, LONG -> Long.class;
      case ULONG -> UnsignedLong.class;
      case FLOAT -> Float.class;
      case DOUBLE -> Double.class;
      case DECIMAL32, DECIMAL64, DECIMAL128 -> BigDecimal.class;
      case CHAR -> CodePoint.class;
      case TIMESTAMP -> Instant.class;
      case UUID -> UUID.class;
      case BINARY -> Binary.class;
      case NULL, LIST, MAP, ARRAY, DESCRIBED -> null;
    };
  }

  private Object parse(EnumModel.Choice choice, AmqpType wire, Class<?> valueClass) {
    try {
      Object value = Literals.parse(choice.text(), valueClass);
      source.write(new AmqpWriter(), value);
      return value;
    } catch (RuntimeException e) {
      throw new ModelException(
          choice.toString(),
          Excerpt.of(choice.text()) + " is not a value of " + wire,
          "Give it one with @AmqpChoice",
          e);
    }
  }

  @Override
  public void write(AmqpWriter out, Object constant) {
    Object value = valueByOrdinal[((Enum<?>) model.type().cast(constant)).ordinal()];
    if (value == null) {
      throw new EncodeException("The fallback " + constant + " has no value to write");
    }
    source.write(out, value);
  }

  @Override
  public Object read(AmqpReader in) {
    long offset = in.offset();
    Object value = source.read(in);
    Enum<?> constant = constantByValue.getOrDefault(value, model.fallback());
    if (constant == null) {
      String known =
          constantByValue.keySet().stream()
              .limit(MAX_LISTED)
              .map(Excerpt::of)
              .collect(joining(", ", "", constantByValue.size() > MAX_LISTED ? ", ..." : ""));
      throw new DecodeException(
          "Expected one of " + known + " but found " + Excerpt.of(value), offset);
    }
    return constant;
  }
}
