package dev.amqpmapper.spring;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.messaging.Message;
import org.springframework.messaging.MessageHeaders;
import org.springframework.messaging.converter.CompositeMessageConverter;
import org.springframework.messaging.converter.MessageConversionException;
import org.springframework.messaging.converter.StringMessageConverter;
import org.springframework.messaging.handler.annotation.support.DefaultMessageHandlerMethodFactory;
import org.springframework.messaging.support.GenericMessage;
import org.springframework.messaging.support.MessageBuilder;
import org.springframework.util.MimeType;

class AmqpMapperMessagingConverterTest {
  private final AmqpMapperMessagingConverter converter =
      new AmqpMapperMessagingConverter(AmqpMapper.create());

  private static Message<byte[]> message(String body, String contentType) {
    return MessageBuilder.withPayload(bytes(body))
        .setHeader(MessageHeaders.CONTENT_TYPE, contentType)
        .build();
  }

  @Test
  void writesBytesWithItsContentType() {
    Message<?> message = converter.toMessage(Order.TEA, null);
    assertThat(message.getPayload()).isEqualTo(bytes(Order.TEA_HEX));
    assertThat(message.getHeaders().get(MessageHeaders.CONTENT_TYPE))
        .isEqualTo(MimeType.valueOf("application/vnd.amqpmapper.amqp"));

    Message<?> custom =
        new AmqpMapperMessagingConverter(AmqpMapper.create(), "a/b").toMessage(Order.TEA, null);
    assertThat(custom.getHeaders().get(MessageHeaders.CONTENT_TYPE))
        .isEqualTo(MimeType.valueOf("a/b"));
  }

  @ParameterizedTest
  @org.junit.jupiter.params.provider.NullSource
  @ValueSource(strings = {"application/vnd.amqpmapper.amqp;v=1", "application/octet-stream"})
  void readsItsOwnContentTypeAndNone(String contentType) {
    assertThat(converter.fromMessage(message(Order.TEA_HEX, contentType), Order.class))
        .isEqualTo(Order.TEA);
  }

  @Test
  void leavesOtherMessagesToTheNextConverter() {
    var both = new CompositeMessageConverter(List.of(converter, new StringMessageConverter()));
    assertThat(both.fromMessage(message("'text'", "text/plain"), String.class)).isEqualTo("text");
    assertThat(converter.fromMessage(message(Order.TEA_HEX, "no type"), Order.class)).isNull();
    assertThat(converter.fromMessage(MessageBuilder.withPayload("text").build(), Order.class))
        .isNull();
    assertThat(converter.toMessage(Order.TEA, message("", "text/plain").getHeaders())).isNull();

    converter.setStrictContentTypeMatch(true);
    assertThat(converter.fromMessage(message(Order.TEA_HEX, null), Order.class)).isNull();
  }

  @Test
  void readsAnObjectByItsDescriptor() {
    var registered =
        new AmqpMapperMessagingConverter(AmqpMapper.builder().register(Order.class).build());
    assertThat(registered.fromMessage(message(Order.TEA_HEX, null), Object.class))
        .isEqualTo(Order.TEA);
  }

  public static class Handler<T> {
    public Object plain(List<T> orders) {
      return orders;
    }

    public Object wrapped(Message<List<Order>> orders) {
      return orders.getPayload();
    }

    public Object concrete(GenericMessage<List<Order>> orders) {
      return orders.getPayload();
    }

    public Object optional(Optional<List<Order>> orders) {
      return orders.orElseThrow();
    }
  }

  public static final class OrderHandler extends Handler<Order> {}

  @ParameterizedTest
  @ValueSource(strings = {"plain", "wrapped", "concrete", "optional"})
  void givesAHandlerItsParameterWithItsGenerics(String name) throws Exception {
    var factory = new DefaultMessageHandlerMethodFactory();
    factory.setMessageConverter(converter);
    factory.afterPropertiesSet();
    var method =
        Stream.of(Handler.class.getMethods())
            .filter(each -> each.getName().equals(name))
            .findFirst()
            .orElseThrow();

    Object result =
        factory
            .createInvocableHandlerMethod(new OrderHandler(), method)
            .invoke(message("c01501" + Order.TEA_HEX, null));

    assertThat(result).isEqualTo(List.of(Order.TEA));
  }

  @Test
  void refusesToBeSetToWriteText() {
    converter.setSerializedPayloadClass(byte[].class);
    assertThatThrownBy(() -> converter.setSerializedPayloadClass(String.class))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("AMQP is binary, so the payload class must be byte[], but is java.lang.String");
  }

  @Test
  void everyFailureIsAConversionException() {
    assertThatThrownBy(() -> converter.fromMessage(message("41", null), String.class))
        .isInstanceOf(MessageConversionException.class)
        .hasMessage(
            "Cannot read the message as java.lang.String: Expected string but found boolean (offset 0)");
    assertThatThrownBy(() -> converter.fromMessage(message("40", null), String.class))
        .isInstanceOf(MessageConversionException.class)
        .hasMessage("Cannot read the message as java.lang.String: Its body is null");
    assertThatThrownBy(() -> converter.toMessage(new Order("tea", -1), null))
        .isInstanceOf(MessageConversionException.class)
        .hasMessage(
            "Cannot write dev.amqpmapper.spring.Order: -1 does not fit in uint at quantity");
  }
}
