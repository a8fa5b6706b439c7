package dev.amqpmapper.dbus;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.rules.Mapping;
import dev.amqpmapper.impl.rules.ScalarRules;
import dev.amqpmapper.value.AmqpType;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** D-Bus's basic types. The shape of each mapping is its signature. */
final class Scalars implements ScalarRules<DBusWriter, DBusReader> {
  private static final long MICROS_PER_SECOND = 1_000_000;
  private static final int NANOS_PER_MICRO = 1_000;

  /** Returns the range of an integer's type code, or null for any other. */
  static @Nullable AmqpType rangeOf(char code) {
    return switch (code) {
      case 'y' -> AmqpType.UBYTE;
      case 'n' -> AmqpType.SHORT;
      case 'q' -> AmqpType.USHORT;
      case 'i' -> AmqpType.INT;
      case 'u', 'h' -> AmqpType.UINT;
      case 'x' -> AmqpType.LONG;
      case 't' -> AmqpType.ULONG;
      default -> null;
    };
  }

  static Bits<DBusWriter, DBusReader> calls(AmqpType range) {
    return switch (range) {
      // D-Bus has no signed byte, so Java's keeps its bits, as it does in a byte[].
      case BYTE ->
          new Bits<>(
              "y", (out, value) -> out.writeUbyte((int) value & 0xff), in -> (byte) in.readUbyte());
      case UBYTE ->
          new Bits<>("y", (out, value) -> out.writeUbyte((int) value), DBusReader::readUbyte);
      case SHORT ->
          new Bits<>("n", (out, value) -> out.writeShort((short) value), DBusReader::readShort);
      case USHORT ->
          new Bits<>("q", (out, value) -> out.writeUshort((int) value), DBusReader::readUshort);
      case INT -> new Bits<>("i", (out, value) -> out.writeInt((int) value), DBusReader::readInt);
      case UINT -> new Bits<>("u", DBusWriter::writeUint, DBusReader::readUint);
      case ULONG -> new Bits<>("t", DBusWriter::writeUlong, DBusReader::readUlong);
      default -> new Bits<>("x", DBusWriter::writeLong, DBusReader::readLong);
    };
  }

  @Override
  public Bits<DBusWriter, DBusReader> integer(AmqpType range) {
    return calls(range);
  }

  @Override
  public Bits<DBusWriter, DBusReader> bool() {
    return new Bits<>(
        "b", (out, bit) -> out.writeBoolean(bit != 0), in -> in.readBoolean() ? 1 : 0);
  }

  @Override
  public Bits<DBusWriter, DBusReader> float64() {
    return new Bits<>("d", DBusWriter::writeLong, DBusReader::readLong);
  }

  @Override
  public Mapping<DBusWriter, DBusReader> string() {
    return Mapping.of("s", DBusWriter::writeString, DBusReader::readString);
  }

  @Override
  public Mapping<DBusWriter, DBusReader> binary() {
    return Mapping.of(
        "ay", (DBusWriter out, byte[] value) -> out.writeBinary(value), DBusReader::readBinary);
  }

  /** D-Bus has no type for time; services commonly send microseconds since 1970. */
  @Override
  public Mapping<DBusWriter, DBusReader> instant() {
    return Mapping.of(
        "x",
        (DBusWriter out, Instant value) -> out.writeLong(micros(value)),
        in -> instant(in.readLong()));
  }

  private static Instant instant(long micros) {
    return Instant.ofEpochSecond(
        micros / MICROS_PER_SECOND, micros % MICROS_PER_SECOND * NANOS_PER_MICRO);
  }

  private static long micros(Instant time) {
    // Before 1970 borrow a second: near the lower end the seconds alone overflow, but the sum does
    // not.
    int borrow = time.getEpochSecond() < 0 ? 1 : 0;
    try {
      return Math.addExact(
          Math.multiplyExact(time.getEpochSecond() + borrow, MICROS_PER_SECOND),
          time.getNano() / NANOS_PER_MICRO - borrow * MICROS_PER_SECOND);
    } catch (ArithmeticException e) {
      throw new EncodeException(time + " does not fit in 64 bits of microseconds", e);
    }
  }

  @Override
  public @Nullable Mapping<DBusWriter, DBusReader> own(Class<?> type) {
    if (type == ObjectPath.class) {
      return Mapping.of("o", DBusWriter::writeObjectPath, DBusReader::readObjectPath);
    } else if (type == Signature.class) {
      return Mapping.of("g", DBusWriter::writeSignature, DBusReader::readSignature);
    } else if (type == UnixFd.class) {
      return Mapping.of("h", DBusWriter::writeUnixFd, DBusReader::readUnixFd);
    } else if (type == Variant.class) {
      return Mapping.of("v", DBusWriter::writeVariant, DBusReader::readVariant);
    } else if (type == DBusMessage.class) {
      return new Mapping<>(new MessageCodec(), MessageCodec.SHAPE);
    } else if (type == DBusBody.class) {
      throw new ModelException(
          "DBusBody", "it is only ever part of a message", "Use DBusMapper.readBody and writeBody");
    }
    return null;
  }
}
