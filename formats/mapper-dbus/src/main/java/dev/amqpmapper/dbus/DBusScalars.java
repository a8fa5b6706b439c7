package dev.amqpmapper.dbus;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.ScalarRules;
import dev.amqpmapper.value.AmqpType;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** D-Bus's basic types. The shape of each is its signature. */
enum DBusScalars implements ScalarRules<DBusWriter, DBusReader> {
  INSTANCE;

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

  @Override
  public @Nullable Object shapeOf(AmqpType type) {
    return switch (type) {
      case BOOLEAN -> "b";
      case BYTE, UBYTE -> "y";
      case SHORT -> "n";
      case USHORT -> "q";
      case INT -> "i";
      case UINT -> "u";
      case LONG, TIMESTAMP -> "x";
      case ULONG -> "t";
      case DOUBLE -> "d";
      case STRING -> "s";
      case BINARY -> "ay";
      default -> null;
    };
  }

  /** D-Bus has no type for time; services commonly send microseconds since 1970. */
  @Override
  public void write(DBusWriter out, AmqpType type, Object value) {
    switch (type) {
      case BOOLEAN -> out.writeBoolean((Boolean) value);
      case DOUBLE -> out.writeDouble((Double) value);
      case TIMESTAMP -> out.writeLong(micros((Instant) value));
      case BINARY -> out.writeBinary((byte[]) value);
      default -> out.writeString((String) value);
    }
  }

  @Override
  public @Nullable AmqpType standIn(DBusReader in, AmqpType declared) {
    return in.standIn == null ? null : in.standIn.type();
  }

  @Override
  public Object read(DBusReader in, AmqpType type) {
    if (in.standIn != null && in.standIn.type() != type) {
      return readInstead(in, in.standIn, type);
    }
    return switch (type) {
      case BOOLEAN -> in.readBoolean();
      case DOUBLE -> in.readDouble();
      case TIMESTAMP -> instant(in.readLong());
      case BINARY -> in.readBinary();
      default -> in.readString();
    };
  }

  /** Times come as {@code t} too, but in anything narrower they would not be microseconds. */
  private static Object readInstead(DBusReader in, StandIn found, AmqpType type) {
    if (type == AmqpType.DOUBLE) {
      return found.readDouble(in);
    } else if (type == AmqpType.TIMESTAMP && found.type() == AmqpType.ULONG) {
      return instant(found.readInteger(in, AmqpType.LONG));
    }
    throw found.mismatch().get();
  }

  /** D-Bus has no signed byte, so Java's keeps its bits, as it does in a {@code byte[]}. */
  @Override
  public void writeInteger(DBusWriter out, AmqpType type, long value) {
    switch (type) {
      case BYTE, UBYTE -> out.writeUbyte((int) value & 0xff);
      case SHORT -> out.writeShort((short) value);
      case USHORT -> out.writeUshort((int) value);
      case INT -> out.writeInt((int) value);
      case UINT -> out.writeUint(value);
      default -> out.writeLong(value);
    }
  }

  @Override
  public long readInteger(DBusReader in, AmqpType type) {
    return in.standIn == null ? readExactly(in, type) : in.standIn.readInteger(in, type);
  }

  static long readExactly(DBusReader in, AmqpType type) {
    return switch (type) {
      case BYTE -> (byte) in.readUbyte();
      case UBYTE -> in.readUbyte();
      case SHORT -> in.readShort();
      case USHORT -> in.readUshort();
      case INT -> in.readInt();
      case UINT -> in.readUint();
      default -> in.readLong();
    };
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
  public @Nullable Codec<DBusWriter, DBusReader> own(Class<?> type, @Nullable AmqpType hint) {
    if (hint != null) {
      return null;
    } else if (type == ObjectPath.class) {
      return Codec.of("o", DBusWriter::writeObjectPath, DBusReader::readObjectPath);
    } else if (type == Signature.class) {
      return Codec.of("g", DBusWriter::writeSignature, DBusReader::readSignature);
    } else if (type == UnixFd.class) {
      return Codec.of("h", DBusWriter::writeUnixFd, DBusReader::readUnixFd);
    } else if (type == Variant.class) {
      return Codec.of("v", DBusWriter::writeVariant, DBusReader::readVariant);
    } else if (type == DBusMessage.class) {
      return new MessageCodec();
    } else if (type == DBusBody.class) {
      throw new ModelException(
          "DBusBody", "it is only ever part of a message", "Use DBusMapper.readBody and writeBody");
    }
    return null;
  }
}
