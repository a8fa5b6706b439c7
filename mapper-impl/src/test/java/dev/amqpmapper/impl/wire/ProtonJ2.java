package dev.amqpmapper.impl.wire;

import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.UnsignedInt;
import org.apache.qpid.protonj2.buffer.ProtonBuffer;
import org.apache.qpid.protonj2.buffer.ProtonBufferAllocator;
import org.apache.qpid.protonj2.codec.CodecFactory;
import org.apache.qpid.protonj2.codec.Decoder;
import org.apache.qpid.protonj2.codec.Encoder;
import org.apache.qpid.protonj2.types.Binary;
import org.apache.qpid.protonj2.types.Decimal128;
import org.apache.qpid.protonj2.types.Decimal32;
import org.apache.qpid.protonj2.types.Decimal64;
import org.apache.qpid.protonj2.types.DescribedType;
import org.apache.qpid.protonj2.types.Symbol;
import org.apache.qpid.protonj2.types.UnknownDescribedType;
import org.apache.qpid.protonj2.types.UnsignedByte;
import org.apache.qpid.protonj2.types.UnsignedInteger;
import org.apache.qpid.protonj2.types.UnsignedLong;
import org.apache.qpid.protonj2.types.UnsignedShort;

final class ProtonJ2 extends Peer {
  private final Decoder decoder = CodecFactory.getDefaultDecoder();
  private final Encoder encoder = CodecFactory.getDefaultEncoder();

  ProtonJ2() {
    scalar(
        AmqpType.UBYTE,
        UnsignedByte.class,
        (Number ours) -> UnsignedByte.valueOf(ours.byteValue()),
        theirs -> dev.amqpmapper.value.UnsignedByte.of(theirs.intValue()));
    scalar(
        AmqpType.USHORT,
        UnsignedShort.class,
        (Number ours) -> UnsignedShort.valueOf(ours.shortValue()),
        theirs -> dev.amqpmapper.value.UnsignedShort.of(theirs.intValue()));
    scalar(
        AmqpType.UINT,
        UnsignedInteger.class,
        (Number ours) -> UnsignedInteger.valueOf(ours.longValue()),
        theirs -> UnsignedInt.of(theirs.longValue()));
    scalar(
        AmqpType.ULONG,
        UnsignedLong.class,
        (Number ours) -> UnsignedLong.valueOf(ours.longValue()),
        theirs -> dev.amqpmapper.value.UnsignedLong.ofBits(theirs.longValue()));
    scalar(
        AmqpType.DECIMAL32,
        Decimal32.class,
        (dev.amqpmapper.value.Decimal32 ours) -> new Decimal32(ours.bits()),
        theirs -> dev.amqpmapper.value.Decimal32.ofBits(theirs.getBits()));
    scalar(
        AmqpType.DECIMAL64,
        Decimal64.class,
        (dev.amqpmapper.value.Decimal64 ours) -> new Decimal64(ours.bits()),
        theirs -> dev.amqpmapper.value.Decimal64.ofBits(theirs.getBits()));
    scalar(
        AmqpType.DECIMAL128,
        Decimal128.class,
        (dev.amqpmapper.value.Decimal128 ours) -> new Decimal128(ours.highBits(), ours.lowBits()),
        theirs ->
            dev.amqpmapper.value.Decimal128.ofBits(
                theirs.getMostSignificantBits(), theirs.getLeastSignificantBits()));
    scalar(
        AmqpType.BINARY,
        Binary.class,
        (dev.amqpmapper.value.Binary ours) -> new Binary(ours.toByteArray()),
        theirs -> dev.amqpmapper.value.Binary.of(theirs.asByteArray()));
    scalar(
        AmqpType.SYMBOL,
        Symbol.class,
        ours -> Symbol.valueOf(ours.toString()),
        theirs -> dev.amqpmapper.value.Symbol.of(theirs.toString()));
  }

  @Override
  byte[] encode(Object theirs) {
    ProtonBuffer out = ProtonBufferAllocator.defaultAllocator().allocate();
    encoder.writeObject(out, encoder.newEncoderState(), theirs);
    byte[] written = new byte[out.getReadableBytes()];
    out.readBytes(written, 0, written.length);
    return written;
  }

  @Override
  Object decode(byte[] bytes) {
    return decoder.readObject(
        ProtonBufferAllocator.defaultAllocator().copy(bytes), decoder.newDecoderState());
  }

  @Override
  Object describe(Object descriptor, Object value) {
    return new UnknownDescribedType(descriptor, value);
  }

  @Override
  Object[] partsOf(Object theirs) {
    return theirs instanceof DescribedType described
        ? new Object[] {described.getDescriptor(), described.getDescribed()}
        : null;
  }
}
