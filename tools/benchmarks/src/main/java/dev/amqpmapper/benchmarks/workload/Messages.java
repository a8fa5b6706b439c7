package dev.amqpmapper.benchmarks.workload;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.BodyKind;
import dev.amqpmapper.messaging.Header;
import dev.amqpmapper.messaging.MessageMapper;
import dev.amqpmapper.messaging.Properties;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.qpid.proton.amqp.Binary;
import org.apache.qpid.proton.amqp.messaging.ApplicationProperties;
import org.apache.qpid.proton.amqp.messaging.Data;
import org.apache.qpid.proton.message.Message;
import org.jspecify.annotations.Nullable;

/**
 * The {@code message} workload: a durable header, four properties, three application properties and
 * a data body of 200 bytes. Writing builds the message and encodes it. Reading decodes it, and asks
 * for each of those parts.
 */
final class Messages {
  /** What a program has before it builds the message, and what it wants back. */
  record Parts(
      boolean durable,
      String id,
      String subject,
      String replyTo,
      String contentType,
      String tenant,
      int attempt,
      long sequence,
      ByteBuffer body) {}

  private final MessageMapper messages = MessageMapper.create(AmqpMapper.create());
  private final byte[] scratch = new byte[1024];

  private Messages() {}

  static List<Contender> contenders() {
    byte[] body = new byte[200];
    new SplittableRandom(200).nextBytes(body);
    var parts =
        new Parts(
            true,
            "ID:7f3a9c1e-0042",
            "order.placed",
            "replies/orders",
            "application/octet-stream",
            "example-shop",
            3,
            1_700_000_000_123L,
            ByteBuffer.wrap(body));
    var both = new Messages();
    Workloads.expect(parts.equals(both.read(both.writeProton(parts))));
    Workloads.expect(parts.equals(both.readProton(both.write(parts))));
    return List.of(
        Contender.of(Workloads.OURS, parts, both::write, both::read),
        Contender.of(ProtonJByHand.NAME, parts, both::writeProton, both::readProton),
        MessageFloor.of(parts, both.write(parts)));
  }

  @SuppressWarnings("ByteBufferBackingArray")
  private byte[] write(Parts parts) {
    return messages.write(
        AmqpMessage.of(parts.body().array())
            .withBodyKind(BodyKind.DATA)
            .withHeader(Header.builder().durable(parts.durable()).build())
            .withProperties(
                Properties.builder()
                    .messageId(parts.id())
                    .subject(parts.subject())
                    .replyTo(parts.replyTo())
                    .contentType(parts.contentType())
                    .build())
            .withApplicationProperty("tenant", parts.tenant())
            .withApplicationProperty("attempt", parts.attempt())
            .withApplicationProperty("sequence", parts.sequence()));
  }

  private Parts read(byte[] bytes) {
    AmqpMessage<byte[]> message = messages.read(bytes, byte[].class);
    Properties properties = message.properties();
    Map<String, @Nullable Object> application = message.applicationProperties().entries();
    return new Parts(
        message.header().durable(),
        (String) requireNonNull(properties.messageId()),
        requireNonNull(properties.subject()),
        requireNonNull(properties.replyTo()),
        requireNonNull(properties.contentType()),
        (String) requireNonNull(application.get("tenant")),
        (Integer) requireNonNull(application.get("attempt")),
        (Long) requireNonNull(application.get("sequence")),
        ByteBuffer.wrap(requireNonNull(message.body())));
  }

  @SuppressWarnings("ByteBufferBackingArray")
  private byte[] writeProton(Parts parts) {
    Message message = Message.Factory.create();
    message.setDurable(parts.durable());
    message.setMessageId(parts.id());
    message.setSubject(parts.subject());
    message.setReplyTo(parts.replyTo());
    message.setContentType(parts.contentType());
    Map<String, Object> application = new LinkedHashMap<>();
    application.put("tenant", parts.tenant());
    application.put("attempt", parts.attempt());
    application.put("sequence", parts.sequence());
    message.setApplicationProperties(new ApplicationProperties(application));
    message.setBody(new Data(new Binary(parts.body().array())));
    return Arrays.copyOf(scratch, message.encode(scratch, 0, scratch.length));
  }

  private Parts readProton(byte[] bytes) {
    Message message = Message.Factory.create();
    message.decode(bytes, 0, bytes.length);
    Map<String, Object> application = message.getApplicationProperties().getValue();
    return new Parts(
        message.isDurable(),
        (String) message.getMessageId(),
        message.getSubject(),
        message.getReplyTo(),
        message.getContentType(),
        (String) requireNonNull(application.get("tenant")),
        (Integer) requireNonNull(application.get("attempt")),
        (Long) requireNonNull(application.get("sequence")),
        ((Data) message.getBody()).getValue().asByteBuffer());
  }
}
