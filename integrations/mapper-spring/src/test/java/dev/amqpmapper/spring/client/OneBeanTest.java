package dev.amqpmapper.spring.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.spring.AmqpMapperMessageConverter;
import dev.amqpmapper.spring.Order;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.amqp.client.annotation.AmqpListener;
import org.springframework.amqp.support.converter.MessageConverter;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.messaging.handler.annotation.SendTo;

class OneBeanTest {
  @EnableAutoConfiguration
  static class Application {
    @Bean
    MessageConverter messageConverter() {
      return new AmqpMapperMessageConverter(AmqpMapper.create());
    }

    @AmqpListener(addresses = "orders")
    @SendTo("first")
    Order first(List<Order> orders) {
      return orders.get(0);
    }
  }

  @Test
  void oneBeanSetsUpTheClientAndTheListeners() throws Exception {
    try (Shop shop = Shop.start(Application.class, "orders", "first")) {
      shop.client().to("orders").body(List.of(Order.TEA)).send().join();
      Order reply = shop.client().from("first").<Order>receiveAndConvert().join();
      assertThat(reply).isEqualTo(Order.TEA);
    }
  }

  @EnableAutoConfiguration
  static class Bare {}

  @Test
  void withoutTheBeanNothingChanges() throws Exception {
    try (Shop shop = Shop.start(Bare.class, "orders")) {
      shop.client().to("orders").body("text").send().join();
      assertThat(
              shop.client().from("orders").receive().join().getMessageProperties().getContentType())
          .isEqualTo("text/plain");
    }
  }
}
