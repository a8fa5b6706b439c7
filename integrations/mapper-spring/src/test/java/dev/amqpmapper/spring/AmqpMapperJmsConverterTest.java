package dev.amqpmapper.spring;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.samples.broker.EmbeddedBroker;
import jakarta.jms.Session;
import java.util.List;
import org.apache.qpid.jms.JmsConnectionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.jms.annotation.EnableJms;
import org.springframework.jms.annotation.JmsListener;
import org.springframework.jms.config.DefaultJmsListenerContainerFactory;
import org.springframework.jms.connection.SingleConnectionFactory;
import org.springframework.jms.core.JmsTemplate;
import org.springframework.jms.support.converter.MessageConversionException;
import org.springframework.messaging.handler.annotation.SendTo;

/** Qpid JMS through Artemis. */
class AmqpMapperJmsConverterTest {
  private static EmbeddedBroker broker;
  private static SingleConnectionFactory connections;

  @BeforeAll
  static void start() throws Exception {
    broker = EmbeddedBroker.start("plain", "orders", "doubled");
    connections =
        new SingleConnectionFactory(
            new JmsConnectionFactory("amqp://" + EmbeddedBroker.HOST + ":" + broker.port()));
  }

  @AfterAll
  static void stop() {
    connections.destroy();
    broker.close();
  }

  private static JmsTemplate template(AmqpMapperJmsConverter converter) {
    var template = new JmsTemplate(connections);
    template.setMessageConverter(converter);
    template.setReceiveTimeout(30_000);
    return template;
  }

  @Test
  void writesABytesMessage() throws Exception {
    JmsTemplate template = template(new AmqpMapperJmsConverter(AmqpMapper.create()));
    template.convertAndSend("plain", Order.TEA);
    assertThat(template.receive("plain").getBody(byte[].class)).isEqualTo(bytes(Order.TEA_HEX));
  }

  @Test
  void readsAConfiguredType() {
    JmsTemplate template =
        template(new AmqpMapperJmsConverter(AmqpMapper.create(), new TypeRef<List<Order>>() {}));
    template.convertAndSend("plain", bytes("c01501" + Order.TEA_HEX));
    assertThat(template.receiveAndConvert("plain")).isEqualTo(List.of(Order.TEA));
  }

  @Test
  void everyFailureIsAConversionException() {
    JmsTemplate template = template(new AmqpMapperJmsConverter(AmqpMapper.create(), String.class));
    template.send("plain", Session::createTextMessage);
    template.send("plain", Session::createBytesMessage);
    template.convertAndSend("plain", bytes("40"));

    for (String reason :
        List.of(
            "Expected a BytesMessage but found JmsTextMessage",
            "Input is truncated: expected a value but found the end (offset 0)",
            "Its body is null")) {
      assertThatThrownBy(() -> template.receiveAndConvert("plain"))
          .isInstanceOf(MessageConversionException.class)
          .hasMessage("Cannot read the message as java.lang.String: " + reason);
    }
    assertThatThrownBy(() -> template.convertAndSend("plain", new Order("tea", -1)))
        .isInstanceOf(MessageConversionException.class)
        .hasMessage(
            "Cannot write dev.amqpmapper.spring.Order: -1 does not fit in uint at quantity");
  }

  @EnableJms
  static class Application {
    @Bean
    AmqpMapperJmsConverter jmsConverter() {
      return new AmqpMapperJmsConverter(AmqpMapper.builder().register(Order.class).build());
    }

    @Bean
    DefaultJmsListenerContainerFactory jmsListenerContainerFactory(
        AmqpMapperJmsConverter converter) {
      var factory = new DefaultJmsListenerContainerFactory();
      factory.setConnectionFactory(connections);
      factory.setMessageConverter(converter);
      factory.setReceiveTimeout(50L);
      return factory;
    }

    @JmsListener(destination = "orders")
    @SendTo("doubled")
    Order twice(Order order) {
      return new Order(order.item(), 2 * order.quantity());
    }
  }

  @Test
  void aListenerGetsTheRegisteredClassAndReplies() {
    try (var context = new AnnotationConfigApplicationContext(Application.class)) {
      JmsTemplate template = template(context.getBean(AmqpMapperJmsConverter.class));
      template.convertAndSend("orders", Order.TEA);
      assertThat(template.receiveAndConvert("doubled")).isEqualTo(new Order("tea", 6));
    }
  }
}
