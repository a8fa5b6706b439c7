package dev.amqpmapper.azure;

import com.azure.core.amqp.AmqpRetryOptions;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.DeliveryAnnotations;
import dev.amqpmapper.messaging.Header;
import dev.amqpmapper.messaging.MessageMapper;
import dev.amqpmapper.messaging.Properties;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.UUID;

/** What the tests of both SDKs send. */
final class Fixtures {
  @AmqpComposite(descriptor = "shop:order")
  record Order(String item, int quantity) {}

  static final Order ORDER = new Order("tea", 3);
  static final String ORDER_HEX = "00 a3 0a 'shop:order' c0 08 02 a1 03 'tea' 54 03";

  static final AmqpMapper MAPPER = AmqpMapper.builder().azureTypes(true).build();
  static final MessageMapper MESSAGES = MessageMapper.create(MAPPER);
  static final Duration WAIT = Duration.ofSeconds(30);

  private Fixtures() {}

  static AmqpRetryOptions noRetries() {
    return new AmqpRetryOptions().setMaxRetries(0).setTryTimeout(WAIT);
  }

  /** Sets every field that both SDKs carry, with the numbers at the top of their ranges. */
  static <T> AmqpMessage<T> withFullEnvelope(AmqpMessage<T> message) {
    return message
        .withHeader(new Header(true, 255, 0xffff_ffffL, true, 0xffff_fffeL))
        .withDeliveryAnnotations(new DeliveryAnnotations(Map.of("x-opt-hop", Symbol.of("first"))))
        .withProperties(
            Properties.builder()
                .messageId("order-1")
                .userId(Binary.of(new byte[] {1, 2}))
                .to("orders")
                .subject("sübject")
                .replyTo("receipts")
                .correlationId("basket-7")
                .contentType(MessageMapper.CONTENT_TYPE)
                .absoluteExpiryTime(Instant.parse("2031-01-02T03:04:05.678Z"))
                .creationTime(Instant.parse("1969-12-31T23:59:59.999Z"))
                .groupId("north")
                .groupSequence(0xffff_fffdL)
                .replyToGroupId("south")
                .build())
        .withApplicationProperty("nothing", null)
        .withApplicationProperty("flag", true)
        .withApplicationProperty("count", UnsignedLong.ofBits(-1))
        .withApplicationProperty("letter", CodePoint.of('é'))
        .withApplicationProperty("id", new UUID(1, 2))
        .withApplicationProperty("bytes", Binary.of(new byte[] {3}))
        .withApplicationProperty("symbol", Symbol.of("s"))
        .withApplicationProperty("instant", Instant.parse("2026-01-01T00:00:00.001Z"))
        .withApplicationProperty("offset", OffsetDateTime.parse("1950-01-01T00:00:00.0000001Z"))
        .withApplicationProperty("span", Duration.ofNanos(-1_500))
        .withApplicationProperty("link", URI.create("urn:shop:tea"));
  }
}
