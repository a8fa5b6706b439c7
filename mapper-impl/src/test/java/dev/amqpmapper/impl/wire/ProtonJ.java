package dev.amqpmapper.impl.wire;

import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.UnsignedInt;
import java.nio.ByteBuffer;
import org.apache.qpid.proton.amqp.Binary;
import org.apache.qpid.proton.amqp.Decimal128;
import org.apache.qpid.proton.amqp.Decimal32;
import org.apache.qpid.proton.amqp.Decimal64;
import org.apache.qpid.proton.amqp.DescribedType;
import org.apache.qpid.proton.amqp.Symbol;
import org.apache.qpid.proton.amqp.UnknownDescribedType;
import org.apache.qpid.proton.amqp.UnsignedByte;
import org.apache.qpid.proton.amqp.UnsignedInteger;
import org.apache.qpid.proton.amqp.UnsignedLong;
import org.apache.qpid.proton.amqp.UnsignedShort;
import org.apache.qpid.proton.codec.DecoderImpl;
import org.apache.qpid.proton.codec.EncoderImpl;

final class ProtonJ extends Peer {
  private final DecoderImpl decoder = new DecoderImpl();
  private final EncoderImpl encoder = new EncoderImpl(decoder);
  private final ByteBuffer out = ByteBuffer.allocate(1 << 18);

  ProtonJ() {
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
        theirs ->
            dev.amqpmapper.value.Binary.of(
                theirs.getArray(), theirs.getArrayOffset(), theirs.getLength()));
    scalar(
        AmqpType.SYMBOL,
        Symbol.class,
        ours -> Symbol.valueOf(ours.toString()),
        theirs -> dev.amqpmapper.value.Symbol.of(theirs.toString()));
  }

  @Override
  byte[] encode(Object theirs) {
    encoder.setByteBuffer(out.clear());
    encoder.writeObject(theirs);
    byte[] written = new byte[out.position()];
    out.get(0, written);
    return written;
  }

  @Override
  Object decode(byte[] bytes) {
    decoder.setByteBuffer(ByteBuffer.wrap(bytes));
    return decoder.readObject();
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
