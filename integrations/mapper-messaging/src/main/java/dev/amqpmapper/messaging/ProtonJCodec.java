package dev.amqpmapper.messaging;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.qpid.proton.codec.AMQPDefinedTypes;
import org.apache.qpid.proton.codec.DecoderImpl;
import org.apache.qpid.proton.codec.DroppingWritableBuffer;
import org.apache.qpid.proton.codec.EncoderImpl;

/** Proton-J's own codec, for the classes that it has for the types of the specification. */
final class ProtonJCodec {
  /** Setting one up registers dozens of types, and it is not thread-safe. */
  private static final ThreadLocal<ProtonJCodec> PER_THREAD =
      ThreadLocal.withInitial(ProtonJCodec::new);

  /** The encoder asks for room for the widest header of a value, whichever it then writes. */
  private static final int SLACK = 16;

  private final DecoderImpl decoder = new DecoderImpl();
  private final EncoderImpl encoder = new EncoderImpl(decoder);

  private ProtonJCodec() {
    AMQPDefinedTypes.registerAllTypes(decoder, encoder);
  }

  static byte[] encode(Object value) {
    EncoderImpl encoder = PER_THREAD.get().encoder;
    var counter = new DroppingWritableBuffer();
    encoder.setByteBuffer(counter);
    encoder.writeObject(value);
    ByteBuffer buffer = ByteBuffer.allocate(counter.position() + SLACK);
    encoder.setByteBuffer(buffer);
    encoder.writeObject(value);
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  static Object decode(byte[] bytes) {
    DecoderImpl decoder = PER_THREAD.get().decoder;
    decoder.setByteBuffer(ByteBuffer.wrap(bytes));
    return decoder.readObject();
  }
}
