package dev.amqpmapper.spring;

import static dev.amqpmapper.testing.Hex.bytes;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.BodyKind;
import dev.amqpmapper.messaging.Footer;
import dev.amqpmapper.messaging.ProtonJ2Adapter;
import dev.amqpmapper.testing.RabbitMq;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.qpid.protonj2.client.Client;
import org.apache.qpid.protonj2.client.Connection;
import org.apache.qpid.protonj2.client.ConnectionOptions;
import org.apache.qpid.protonj2.types.DescribedType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.amqp.core.Declarables;
import org.springframework.amqp.core.Message;
import org.springframework.amqp.core.QueueBuilder;
import org.springframework.amqp.rabbit.annotation.EnableRabbit;
import org.springframework.amqp.rabbit.annotation.RabbitHandler;
import org.springframework.amqp.rabbit.annotation.RabbitListener;
import org.springframework.amqp.rabbit.config.SimpleRabbitListenerContainerFactory;
import org.springframework.amqp.rabbit.connection.CachingConnectionFactory;
import org.springframework.amqp.rabbit.connection.ConnectionFactory;
import org.springframework.amqp.rabbit.core.RabbitAdmin;
import org.springframework.amqp.rabbit.core.RabbitTemplate;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.ParameterizedTypeReference;

/**
 * spring-rabbit over AMQP 0-9-1 on one side of RabbitMQ, and ProtonJ2 over AMQP 1.0 on the other.
 */
@Tag("debian")
class RabbitMqTest {
  private static final AmqpMapper MAPPER = AmqpMapper.builder().register(Order.class).build();
  private static final ProtonJ2Adapter PROTON = ProtonJ2Adapter.create(MAPPER);
  private static final BlockingQueue<Object> RECEIVED = new LinkedBlockingQueue<>();

  private static RabbitMq rabbit;
  private static AnnotationConfigApplicationContext context;
  private static RabbitTemplate template;
  private static Client client;
  private static Connection amqp10;

  @EnableRabbit
  static class Application {
    @Bean
    CachingConnectionFactory connections() {
      return new CachingConnectionFactory(RabbitMq.HOST, rabbit.port());
    }

    @Bean
    RabbitAdmin admin(ConnectionFactory connections) {
      return new RabbitAdmin(connections);
    }

    @Bean
    Declarables queues() {
      return new Declarables(
          Stream.of("orders", "optional", "totals", "mixed", "outgoing", "dead")
              .map(
                  name ->
                      QueueBuilder.durable(name)
                          .deadLetterExchange("")
                          .deadLetterRoutingKey("dead")
                          .build())
              .toArray(org.springframework.amqp.core.Queue[]::new));
    }

    @Bean
    SimpleRabbitListenerContainerFactory rabbitListenerContainerFactory(
        ConnectionFactory connections) {
      var factory = new SimpleRabbitListenerContainerFactory();
      factory.setConnectionFactory(connections);
      factory.setMessageConverter(new AmqpMapperMessageConverter(MAPPER));
      factory.setReceiveTimeout(50L);
      return factory;
    }

    @RabbitListener(queues = "orders")
    void order(Order order) {
      RECEIVED.add(order);
    }

    @RabbitListener(queues = "optional")
    void optional(Optional<Order> order) {
      RECEIVED.add(order);
    }

    @RabbitListener(queues = "totals")
    Map<String, Long> totals(List<Order> orders) {
      return orders.stream()
          .collect(Collectors.groupingBy(Order::item, Collectors.summingLong(Order::quantity)));
    }
  }

  @RabbitListener(queues = "mixed")
  static class Handlers {
    @RabbitHandler
    void order(Order order) {
      RECEIVED.add("an order for " + order.item());
    }

    @RabbitHandler
    void text(String text) {
      RECEIVED.add("the text " + text);
    }
  }

  @BeforeAll
  static void start() throws Exception {
    rabbit = RabbitMq.start();
    context = new AnnotationConfigApplicationContext(Application.class, Handlers.class);
    template = template(new AmqpMapperMessageConverter(MAPPER));
    client = Client.create();
    amqp10 =
        client.connect(
            RabbitMq.HOST, rabbit.port(), new ConnectionOptions().user("guest").password("guest"));
  }

  @AfterAll
  static void stop() throws IOException {
    try (RabbitMq server = rabbit;
        var spring = context;
        Client proton = client) {
      assertThat(RECEIVED).as("messages that no test expected").isEmpty();
    }
  }

  private static RabbitTemplate template(AmqpMapperMessageConverter converter) {
    var template = new RabbitTemplate(context.getBean(ConnectionFactory.class));
    template.setMessageConverter(converter);
    template.setReceiveTimeout(30_000);
    template.setReplyTimeout(30_000);
    return template;
  }

  private static Object next() throws InterruptedException {
    return RECEIVED.poll(30, SECONDS);
  }

  private static void sendOverAmqp10(String queue, AmqpMessage<?> message) throws Exception {
    amqp10.openSender("/amq/queue/" + queue).send(PROTON.write(message)).awaitAccepted(30, SECONDS);
  }

  @Test
  void aTemplateAndAListenerExchangeGenericTypes() {
    List<Order> orders = List.of(Order.TEA, Order.TEA);
    Map<String, Short> totals =
        template.convertSendAndReceiveAsType(
            "totals", orders, new ParameterizedTypeReference<>() {});
    assertThat(totals).isEqualTo(Map.of("tea", (short) 6));
  }

  @Test
  void handlersAreChosenByDescriptor() throws Exception {
    template.convertAndSend("mixed", Order.TEA);
    template.convertAndSend("mixed", "hello");
    assertThat(Arrays.asList(next(), next())).containsExactly("an order for tea", "the text hello");
  }

  @Test
  void aPoisonMessageIsDeadLetteredAndTheNextIsDelivered() throws Exception {
    List<byte[]> poison =
        List.of(bytes("00 800000000100000001 c07f"), bytes("a101'x'"), bytes("40"));
    poison.forEach(body -> template.send("orders", new Message(body)));
    template.convertAndSend("orders", Order.TEA);

    assertThat(next()).isEqualTo(Order.TEA);
    for (byte[] body : poison) {
      Message dead = template.receive("dead");
      assertThat(dead.getBody()).isEqualTo(body);
      assertThat(dead.getMessageProperties().getHeaders())
          .containsEntry("x-first-death-reason", "rejected");
    }
  }

  @Test
  void anOptionalListenerTakesNull() throws Exception {
    template.send("optional", new Message(bytes("40")));
    template.convertAndSend("optional", Order.TEA);
    assertThat(Arrays.asList(next(), next()))
        .containsExactly(Optional.empty(), Optional.of(Order.TEA));
  }

  @Test
  void aListenerGetsWhatIsSentOverAmqp10() throws Exception {
    AmqpMessage<Order> value = AmqpMessage.of(Order.TEA);
    for (var message :
        List.of(
            value,
            value.withFooter(new Footer(Map.of("x-opt-sum", 1))),
            value.withBodyKind(BodyKind.DATA))) {
      sendOverAmqp10("orders", message);
      assertThat(next()).isEqualTo(Order.TEA);
    }
  }

  @Test
  void anAmqp10ConsumerGetsAnAmqpValueOnRequest() throws Exception {
    var converter = new AmqpMapperMessageConverter(AmqpMapper.create());
    converter.setAmqpValueBody(true);

    template(converter).convertAndSend("outgoing", Order.TEA);
    template.convertAndSend("outgoing", Order.TEA);

    var receiver = amqp10.openReceiver("/amq/queue/outgoing");
    DescribedType value = receiver.receive(30, SECONDS).<DescribedType>message().body();
    assertThat(value.getDescribed())
        .isEqualTo(List.of("tea", org.apache.qpid.protonj2.types.UnsignedInteger.valueOf(3)));
    AmqpMessage<Object> data = PROTON.read(receiver.receive(30, SECONDS));
    assertThat(data.bodyKind()).isEqualTo(BodyKind.DATA);
    assertThat(data.body()).isEqualTo(Order.TEA);
  }
}
