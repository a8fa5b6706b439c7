package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.generation.Unboxed;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.TextForms;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Symbol;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Date;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The built-in bindings of the Java types that are one AMQP scalar. A new one goes here. */
final class Scalars {
  private Scalars() {}

  /**
   * Returns the binding of a type, as {@code wire} if that is given; null if there is none such.
   */
  static @Nullable Binding of(JavaType type, @Nullable AmqpType wire) {
    Class<?> raw = type.unboxed();
    AmqpType target = wire != null ? wire : naturalTypeOf(raw);
    if (target == null) {
      return null;
    }
    if (target.isInteger()) {
      return Integers.of(raw, target);
    }
    return switch (target) {
      case BOOLEAN ->
          raw == boolean.class
              ? unboxed(
                  target,
                  raw,
                  (out, bit) -> out.writeBoolean(bit != 0),
                  in -> in.readBoolean() ? 1 : 0)
              : null;
      case FLOAT, DOUBLE -> floating(raw, target);
      case DECIMAL32, DECIMAL64, DECIMAL128 -> Decimals.of(raw, target);
      case CHAR -> character(raw);
      case TIMESTAMP -> timestamp(raw);
      case UUID ->
          raw == UUID.class
              ? Binding.of(target, AmqpWriter::writeUuid, AmqpReader::readUuid)
              : null;
      case BINARY -> binary(raw);
      case STRING -> string(raw);
      case SYMBOL -> symbol(raw);
      default -> null;
    };
  }

  private static @Nullable AmqpType naturalTypeOf(Class<?> raw) {
    // By name, so that only the classes in use get loaded.
    return switch (raw.getName().replace(Symbol.class.getPackageName(), "")) {
      case "boolean" -> AmqpType.BOOLEAN;
      case "byte" -> AmqpType.BYTE;
      case "short" -> AmqpType.SHORT;
      case "int" -> AmqpType.INT;
      case "long" -> AmqpType.LONG;
      case "float" -> AmqpType.FLOAT;
      case "double" -> AmqpType.DOUBLE;
      case ".UnsignedByte" -> AmqpType.UBYTE;
      case ".UnsignedShort" -> AmqpType.USHORT;
      case ".UnsignedInt" -> AmqpType.UINT;
      case ".UnsignedLong" -> AmqpType.ULONG;
      case ".Decimal32" -> AmqpType.DECIMAL32;
      case ".Decimal64" -> AmqpType.DECIMAL64;
      case ".Decimal128", "java.math.BigDecimal", "java.math.BigInteger" -> AmqpType.DECIMAL128;
      case "char", ".CodePoint" -> AmqpType.CHAR;
      case "java.time.Instant", "java.util.Date" -> AmqpType.TIMESTAMP;
      case "java.util.UUID" -> AmqpType.UUID;
      case "[B", ".Binary", "java.nio.ByteBuffer" -> AmqpType.BINARY;
      case "java.lang.String" -> AmqpType.STRING;
      case ".Symbol" -> AmqpType.SYMBOL;
      default -> TextForms.parser(raw) != null ? AmqpType.STRING : null;
    };
  }

  static Binding unboxed(
      AmqpType wire,
      Class<?> primitive,
      ObjLongConsumer<AmqpWriter> writer,
      ToLongFunction<AmqpReader> reader) {
    return Binding.of(wire, new Unboxed<>(primitive, writer, reader));
  }

  private static @Nullable Binding floating(Class<?> raw, AmqpType wire) {
    if (raw == double.class && wire == AmqpType.DOUBLE) {
      return unboxed(
          wire,
          raw,
          (out, bits) -> out.writeDouble(Double.longBitsToDouble(bits)),
          in -> Double.doubleToRawLongBits(in.readDouble()));
    } else if (raw == float.class && wire == AmqpType.FLOAT) {
      return unboxed(
          wire,
          raw,
          (out, bits) -> out.writeFloat(Float.intBitsToFloat((int) bits)),
          in -> Float.floatToRawIntBits(in.readFloat()));
    } else if (raw == double.class) {
      return unboxed(
          wire,
          raw,
          (out, bits) -> out.writeFloat(exactFloat(Double.longBitsToDouble(bits))),
          in -> Double.doubleToRawLongBits(in.readFloat()));
    }
    return null;
  }

  private static float exactFloat(double value) {
    if ((float) value != value && !Double.isNaN(value)) {
      throw new EncodeException(value + " does not fit in float");
    }
    return (float) value;
  }

  private static @Nullable Binding character(Class<?> raw) {
    if (raw == CodePoint.class) {
      return Binding.of(
          AmqpType.CHAR,
          (AmqpWriter out, CodePoint value) -> out.writeChar(value.value()),
          in -> CodePoint.of(in.readChar()));
    } else if (raw == int.class || raw == char.class) {
      return unboxed(
          AmqpType.CHAR,
          raw,
          (out, value) -> out.writeChar((int) value),
          raw == int.class ? AmqpReader::readChar : Scalars::readBmpChar);
    }
    return null;
  }

  private static long readBmpChar(AmqpReader in) {
    long offset = in.offset();
    int codePoint = in.readChar();
    if (!Character.isBmpCodePoint(codePoint)) {
      throw new DecodeException(
          String.format("U+%X does not fit in a Java char; use CodePoint", codePoint), offset);
    }
    return codePoint;
  }

  @SuppressWarnings("JavaUtilDate")
  private static @Nullable Binding timestamp(Class<?> raw) {
    if (raw == Instant.class) {
      return Binding.of(
          AmqpType.TIMESTAMP,
          (AmqpWriter out, Instant value) -> out.writeTimestamp(value),
          in -> Instant.ofEpochMilli(in.readTimestamp()));
    } else if (raw == Date.class) {
      return Binding.of(
          AmqpType.TIMESTAMP,
          (AmqpWriter out, Date value) -> out.writeTimestamp(value.getTime()),
          in -> new Date(in.readTimestamp()));
    }
    return raw == long.class
        ? unboxed(AmqpType.TIMESTAMP, raw, AmqpWriter::writeTimestamp, AmqpReader::readTimestamp)
        : null;
  }

  private static @Nullable Binding binary(Class<?> raw) {
    if (raw == byte[].class) {
      return Binding.of(
          AmqpType.BINARY,
          (AmqpWriter out, byte[] value) -> out.writeBinary(value),
          AmqpReader::readBinary);
    } else if (raw == Binary.class) {
      return Binding.of(
          AmqpType.BINARY,
          (AmqpWriter out, Binary value) -> out.writeBinary(value.asByteBuffer()),
          Scalars::readBinaryValue);
    } else if (raw == ByteBuffer.class) {
      return Binding.of(
          AmqpType.BINARY,
          (AmqpWriter out, ByteBuffer value) -> out.writeBinary(value),
          in -> ByteBuffer.wrap(in.readBinary()));
    }
    return null;
  }

  /** The untyped read copies the bytes once, where the other way would copy them twice. */
  private static @Nullable Object readBinaryValue(AmqpReader in) {
    return in.peek() == AmqpType.BINARY ? in.readValue() : Binary.of(in.readBinary());
  }

  private static @Nullable Binding string(Class<?> raw) {
    if (raw == String.class) {
      return Binding.of(AmqpType.STRING, AmqpWriter::writeString, AmqpReader::readString);
    }
    Function<String, Object> parser = raw == Symbol.class ? Symbol::of : TextForms.parser(raw);
    if (parser == null) {
      return null;
    }
    return Binding.of(
        AmqpType.STRING,
        (AmqpWriter out, Object value) -> out.writeString(raw.cast(value).toString()),
        in -> parse(in.offset(), in.readString(), raw, parser));
  }

  private static @Nullable Binding symbol(Class<?> raw) {
    if (raw == Symbol.class) {
      return Binding.of(
          AmqpType.SYMBOL,
          (AmqpWriter out, Symbol value) -> out.writeSymbol(value.toString()),
          in -> parse(in.offset(), in.readSymbol(), raw, Symbol::of));
    }
    return raw == String.class
        ? Binding.of(AmqpType.SYMBOL, AmqpWriter::writeSymbol, AmqpReader::readSymbol)
        : null;
  }

  private static Object parse(
      long offset, String text, Class<?> type, Function<String, Object> parser) {
    try {
      return parser.apply(text);
    } catch (RuntimeException e) {
      throw new DecodeException(
          Excerpt.of(text) + " is not a valid " + type.getSimpleName(), offset, e);
    }
  }
}
