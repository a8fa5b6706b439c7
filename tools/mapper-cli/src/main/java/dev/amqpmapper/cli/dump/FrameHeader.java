package dev.amqpmapper.cli.dump;

import dev.amqpmapper.cli.tree.Bytes;
import dev.amqpmapper.cli.tree.Fault;
import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.text.LimitErrors;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The first eight bytes of a frame.
 *
 * @param size the length of the whole frame
 * @param bodyOffset how many of those bytes come before the performative
 */
public record FrameHeader(long size, int bodyOffset, boolean sasl, int channel) {
  /** The length of a frame's header, and of a protocol header. */
  static final int LENGTH = 8;

  private static final int AMQP = 0x414d5150;
  private static final int TLS_HANDSHAKE = 0x1603;

  static FrameHeader of(Bytes bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes.array, bytes.from, LENGTH);
    return new FrameHeader(
        Integer.toUnsignedLong(in.getInt()),
        4 * (in.get() & 0xff),
        in.get() == 1,
        in.getShort() & 0xffff);
  }

  static boolean isProtocolHeader(Bytes bytes) {
    return bytes.length() >= LENGTH && BigEndian.getInt(bytes.array, bytes.from) == AMQP;
  }

  /** Returns whether some bytes start as a connection or a frame usually does. */
  public static boolean startsFrames(Bytes bytes) {
    if (isProtocolHeader(bytes)) {
      return bytes.array[bytes.from + 4] <= 3;
    } else if (faultOf(bytes) != null) {
      return false;
    }
    FrameHeader header = of(bytes);
    int body = bytes.from + LENGTH;
    // A value starts with 00 53 far more often than a frame has some five million bytes.
    return header.bodyOffset == LENGTH
        && bytes.array[bytes.from + 1] != Codes.SMALLULONG
        && (header.size == LENGTH || (body < bytes.to && bytes.array[body] == Codes.DESCRIBED));
  }

  /** Returns why some bytes do not start with the header of a frame, or null if they do. */
  static @Nullable Fault faultOf(Bytes bytes) {
    int at = bytes.from;
    if (bytes.length() < LENGTH) {
      return new Fault(
          LimitErrors.TRUNCATED + ": a frame needs at least 8 bytes but has " + bytes.length(), at);
    } else if (BigEndian.getShort(bytes.array, at) == TLS_HANDSHAKE) {
      return new Fault("The connection is encrypted with TLS. Give its bytes decrypted", at);
    }
    FrameHeader header = of(bytes);
    int type = bytes.array[at + 5] & 0xff;
    if (header.size < LENGTH) {
      return new Fault("A frame has at least 8 bytes, but its size says " + header.size, at);
    } else if (header.bodyOffset < LENGTH || header.bodyOffset > header.size) {
      return new Fault(
          "The body of a frame of %s bytes cannot start at byte %s"
              .formatted(header.size, header.bodyOffset),
          at + 4);
    }
    return type > 1 ? new Fault("Unknown frame type " + type, at + 5) : null;
  }
}
