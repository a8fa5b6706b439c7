package dev.amqpmapper.jackson.common;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Decimal;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The content of the token that a {@link TokenReader} is on. Which accessor applies depends on the
 * {@link Token}; the others give what an earlier token left. It is a superclass rather than a field
 * so that the hot paths reach it with no further load.
 */
@SuppressWarnings("EnumOrdinal") // An ordinal never leaves this class.
public abstract sealed class CurrentValue permits TokenReader {
  private static final AmqpType[] TYPES = AmqpType.values();

  /** An ordinal, since storing a reference costs a GC barrier. */
  private int type = AmqpType.NULL.ordinal();

  private long integer;
  private double real;
  private String text = "";
  private @Nullable Object object;
  boolean embedTimestamps;

  CurrentValue() {}

  /** Returns the type of the latest value, beneath its descriptors. */
  public final AmqpType type() {
    return TYPES[type];
  }

  /** Returns the number of an {@code INT} or {@code LONG}. */
  public final long integer() {
    return integer;
  }

  /** Returns the number of a {@code FLOAT} or {@code DOUBLE}. */
  public final double real() {
    return real;
  }

  /** Returns the text of a {@code STRING}. */
  public final String text() {
    return text;
  }

  /** Returns the value of an {@code EMBEDDED}: a byte array, a UUID or an instant. */
  public final Object embedded() {
    return requireNonNull(object);
  }

  /** Returns the bytes of an {@code EMBEDDED} that is a binary or a uuid, or else null. */
  public final byte @Nullable [] binary() {
    if (object instanceof UUID uuid) {
      return ByteBuffer.allocate(2 * Long.BYTES)
          .putLong(uuid.getMostSignificantBits())
          .putLong(uuid.getLeastSignificantBits())
          .array();
    }
    return object instanceof byte[] bytes ? bytes : null;
  }

  /** Returns the number of any numeric token, in the class that the token names. */
  public final Number number() {
    return switch (type()) {
      case BYTE, SHORT, INT, UBYTE, USHORT -> Integer.valueOf((int) integer);
      case UINT, LONG -> Long.valueOf(integer);
      case ULONG ->
          integer < 0 ? UnsignedLong.ofBits(integer).toBigInteger() : Long.valueOf(integer);
      case FLOAT -> Float.valueOf((float) real);
      case DOUBLE -> Double.valueOf(real);
      default -> {
        var decimal = (Decimal) embedded();
        yield decimal.isFinite() ? decimal.toBigDecimal() : Double.valueOf(real);
      }
    };
  }

  /** Reads a value of one of the {@link #type}s that are too rare for the reader's hot path. */
  final int readRareScalar(AmqpReader in) {
    return switch (type()) {
      case BYTE -> setInteger(in.readByte(), Token.INT);
      case SHORT -> setInteger(in.readShort(), Token.INT);
      case UBYTE -> setInteger(in.readUbyte(), Token.INT);
      case USHORT -> setInteger(in.readUshort(), Token.INT);
      case UINT -> setInteger(in.readUint(), Token.LONG);
      case ULONG -> {
        integer = in.readUlong();
        yield integer < 0 ? Token.BIG_INTEGER : Token.LONG;
      }
      case FLOAT -> setReal(in.readFloat(), Token.FLOAT);
      case DECIMAL32 -> setDecimal(in.readDecimal32());
      case DECIMAL64 -> setDecimal(in.readDecimal64());
      case DECIMAL128 -> setDecimal(in.readDecimal128());
      case CHAR -> setText(Character.toString(in.readChar()), Token.STRING);
      case SYMBOL -> setText(in.readSymbol(), Token.STRING);
      case TIMESTAMP -> setTimestamp(Instant.ofEpochMilli(in.readTimestamp()));
      case UUID -> setEmbedded(in.readUuid());
      case BINARY -> setEmbedded(in.readBinary());
      default -> throw new AssertionError(type());
    };
  }

  /** Writes the scalar again, as the type that it had. */
  final void writeScalar(AmqpWriter out) {
    switch (type()) {
      case NULL -> out.writeNull();
      case BOOLEAN -> out.writeBoolean(integer != 0);
      case BYTE -> out.writeByte((byte) integer);
      case SHORT -> out.writeShort((short) integer);
      case INT -> out.writeInt((int) integer);
      case LONG -> out.writeLong(integer);
      case UBYTE -> out.writeUbyte((int) integer);
      case USHORT -> out.writeUshort((int) integer);
      case UINT -> out.writeUint(integer);
      case ULONG -> out.writeUlong(integer);
      case FLOAT -> out.writeFloat((float) real);
      case DOUBLE -> out.writeDouble(real);
      case CHAR -> out.writeChar(text.codePointAt(0));
      case STRING -> out.writeString(text);
      case SYMBOL -> out.writeValue(text.chars().allMatch(c -> c < 0x80) ? Symbol.of(text) : text);
      case BINARY -> out.writeBinary((byte[]) embedded());
      default -> out.writeValue(embedded());
    }
  }

  final void setType(AmqpType value) {
    type = value.ordinal();
  }

  final int setBoolean(boolean value) {
    return value ? setInteger(1, Token.TRUE) : setInteger(0, Token.FALSE);
  }

  final int setInteger(long value, int token) {
    integer = value;
    return token;
  }

  final int setReal(double value, int token) {
    real = value;
    return token;
  }

  final int setText(String value, int token) {
    text = value;
    return token;
  }

  private int setEmbedded(Object value) {
    object = value;
    return Token.EMBEDDED;
  }

  private int setTimestamp(Instant value) {
    object = value;
    return embedTimestamps ? Token.EMBEDDED : setText(value.toString(), Token.STRING);
  }

  private int setDecimal(Decimal value) {
    object = value;
    if (value.isFinite()) {
      return Token.BIG_DECIMAL;
    }
    // A BigDecimal has no infinity or NaN, but a double has both.
    double infinity = value.isNegative() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    return setReal(value.isNaN() ? Double.NaN : infinity, Token.DOUBLE);
  }
}
