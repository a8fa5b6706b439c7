package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.model.IntegerRange;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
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
    IntegerRange range = IntegerRange.of(wire);
    ObjLongConsumer<AmqpWriter> writer = writer(wire);
    ToLongFunction<AmqpReader> reader = reader(wire);
    if (raw == BigInteger.class) {
      return Binding.of(
          wire,
          (AmqpWriter out, BigInteger value) -> writer.accept(out, range.require(value)),
          in -> range.toBigInteger(reader.applyAsLong(in)));
    }
    IntegerRange held = IntegerRange.heldBy(raw);
    if (held == null
        || (raw.isPrimitive() ? bitsOf(held.type()) < bitsOf(wire) : held.type() != wire)) {
      return null;
    } else if (!raw.isPrimitive()) {
      return Binding.of(
          wire,
          (AmqpWriter out, Number value) -> writer.accept(out, value.longValue()),
          in -> range.toUnsigned(reader.applyAsLong(in)));
    } else if (held.type() == wire) {
      return Scalars.unboxed(wire, raw, writer, reader);
    }
    return Scalars.unboxed(
        wire,
        raw,
        (out, value) -> writer.accept(out, range.require(value)),
        bitsOf(held.type()) > bitsOf(wire) ? reader : lowerHalf(reader, wire, raw));
  }

  private static int bitsOf(AmqpType type) {
    return switch (type) {
      case BYTE, UBYTE -> 8;
      case SHORT, USHORT -> 16;
      case INT, UINT -> 32;
      default -> 64;
    };
  }

  /** Returns what writes the bits of a value that is in range. */
  private static ObjLongConsumer<AmqpWriter> writer(AmqpType wire) {
    return switch (wire) {
      case BYTE -> (out, value) -> out.writeByte((byte) value);
      case SHORT -> (out, value) -> out.writeShort((short) value);
      case INT -> (out, value) -> out.writeInt((int) value);
      case UBYTE -> (out, value) -> out.writeUbyte((int) value);
      case USHORT -> (out, value) -> out.writeUshort((int) value);
      case UINT -> AmqpWriter::writeUint;
      case ULONG -> AmqpWriter::writeUlong;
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

  /** Refuses the upper half of an unsigned type, for a Java type that is just as wide. */
  private static ToLongFunction<AmqpReader> lowerHalf(
      ToLongFunction<AmqpReader> reader, AmqpType wire, Class<?> raw) {
    int signBit = bitsOf(wire) - 1;
    return in -> {
      long offset = in.offset();
      long value = reader.applyAsLong(in);
      if (value >>> signBit != 0) {
        throw new DecodeException(
            wire + " " + Long.toUnsignedString(value) + " does not fit in a Java " + raw.getName(),
            offset);
      }
      return value;
    };
  }
}
