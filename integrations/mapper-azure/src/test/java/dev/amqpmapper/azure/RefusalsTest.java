package dev.amqpmapper.azure;

import static dev.amqpmapper.azure.Fixtures.MAPPER;
import static dev.amqpmapper.azure.Fixtures.ORDER;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.BodyKind;
import dev.amqpmapper.messaging.DeliveryAnnotations;
import dev.amqpmapper.messaging.Footer;
import dev.amqpmapper.messaging.Header;
import dev.amqpmapper.messaging.Properties;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.UnsignedLong;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What an SDK would drop, change or fail on is an error before anything is sent. */
class RefusalsTest {
  private static final AmqpMessage<?> DATA = AmqpMessage.of(ORDER).withBodyKind(BodyKind.DATA);

  private static AmqpMessage<?> with(Properties.Builder properties) {
    return DATA.withProperties(properties.build());
  }

  static Stream<Arguments> byBoth() {
    return Stream.of(
        arguments(
            with(Properties.builder().messageId(new UUID(1, 2))),
            "Azure's SDKs send an id only as a String, but found UUID at properties.messageId"),
        arguments(
            with(Properties.builder().correlationId(UnsignedLong.ofBits(1))),
            "Azure's SDKs send an id only as a String, but found UnsignedLong at"
                + " properties.correlationId"),
        arguments(
            with(Properties.builder().userId(Binary.of(new byte[0]))),
            "Azure's SDKs take an empty user id for none at properties.userId"),
        arguments(
            with(Properties.builder().groupSequence(0L)),
            "Azure's SDKs take a group sequence of 0 for none, unless there is a group id at"
                + " properties.groupSequence"),
        arguments(
            DATA.withHeader(Header.builder().ttl(0L).build()),
            "Azure's SDKs take a time to live of 0 for no limit at header.ttl"),
        arguments(
            DATA.withFooter(new Footer(Map.of("sum", 1))),
            "Azure's SDKs send a footer with strings for keys, which is not valid AMQP at footer"),
        arguments(
            DATA.withDeliveryAnnotations(
                new DeliveryAnnotations(Map.of(UnsignedLong.ofBits(7), 1))),
            "Proton-J cannot hold the numeric key 7 at delivery-annotations"),
        arguments(
            with(Properties.builder().subject("s".repeat(600))),
            "The SDK would make room for 471 bytes, but this message takes 683; shorten its"
                + " properties, or move what is large into a data body"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("byBoth")
  void bothAdaptersRefuse(AmqpMessage<?> message, String error) {
    serviceBusRefuses(message, error);
    assertThatThrownBy(() -> EventHubsAdapter.create(MAPPER).write(message))
        .isInstanceOf(EncodeException.class)
        .hasMessage(error);
  }

  static Stream<Arguments> byServiceBus() {
    String key = "x-opt-partition-key";
    String atKey = " at message-annotations[\"x-opt-partition-key\"]";
    return Stream.of(
        arguments(
            AmqpMessage.of(null),
            "The Service Bus SDK cannot send null as an amqp-value; use BodyKind.DATA at body"),
        arguments(
            AmqpMessage.of("茶".repeat(1_000)),
            "The SDK would make room for 2448 bytes, but this message takes 3008; shorten its"
                + " properties, or move what is large into a data body"),
        arguments(
            DATA.withMessageAnnotation("x-opt-route", List.of(ORDER)),
            "The Service Bus SDK sends no message annotation but x-opt-partition-key and"
                + " x-opt-scheduled-enqueue-time; leave this one out at"
                + " message-annotations[\"x-opt-route\"]"),
        arguments(
            DATA.withMessageAnnotation(key, ""),
            "A partition key must be a string that is not empty" + atKey),
        arguments(
            DATA.withMessageAnnotation(key, 7),
            "A partition key must be a string that is not empty" + atKey),
        arguments(
            with(Properties.builder().groupId("a")).withMessageAnnotation(key, "b"),
            "The Service Bus SDK refuses this (partitionKey:b cannot be set to a different value"
                + " than sessionId:a.)"
                + atKey),
        arguments(
            DATA.withMessageAnnotation("x-opt-scheduled-enqueue-time", "noon"),
            "A scheduled time must be a timestamp, such as an Instant at"
                + " message-annotations[\"x-opt-scheduled-enqueue-time\"]"),
        arguments(
            with(Properties.builder().messageId("i".repeat(129))),
            "The Service Bus SDK refuses this (messageId cannot be longer than 128 characters.) at"
                + " properties.messageId"),
        arguments(
            with(Properties.builder().groupId("g".repeat(129))),
            "The Service Bus SDK refuses this (sessionId cannot be longer than 128 characters.) at"
                + " properties.groupId"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("byServiceBus")
  void serviceBusRefuses(AmqpMessage<?> message, String error) {
    assertThatThrownBy(() -> ServiceBusAdapter.create(MAPPER).write(message))
        .isInstanceOf(EncodeException.class)
        .hasMessage(error);
  }

  @ParameterizedTest
  @EnumSource(names = {"VALUE", "SEQUENCE"})
  void eventHubsRefusesAnyBodyButData(BodyKind kind) {
    AmqpMessage<?> message = AmqpMessage.of(List.of(ORDER)).withBodyKind(kind);
    assertThatThrownBy(() -> EventHubsAdapter.create(MAPPER).write(message))
        .isInstanceOf(EncodeException.class)
        .hasMessage(
            "The Event Hubs SDK sends only data bodies; use withBodyKind(BodyKind.DATA) at body");
  }
}
