package dev.amqpmapper.azure;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.qpid.proton.Proton;
import org.apache.qpid.proton.amqp.Symbol;
import org.apache.qpid.proton.amqp.messaging.Data;
import org.apache.qpid.proton.amqp.messaging.DeliveryAnnotations;
import org.apache.qpid.proton.amqp.messaging.Header;
import org.apache.qpid.proton.amqp.messaging.MessageAnnotations;
import org.apache.qpid.proton.codec.AMQPDefinedTypes;
import org.apache.qpid.proton.codec.DecoderImpl;
import org.apache.qpid.proton.codec.EncoderImpl;
import org.apache.qpid.proton.message.Message;

/** What {@link LoopbackServer} does to encoded messages, with Proton-J's codec and none of ours. */
final class Sections {
  static final Instant ENQUEUED = Instant.parse("2026-03-01T12:00:00Z");

  private Sections() {}

  static Message decode(byte[] bytes) {
    Message message = Proton.message();
    message.decode(bytes, 0, bytes.length);
    return message;
  }

  static byte[] encode(Message message) {
    var bytes = new byte[LoopbackServer.MAX_MESSAGE_SIZE];
    return Arrays.copyOf(bytes, message.encode(bytes, 0, bytes.length));
  }

  /** A batch is a message that has a whole message in each of its data sections. */
  static List<byte[]> ofBatch(byte[] batch) {
    ByteBuffer in = ByteBuffer.wrap(batch);
    DecoderImpl decoder = decoderOf(in);
    List<byte[]> messages = new ArrayList<>();
    while (in.hasRemaining()) {
      if (decoder.readObject() instanceof Data data) {
        messages.add(data.getValue().getArray());
      }
    }
    return messages;
  }

  /**
   * Adds the header and annotations without which the SDKs throw. The properties and all that
   * follows them stay as they were sent.
   */
  static byte[] stamped(byte[] message, long sequenceNumber) {
    Message head = Proton.message();
    head.setHeader(new Header());
    Map<Symbol, Object> annotations = new LinkedHashMap<>();
    ByteBuffer in = ByteBuffer.wrap(message);
    DecoderImpl decoder = decoderOf(in);
    int rest = 0;
    for (; in.hasRemaining(); rest = in.position()) {
      Object section = decoder.readObject();
      if (section instanceof Header header) {
        head.setHeader(header);
      } else if (section instanceof DeliveryAnnotations forNextHop) {
        head.setDeliveryAnnotations(forNextHop);
      } else if (section instanceof MessageAnnotations sent) {
        annotations.putAll(sent.getValue());
      } else {
        break;
      }
    }
    annotations.put(Symbol.valueOf("x-opt-sequence-number"), sequenceNumber);
    annotations.put(Symbol.valueOf("x-opt-offset"), Long.toString(sequenceNumber));
    annotations.put(Symbol.valueOf("x-opt-enqueued-time"), Date.from(ENQUEUED));
    head.setMessageAnnotations(new MessageAnnotations(annotations));
    byte[] stamps = encode(head);
    return ByteBuffer.allocate(stamps.length + message.length - rest)
        .put(stamps)
        .put(message, rest, message.length - rest)
        .array();
  }

  private static DecoderImpl decoderOf(ByteBuffer in) {
    var decoder = new DecoderImpl();
    AMQPDefinedTypes.registerAllTypes(decoder, new EncoderImpl(decoder));
    decoder.setByteBuffer(in);
    return decoder;
  }
}
