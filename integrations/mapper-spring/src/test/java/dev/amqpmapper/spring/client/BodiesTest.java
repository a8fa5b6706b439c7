package dev.amqpmapper.spring.client;

import static dev.amqpmapper.samples.broker.EmbeddedBroker.DEAD_LETTERS;
import static dev.amqpmapper.testing.Hex.bytes;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.messaging.MessageMapper;
import dev.amqpmapper.spring.AmqpMapperMessageConverter;
import dev.amqpmapper.spring.Order;
import dev.amqpmapper.spring.SettlingAdvice;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.qpid.protonj2.client.Message;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.amqp.client.annotation.AmqpListener;
import org.springframework.amqp.client.config.MethodAmqpMessageListenerContainerFactory;
import org.springframework.amqp.support.converter.ContentTypeDelegatingMessageConverter;
import org.springframework.amqp.support.converter.JacksonJsonMessageConverter;
import org.springframework.amqp.support.converter.MessageConverter;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.messaging.handler.annotation.SendTo;

/** What a listener is given for each kind of body, through Artemis. */
class BodiesTest {
  private static final AmqpMapper MAPPER = AmqpMapper.create();
  private static final BlockingQueue<Object> RECEIVED = new LinkedBlockingQueue<>();

  private static Shop shop;

  @AmqpRestricted
  record Token(byte[] bytes) {}

  @EnableAutoConfiguration
  static class Application {
    @Bean
    @Primary
    AmqpMapperMessageConverter messageConverter() {
      return new AmqpMapperMessageConverter(MAPPER);
    }

    @Bean
    SettlingAdvice settlingAdvice(MethodAmqpMessageListenerContainerFactory factory) {
      return SettlingAdvice.install(factory, MAPPER);
    }

    @Bean
    MessageConverter jsonOrAmqp(AmqpMapperMessageConverter amqp) {
      var either = new ContentTypeDelegatingMessageConverter(new JacksonJsonMessageConverter());
      either.addDelegate(MessageMapper.CONTENT_TYPE, amqp);
      either.addDelegate("application/octet-stream", amqp);
      return either;
    }

    @AmqpListener(addresses = "baskets", messageConverter = "jsonOrAmqp")
    @SendTo("totals")
    int count(List<Order> basket) {
      return basket.stream().mapToInt(Order::quantity).sum();
    }

    @AmqpListener(addresses = "orders")
    void order(Order order) {
      RECEIVED.add(order);
    }

    @AmqpListener(addresses = "tokens")
    void token(Token token) {
      RECEIVED.add(token.bytes());
    }

    @AmqpListener(addresses = "raw")
    void raw(org.springframework.amqp.core.Message message) {
      RECEIVED.add(message.getBody());
    }
  }

  @BeforeAll
  static void start() throws Exception {
    shop = Shop.start(Application.class, "baskets", "totals", "orders", "tokens", "raw");
  }

  @AfterAll
  static void stop() {
    shop.close();
  }

  private static Object receivedFrom(String queue) throws InterruptedException {
    shop.awaitEmpty(queue);
    return RECEIVED.poll(0, SECONDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"005377 a002 0102", "005375 a004 a0020102"})
  void aTypeThatMapsToBinaryIsDecodedOnce(String sections) throws Exception {
    shop.sendRaw("tokens", bytes(sections));
    assertThat(receivedFrom("tokens")).isEqualTo(bytes("0102"));
  }

  @Test
  void bytesThatLookLikeABinaryAreNotDecodedAgain() throws Exception {
    shop.sendRaw("tokens", bytes("005377 a004 a0020102"));
    assertThat(receivedFrom("tokens")).isEqualTo(bytes("a0020102"));
  }

  @Test
  void forOtherTypesABinaryValueCountsAsData() throws Exception {
    shop.sendRaw("orders", bytes("005377 a014" + Order.TEA_HEX));
    assertThat(receivedFrom("orders")).isEqualTo(Order.TEA);
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/json", "application/octet-stream"})
  void aListenerForTheRawMessageGetsAnyBody(String contentType) throws Exception {
    shop.send("raw", Message.create(bytes("'{}'")).contentType(contentType));
    assertThat(receivedFrom("raw")).isEqualTo(bytes("'{}'"));
  }

  @Test
  void anotherMessageFormatIsRejected() throws Exception {
    try (var warnings = new Warnings("dev.amqpmapper")) {
      shop.sendRaw("orders", 0x80013700, bytes("005375 a014" + Order.TEA_HEX));
      shop.client().to("orders").body(new Order("next", 1)).send().join();

      assertThat(receivedFrom("orders")).isEqualTo(new Order("next", 1));
      assertThat(shop.receiveRaw(DEAD_LETTERS)).endsWith(bytes(Order.TEA_HEX));
      assertThat(warnings.lines)
          .containsExactly(
              "Rejected a message from orders: Cannot read the message: Expected message format 0 but found 0x80013700 (offset 0)");
    }
  }

  @Test
  void oneListenerTakesJsonAndAmqpWithItsGenerics() throws Exception {
    byte[] json = bytes("'[{\"item\":\"tea\",\"quantity\":3}]'");
    byte[] amqp = bytes("c01501" + Order.TEA_HEX);
    shop.send("baskets", Message.create(json).contentType("application/json"));
    shop.send("baskets", Message.create(json).contentType("application/json; charset=utf-8"));
    shop.send("baskets", Message.create(amqp).contentType(MessageMapper.CONTENT_TYPE));
    shop.send("baskets", Message.create(amqp));
    shop.sendRaw("baskets", bytes("005377 c01501" + Order.TEA_HEX));

    for (int i = 0; i < 5; i++) {
      assertThat(shop.client().from("totals").receive().join().getBody()).isEqualTo(bytes("5403"));
    }
  }
}
