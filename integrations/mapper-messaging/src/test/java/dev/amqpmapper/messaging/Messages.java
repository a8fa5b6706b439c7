package dev.amqpmapper.messaging;

import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;

/**
 * A message that has every section and field that can go with a value, and its bytes as the
 * specification spells them.
 */
final class Messages {
  static final AmqpMessage<Book> FULL =
      AmqpMessage.of(Book.EMMA)
          .withHeader(
              Header.builder()
                  .durable(true)
                  .priority(200)
                  .ttl(4_000_000_000L)
                  .firstAcquirer(true)
                  .deliveryCount(2)
                  .build())
          .withDeliveryAnnotations(new DeliveryAnnotations(Map.of("x-opt-d", 1)))
          .withMessageAnnotation("x-opt-m", Symbol.of("s"))
          .withProperties(
              Properties.builder()
                  .messageId(UnsignedLong.of(7))
                  .userId(Binary.of((byte) 'u'))
                  .to("t")
                  .subject("s")
                  .replyTo("r")
                  .correlationId(new UUID(1, 2))
                  .contentType("a/b")
                  .absoluteExpiryTime(Instant.ofEpochMilli(0x7000000000000L))
                  .creationTime(Instant.ofEpochMilli(3))
                  .groupId("g")
                  .groupSequence(0xffffffffL)
                  .replyToGroupId("h")
                  .build())
          .withApplicationProperty("k", UnsignedInt.of(5))
          .withApplicationProperty("n", null)
          .withFooter(new Footer(Map.of("x-opt-f", true)));

  static final String FULL_HEX =
      """
      005370 c0 0c 05 41 50c8 70ee6b2800 41 5202
      005371 c1 0c 02 a307'x-opt-d' 5401
      005372 c1 0d 02 a307'x-opt-m' a301's'
      005373 c0 43 0d 5307 a001'u' a101't' a101's' a101'r' 98 0000000000000001 0000000000000002
             a303'a/b' 40 83 0007000000000000 83 0000000000000003 a101'g' 70ffffffff a101'h'
      005374 c1 0a 04 a101'k' 5205 a101'n' 40
      005377 %s
      005378 c1 0b 02 a307'x-opt-f' 41
      """
          .formatted(Book.EMMA_HEX);

  private Messages() {}
}
