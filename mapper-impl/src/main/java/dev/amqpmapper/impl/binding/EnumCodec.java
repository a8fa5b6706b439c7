package dev.amqpmapper.impl.binding;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.model.EnumModel;
import dev.amqpmapper.impl.model.IntegerRange;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Literals;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.UnsignedLong;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The codec of an enum: each constant is one value of a source type, by default its name. */
@SuppressWarnings("EnumOrdinal") // As the index of a table; it never reaches the wire.
public final class EnumCodec<W, R> implements Codec<W, R> {

  private final EnumModel model;
  private final Wire<W, R> wire;
  private final AmqpType type;
  private final Codec<W, R> source;
  private final @Nullable Object[] valueByOrdinal;
  private final Map<Object, Enum<?>> constantByValue = new LinkedHashMap<>();
  private final Map<Object, Enum<?>> constantByAlias = new HashMap<>();
  private final Spellings<Enum<?>> spellings = new Spellings<>();

  private EnumCodec(Binder<W, R> binder, EnumModel model, AmqpType type, Codec<W, R> source) {
    this.model = model;
    this.wire = binder.wire();
    this.type = type;
    this.source = source;
    this.valueByOrdinal = new Object[model.choices().size()];
    for (EnumModel.Choice choice : model.choices()) {
      if (!choice.explicit() && valueClassOf(type) != String.class) {
        if (choice.constant() == model.fallback()) {
          continue;
        }
        throw choice.mistake("it has no " + type + " value", "Give it one with @AmqpChoice");
      }
      Object value = parse(binder, choice, choice.text());
      Enum<?> earlier = constantByValue.put(value, choice.constant());
      if (earlier != null) {
        throw choice.mistake(
            "its value " + Excerpt.of(value) + " is also that of " + earlier.name(),
            "Give each constant its own value");
      }
      valueByOrdinal[choice.constant().ordinal()] = value;
      if (value instanceof String name) {
        spellings.add(name, choice.aliases(), choice.constant());
      }
    }
    for (EnumModel.Choice choice : model.choices()) {
      for (String alias : choice.aliases()) {
        addAlias(choice, parse(binder, choice, alias));
      }
    }
  }

  private void addAlias(EnumModel.Choice choice, Object alias) {
    Enum<?> owner =
        constantByValue.getOrDefault(alias, constantByAlias.put(alias, choice.constant()));
    if (owner != null && owner != choice.constant()) {
      throw choice.mistake(
          "its alias " + Excerpt.of(alias) + " is also a value of " + owner.name(),
          "Remove it from aliases");
    }
  }

  /** Returns the codec of an enum whose choices are values of a source type. */
  static <W, R> EnumCodec<W, R> bind(Binder<W, R> binder, JavaType enumType, AmqpType type) {
    Class<?> valueClass = valueClassOf(type);
    if (valueClass == null) {
      throw binder.scalars().cannotHold(enumType, type);
    }
    Codec<W, R> source = requireNonNull(binder.scalars().of(JavaType.of(valueClass), type));
    return new EnumCodec<>(binder, binder.settings().models().enumOf(enumType.raw()), type, source);
  }

  /** Returns the class that holds the choices of a source type, or null if it is no scalar. */
  static @Nullable Class<?> valueClassOf(AmqpType type) {
    return switch (type) {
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

  private Object parse(Binder<W, R> binder, EnumModel.Choice choice, String text) {
    try {
      Object value = Literals.parse(text, requireNonNull(valueClassOf(type)));
      if (value instanceof Long number) {
        IntegerRange.of(type).require(number);
      }
      binder.containers().checkConstant(source, value);
      return value;
    } catch (RuntimeException e) {
      throw new ModelException(
          choice.toString(),
          Excerpt.of(text) + " is not a value of " + type,
          "Give it one with @AmqpChoice",
          e);
    }
  }

  public EnumModel model() {
    return model;
  }

  /** Returns the type of the choices' values. */
  public AmqpType type() {
    return type;
  }

  /** Returns the constants that have a value, which a fallback need not. */
  public List<Enum<?>> writable() {
    return List.copyOf(constantByValue.values());
  }

  @Override
  public Object shape() {
    return source.shape();
  }

  @Override
  public void write(W out, Object constant) {
    Object value = valueByOrdinal[((Enum<?>) model.type().cast(constant)).ordinal()];
    if (value == null) {
      throw new EncodeException("The fallback " + constant + " has no value to write");
    }
    source.write(out, value);
  }

  @Override
  public Object read(R in) {
    long offset = wire.offset(in);
    Object value = source.read(in);
    Enum<?> constant = constantByValue.get(value);
    constant = constant != null ? constant : constantByAlias.get(value);
    if (constant == null && value instanceof String name && !wire.isStrict(in)) {
      constant = spellings.near(name);
    }
    constant = constant != null ? constant : model.fallback();
    if (constant == null) {
      throw new DecodeException(
          "Expected one of "
              + Failures.listOf(constantByValue.keySet())
              + " but found "
              + Excerpt.of(value),
          offset);
    }
    return constant;
  }
}
