package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.UnsignedByte;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import dev.amqpmapper.value.UnsignedShort;
import java.math.BigInteger;
import java.util.function.ObjLongConsumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Binds Java's integers to AMQP's, checking the range in both directions wherever the two differ.
 */
final class Integers {
  private Integers() {}

  /** Returns the binding, or null if the Java type is no integer or is narrower than the wire's. */
  static @Nullable Binding of(Class<?> raw, AmqpType wire) {
    if (raw == int.class && wire == AmqpType.INT) {
      return Scalars.unboxed(
          wire, raw, (out, value) -> out.writeInt((int) value), AmqpReader::readInt);
    } else if (raw == long.class && wire == AmqpType.LONG) {
      return Scalars.unboxed(wire, raw, AmqpWriter::writeLong, AmqpReader::readLong);
    } else if (raw == BigInteger.class) {
      return bigInteger(wire);
    }
    int bits =
        raw == long.class
            ? 64
            : raw == int.class ? 32 : raw == short.class ? 16 : raw == byte.class ? 8 : 0;
    if (bits >= bitsOf(wire)) {
      return Scalars.unboxed(wire, raw, writer(wire), narrowing(reader(wire), wire, raw, bits));
    }
    return unsigned(raw, wire);
  }

  private static @Nullable Binding unsigned(Class<?> raw, AmqpType wire) {
    if (raw == UnsignedByte.class && wire == AmqpType.UBYTE) {
      return Binding.of(
          wire,
          (AmqpWriter out, UnsignedByte value) -> out.writeUbyte(value.intValue()),
          in -> UnsignedByte.of(in.readUbyte()));
    } else if (raw == UnsignedShort.class && wire == AmqpType.USHORT) {
      return Binding.of(
          wire,
          (AmqpWriter out, UnsignedShort value) -> out.writeUshort(value.intValue()),
          in -> UnsignedShort.of(in.readUshort()));
    } else if (raw == UnsignedInt.class && wire == AmqpType.UINT) {
      return Binding.of(
          wire,
          (AmqpWriter out, UnsignedInt value) -> out.writeUint(value.longValue()),
          in -> UnsignedInt.of(in.readUint()));
    } else if (raw == UnsignedLong.class && wire == AmqpType.ULONG) {
      return Binding.of(
          wire,
          (AmqpWriter out, UnsignedLong value) -> out.writeUlong(value.longValue()),
          in -> UnsignedLong.ofBits(in.readUlong()));
    }
    return null;
  }

  private static Binding bigInteger(AmqpType wire) {
    boolean ulong = wire == AmqpType.ULONG;
    ObjLongConsumer<AmqpWriter> writer = ulong ? AmqpWriter::writeUlong : writer(wire);
    ToLongFunction<AmqpReader> reader = reader(wire);
    return Binding.of(
        wire,
        (AmqpWriter out, BigInteger value) -> {
          if (ulong ? value.signum() < 0 || value.bitLength() > 64 : value.bitLength() > 63) {
            throw doesNotFit(Excerpt.of(value), wire);
          }
          writer.accept(out, value.longValue());
        },
        in ->
            ulong
                ? UnsignedLong.ofBits(in.readUlong()).toBigInteger()
                : BigInteger.valueOf(reader.applyAsLong(in)));
  }

  private static int bitsOf(AmqpType wire) {
    return switch (wire) {
      case BYTE, UBYTE -> 8;
      case SHORT, USHORT -> 16;
      case INT, UINT -> 32;
      default -> 64;
    };
  }

  private static ObjLongConsumer<AmqpWriter> writer(AmqpType wire) {
    return switch (wire) {
      case BYTE ->
          (out, value) -> out.writeByte((byte) require(value == (byte) value, value, wire));
      case SHORT ->
          (out, value) -> out.writeShort((short) require(value == (short) value, value, wire));
      case INT -> (out, value) -> out.writeInt((int) require(value == (int) value, value, wire));
      case UBYTE ->
          (out, value) -> out.writeUbyte((int) require(value == (int) value, value, wire));
      case USHORT ->
          (out, value) -> out.writeUshort((int) require(value == (int) value, value, wire));
      case UINT -> AmqpWriter::writeUint;
      case ULONG -> (out, value) -> out.writeUlong(require(value >= 0, value, wire));
      default -> AmqpWriter::writeLong;
    };
  }

  private static ToLongFunction<AmqpReader> reader(AmqpType wire) {
    return switch (wire) {
      case BYTE -> AmqpReader::readByte;
      case SHORT -> AmqpReader::readShort;
      case INT -> AmqpReader::readInt;
      case UBYTE -> AmqpReader::readUbyte;
      case USHORT -> AmqpReader::readUshort;
      case UINT -> AmqpReader::readUint;
      case ULONG -> AmqpReader::readUlong;
      default -> AmqpReader::readLong;
    };
  }

  /** Refuses the upper half of an unsigned type, where the Java type is just as wide. */
  private static ToLongFunction<AmqpReader> narrowing(
      ToLongFunction<AmqpReader> reader, AmqpType wire, Class<?> raw, int bits) {
    boolean unsigned = wire.compareTo(AmqpType.ULONG) <= 0;
    if (!unsigned || bits > bitsOf(wire)) {
      return reader;
    }
    return in -> {
      long offset = in.offset();
      long value = reader.applyAsLong(in);
      if (value >>> (bits - 1) != 0) {
        throw new DecodeException(
            wire + " " + Long.toUnsignedString(value) + " does not fit in a Java " + raw.getName(),
            offset);
      }
      return value;
    };
  }

  private static long require(boolean fits, long value, AmqpType wire) {
    if (!fits) {
      throw doesNotFit(Long.toString(value), wire);
    }
    return value;
  }

  private static EncodeException doesNotFit(String value, AmqpType wire) {
    return new EncodeException(value + " does not fit in " + wire);
  }
}
