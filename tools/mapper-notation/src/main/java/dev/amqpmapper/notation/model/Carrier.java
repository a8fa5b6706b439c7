package dev.amqpmapper.notation.model;

import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.value.AmqpType;
import org.jspecify.annotations.Nullable;

/**
 * A value that the mapper writes bare, as a given primitive type. Only an annotation can ask for a
 * type, so there is a class for each.
 */
interface Carrier<T> {
  T value();

  /** Returns a carrier of the type; for null, of whatever type the value has. */
  static <T> Carrier<T> of(@Nullable Primitive type, T value) {
    if (type == null) {
      return new AsAny<>(value);
    }
    return switch (type) {
      case BOOLEAN -> new AsBoolean<>(value);
      case UBYTE -> new AsUbyte<>(value);
      case USHORT -> new AsUshort<>(value);
      case UINT -> new AsUint<>(value);
      case ULONG -> new AsUlong<>(value);
      case BYTE -> new AsByte<>(value);
      case SHORT -> new AsShort<>(value);
      case INT -> new AsInt<>(value);
      case LONG -> new AsLong<>(value);
      case FLOAT -> new AsFloat<>(value);
      case DOUBLE -> new AsDouble<>(value);
      case DECIMAL32 -> new AsDecimal32<>(value);
      case DECIMAL64 -> new AsDecimal64<>(value);
      case DECIMAL128 -> new AsDecimal128<>(value);
      case CHAR -> new AsChar<>(value);
      case TIMESTAMP -> new AsTimestamp<>(value);
      case UUID -> new AsUuid<>(value);
      case BINARY -> new AsBinary<>(value);
      case STRING -> new AsString<>(value);
      case SYMBOL -> new AsSymbol<>(value);
      case NULL, LIST, MAP, ARRAY -> new AsAny<>(value);
    };
  }

  @AmqpRestricted
  record AsAny<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.BOOLEAN)
  record AsBoolean<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.UBYTE)
  record AsUbyte<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.USHORT)
  record AsUshort<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.UINT)
  record AsUint<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.ULONG)
  record AsUlong<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.BYTE)
  record AsByte<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.SHORT)
  record AsShort<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.INT)
  record AsInt<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.LONG)
  record AsLong<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.FLOAT)
  record AsFloat<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.DOUBLE)
  record AsDouble<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.DECIMAL32)
  record AsDecimal32<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.DECIMAL64)
  record AsDecimal64<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.DECIMAL128)
  record AsDecimal128<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.CHAR)
  record AsChar<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.TIMESTAMP)
  record AsTimestamp<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.UUID)
  record AsUuid<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.BINARY)
  record AsBinary<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.STRING)
  record AsString<T>(T value) implements Carrier<T> {}

  @AmqpRestricted(source = AmqpType.SYMBOL)
  record AsSymbol<T>(T value) implements Carrier<T> {}
}
