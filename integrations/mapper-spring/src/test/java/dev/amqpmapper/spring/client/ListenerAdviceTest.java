package dev.amqpmapper.spring.client;

import static dev.amqpmapper.samples.broker.EmbeddedBroker.DEAD_LETTERS;
import static dev.amqpmapper.testing.Hex.bytes;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.BodyKind;
import dev.amqpmapper.messaging.MessageMapper;
import dev.amqpmapper.messaging.Properties;
import dev.amqpmapper.messaging.ProtonJ2Adapter;
import dev.amqpmapper.spring.AmqpMapperMessageConverter;
import dev.amqpmapper.spring.DataBodyAdvice;
import dev.amqpmapper.spring.Order;
import dev.amqpmapper.spring.SettlingAdvice;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.qpid.protonj2.client.AdvancedMessage;
import org.apache.qpid.protonj2.client.Delivery;
import org.apache.qpid.protonj2.client.Message;
import org.apache.qpid.protonj2.types.Symbol;
import org.apache.qpid.protonj2.types.UnknownDescribedType;
import org.apache.qpid.protonj2.types.messaging.Data;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.amqp.AmqpRejectAndDontRequeueException;
import org.springframework.amqp.client.AmqpConnectionFactory;
import org.springframework.amqp.client.annotation.AmqpListener;
import org.springframework.amqp.client.config.MethodAmqpMessageListenerContainerFactory;
import org.springframework.amqp.core.AmqpAcknowledgment;
import org.springframework.amqp.core.MessageProperties;
import org.springframework.amqp.support.converter.MessageConverter;
import org.springframework.boot.amqp.autoconfigure.AmqpMessageListenerContainerFactoryConfigurer;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;

/** The two advices in a Spring Boot application, against Artemis. */
class ListenerAdviceTest {
  private static final AmqpMapper MAPPER = AmqpMapper.create();
  private static final ProtonJ2Adapter PROTON = ProtonJ2Adapter.create(MAPPER);
  private static final BlockingQueue<Object> RECEIVED = new LinkedBlockingQueue<>();

  private static Shop shop;

  @EnableAutoConfiguration
  static class Application {
    private boolean failed;

    @Bean
    MessageConverter messageConverter() {
      return new AmqpMapperMessageConverter(MAPPER);
    }

    @Bean
    MethodAmqpMessageListenerContainerFactory amqpListenerContainerFactory(
        AmqpMessageListenerContainerFactoryConfigurer configurer,
        AmqpConnectionFactory connections) {
      var factory = new MethodAmqpMessageListenerContainerFactory(connections);
      configurer.configure(factory);
      factory.setAutoAccept(false);
      factory.setAdviceChain(new SettlingAdvice(), new DataBodyAdvice(MAPPER));
      factory.setErrorHandler(failure -> RECEIVED.add(failure.getCause().getMessage()));
      return factory;
    }

    @Bean
    SettlingAdvice rejectOnly() {
      var advice = new SettlingAdvice();
      advice.setAcceptOnReturn(false);
      return advice;
    }

    @AmqpListener(addresses = "orders")
    void order(Order order) {
      if (order.quantity() == 0) {
        throw new AmqpRejectAndDontRequeueException("Nothing is ordered");
      }
      if (order.item().equals("flaky") && !failed) {
        failed = true;
        throw new IllegalStateException("The database is down");
      }
      RECEIVED.add(order);
    }

    @AmqpListener(addresses = "lists")
    void list(List<Order> orders) {
      RECEIVED.add(orders);
    }

    @AmqpListener(addresses = "automatic", autoAccept = "true")
    void automatic(Order order) {
      RECEIVED.add(order);
    }

    @AmqpListener(addresses = "inspected")
    void inspect(Order order, MessageProperties properties, Delivery delivery) throws Exception {
      RECEIVED.add(
          List.of(
              order,
              properties.getMessageId(),
              properties.getReplyTo(),
              properties.getPriority(),
              properties.getHeaders(),
              delivery.message().annotation("x-opt-a"),
              delivery.message().footer("x-opt-f"),
              MessageMapper.create(MAPPER)
                  .read(delivery.rawInputStream().readAllBytes())
                  .bodyKind()));
    }

    @AmqpListener(addresses = "refused")
    void refuse(Order order, AmqpAcknowledgment acknowledgment) {
      acknowledgment.acknowledge(AmqpAcknowledgment.Status.REJECT);
    }

    @AmqpListener(addresses = "later", adviceChain = "rejectOnly")
    void later(Order order, AmqpAcknowledgment acknowledgment) {
      RECEIVED.add(order.quantity() == 0 ? order : acknowledgment);
    }

    @AmqpListener(addresses = "async", defaultRequeueRejected = "false")
    CompletableFuture<Void> async(Order order) {
      var done = new CompletableFuture<Void>();
      RECEIVED.add(order.quantity() == 0 ? order : done);
      return order.quantity() == 0 ? CompletableFuture.completedFuture(null) : done;
    }
  }

  @BeforeAll
  static void start() throws Exception {
    shop =
        Shop.start(
            Application.class,
            "orders",
            "lists",
            "automatic",
            "inspected",
            "refused",
            "later",
            "async");
  }

  @AfterAll
  static void stop() {
    shop.close();
  }

  @AfterEach
  void nothingElseHappened() throws InterruptedException {
    assertThat(RECEIVED).isEmpty();
    shop.awaitEmpty(DEAD_LETTERS);
  }

  private static Object next() throws InterruptedException {
    return RECEIVED.poll(30, SECONDS);
  }

  private static void send(String queue, Object body, String id) throws Exception {
    AmqpMessage<Object> message = AmqpMessage.of(body).withBodyKind(BodyKind.DATA);
    shop.send(
        queue, PROTON.write(message.withProperties(Properties.builder().messageId(id).build())));
  }

  private static Object nextDeadLetterId() throws Exception {
    return shop.client().from(DEAD_LETTERS).receiveProtonMessage().join().messageId();
  }

  @ParameterizedTest
  @EnumSource
  void aListenerGetsEachKindOfBody(BodyKind kind) throws Exception {
    shop.send("lists", PROTON.write(AmqpMessage.of(List.of(Order.TEA)).withBodyKind(kind)));
    assertThat(next()).isEqualTo(List.of(Order.TEA));
    shop.awaitEmpty("lists");
  }

  @Test
  void aListenerGetsAllDataSections() throws Exception {
    byte[] tea = bytes(Order.TEA_HEX);
    shop.send(
        "orders",
        AdvancedMessage.create()
            .addBodySection(new Data(Arrays.copyOf(tea, 5)))
            .addBodySection(new Data(Arrays.copyOfRange(tea, 5, tea.length))));
    assertThat(next()).isEqualTo(Order.TEA);
  }

  @Test
  void theOtherSectionsAreCarriedOver() throws Exception {
    var tea = new UnknownDescribedType(Symbol.valueOf("test:order:list"), List.of("tea", 3));
    shop.send(
        "inspected",
        Message.create(tea)
            .messageId("id")
            .replyTo("back")
            .priority((byte) 7)
            .property("k", 1L)
            .property("list", List.of(1))
            .annotation("x-opt-a", "a")
            .footer("x-opt-f", "f"));
    assertThat(next())
        .isEqualTo(
            List.of(
                Order.TEA,
                "id",
                "back",
                7,
                Map.of("k", 1L, "list", List.of(1)),
                "a",
                "f",
                BodyKind.VALUE));
  }

  @Test
  void badMessagesAreDeadLetteredAndTheNextIsDelivered() throws Exception {

    List<Message<?>> bad =
        List.of(
            Message.create(bytes("00 800000000100000001 c07f")),
            Message.create("a value of another type"),
            Message.create(bytes("'{}'")).contentType("application/json"),
            Message.create(),
            AdvancedMessage.create().addBodySection(new Data(new byte[0])),
            Message.create(MAPPER.write(new Order("nothing", 0))));
    // More than the container has credit for, so each rejection must also renew that.
    for (int i = 0; i < bad.size(); i++) {
      shop.send("orders", bad.get(i).messageId("bad-" + i));
    }
    shop.sendRaw("orders", bytes("005373 c00c01 a109'malformed' 005377 a102 c328"));
    shop.client().to("orders").body(Order.TEA).send().join();

    assertThat(next()).isEqualTo(Order.TEA);
    for (int i = 0; i < bad.size(); i++) {
      assertThat(nextDeadLetterId()).isEqualTo("bad-" + i);
    }
    assertThat(shop.receiveRaw(DEAD_LETTERS)).endsWith(bytes("005377 a102 c328"));
    shop.awaitEmpty("orders");
  }

  @Test
  void anyOtherFailureIsReportedAndTheMessageComesAgain() throws Exception {
    send("orders", new Order("flaky", 1), "id");
    assertThat(Arrays.asList(next(), next()))
        .containsExactly("The database is down", new Order("flaky", 1));
    shop.awaitEmpty("orders");
  }

  @Test
  void withAutoAcceptAnAmqpValueArrivesButABadMessageIsOnlyReported() throws Exception {
    shop.send("automatic", Message.create(true));
    shop.send("automatic", PROTON.write(AmqpMessage.of(Order.TEA)));
    assertThat(Arrays.asList(next(), next()))
        .containsExactly(
            "Cannot read the message as dev.amqpmapper.spring.Order: Expected test:order:list (0x100000001) but found boolean at Order (offset 0)",
            Order.TEA);
  }

  @Test
  void aListenersOwnVerdictStands() throws Exception {
    send("refused", Order.TEA, "refused");
    assertThat(nextDeadLetterId()).isEqualTo("refused");
  }

  @Test
  void aListenerCanAcknowledgeAfterItReturns() throws Exception {
    ((AmqpAcknowledgment) afterTheListenerReturned("later"))
        .acknowledge(AmqpAcknowledgment.Status.REJECT);
    assertThat(nextDeadLetterId()).isEqualTo("later");
  }

  @Test
  void anAsynchronousListenerIsNotAcceptedEarly() throws Exception {
    ((CompletableFuture<?>) afterTheListenerReturned("async"))
        .completeExceptionally(new AmqpRejectAndDontRequeueException("No"));
    assertThat(nextDeadLetterId()).isEqualTo("async");
  }

  /** The arrival of a second message shows that the advice is done with the first. */
  private static Object afterTheListenerReturned(String queue) throws Exception {
    send(queue, Order.TEA, queue);
    send(queue, new Order("marker", 0), "marker");
    Object pending = next();
    assertThat(next()).isEqualTo(new Order("marker", 0));
    return pending;
  }
}
