package dev.amqpmapper.notation.model;

import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Literals;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpArray;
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
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The primitive types, each with the Java class that generated code holds it in. */
public enum Primitive {
  NULL(Object.class),
  BOOLEAN(boolean.class),
  UBYTE(int.class, UnsignedByte.class),
  USHORT(int.class, UnsignedShort.class),
  UINT(long.class, UnsignedInt.class),
  ULONG(UnsignedLong.class),
  BYTE(byte.class),
  SHORT(short.class),
  INT(int.class),
  LONG(long.class),
  FLOAT(float.class),
  DOUBLE(double.class),
  DECIMAL32(Decimal32.class),
  DECIMAL64(Decimal64.class),
  DECIMAL128(Decimal128.class),
  CHAR(CodePoint.class),
  TIMESTAMP(Instant.class),
  UUID(java.util.UUID.class),
  BINARY(Binary.class),
  STRING(String.class),
  SYMBOL(Symbol.class),
  LIST(List.class),
  MAP(Map.class),
  ARRAY(AmqpArray.class);

  private static final Map<String, Primitive> BY_NAME =
      Stream.of(values()).collect(Collectors.toMap(Primitive::toString, Function.identity()));

  private final Class<?> javaClass;

  /** The class of an untyped read. */
  private final Class<?> valueClass;

  Primitive(Class<?> javaClass) {
    this(javaClass, javaClass);
  }

  Primitive(Class<?> javaClass, Class<?> valueClass) {
    this.javaClass = javaClass;
    this.valueClass = valueClass;
  }

  /** Returns the type that the specification gives this name, or null. */
  public static @Nullable Primitive named(String name) {
    return BY_NAME.get(name);
  }

  public Class<?> javaClass() {
    return javaClass;
  }

  public Class<?> valueClass() {
    return valueClass;
  }

  /** Returns whether a value can be written as text, as a default or a choice is. */
  public boolean hasTextForm() {
    return this != NULL && this != LIST && this != MAP && this != ARRAY;
  }

  /** Returns text in the form that annotations take, where a timestamp is never a number. */
  public String forAnnotation(String text) {
    boolean millis =
        this == TIMESTAMP
            && text.matches("-?[0-9]{1,19}")
            && new BigInteger(text).bitLength() < Long.SIZE;
    return millis ? Instant.ofEpochMilli(Long.parseLong(text)).toString() : text;
  }

  /** Returns the value as an untyped read would give it, or null if the text is not one. */
  public @Nullable Object parse(String text) {
    try {
      Object value = Literals.parse(forAnnotation(text), JavaType.of(valueClass).boxed());
      new AmqpWriter().writeValue(value);
      return value;
    } catch (RuntimeException e) {
      return null;
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
