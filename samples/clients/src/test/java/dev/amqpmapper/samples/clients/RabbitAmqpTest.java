package dev.amqpmapper.samples.clients;

import static dev.amqpmapper.samples.clients.Peer.ORDER;
import static dev.amqpmapper.testing.Hex.bytes;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.rabbitmq.client.amqp.Connection;
import com.rabbitmq.client.amqp.Environment;
import com.rabbitmq.client.amqp.Publisher;
import com.rabbitmq.client.amqp.impl.AmqpEnvironmentBuilder;
import dev.amqpmapper.testing.RabbitMq;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The client refuses a broker whose version is below 4. */
@Tag("debian")
class RabbitAmqpTest {
  private static RabbitMq rabbit;
  private static Environment environment;
  private static Connection connection;
  private static Peer peer;

  private final RabbitAmqpRecipe recipe = new RabbitAmqpRecipe();

  @BeforeAll
  static void connect() throws Exception {
    rabbit = RabbitMq.startVersion4();
    environment = new AmqpEnvironmentBuilder().build();
    connection = environment.connectionBuilder().host(RabbitMq.HOST).port(rabbit.port()).build();
    connection.management().queue("out").declare();
    connection.management().queue("dead").declare();
    connection
        .management()
        .queue("in")
        .deadLetterExchange("")
        .deadLetterRoutingKey("dead")
        .declare();
    peer = new Peer(rabbit.port());
  }

  @AfterAll
  static void disconnect() throws Exception {
    peer.close();
    environment.close();
    rabbit.close();
  }

  @Test
  void sendsData() throws Exception {
    Publisher publisher = connection.publisherBuilder().queue("out").build();
    publisher.publish(recipe.write(publisher, ORDER), outcome -> {});
    assertThat(peer.receive("/queues/out"))
        .containsSequence(bytes(Peer.CONTENT_TYPE))
        .endsWith(bytes(Peer.AS_DATA));
  }

  @Test
  void receivesDataAndDiscardsWhatItCannotRead() throws Exception {
    BlockingQueue<Order> orders = new LinkedBlockingQueue<>();
    connection.consumerBuilder().queue("in").messageHandler(recipe.handler(orders::add)).build();

    peer.send("/queues/in", Peer.AS_VALUE);
    assertThat(peer.receive("/queues/dead")).endsWith(bytes(Peer.AS_VALUE));
    peer.send("/queues/in", "00 53 75 a0 16" + Peer.BROKEN);
    assertThat(peer.receive("/queues/dead")).endsWith(bytes(Peer.BROKEN));

    peer.send("/queues/in", Peer.AS_DATA);
    assertThat(orders.poll(30, SECONDS)).isEqualTo(ORDER);
  }
}
