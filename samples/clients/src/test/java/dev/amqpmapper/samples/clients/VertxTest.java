package dev.amqpmapper.samples.clients;

import static dev.amqpmapper.samples.clients.Peer.ORDER;
import static dev.amqpmapper.testing.Hex.bytes;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.BodyKind;
import dev.amqpmapper.samples.broker.EmbeddedBroker;
import io.vertx.amqp.AmqpClient;
import io.vertx.amqp.AmqpClientOptions;
import io.vertx.amqp.AmqpConnection;
import io.vertx.amqp.AmqpReceiverOptions;
import io.vertx.amqp.AmqpSender;
import io.vertx.core.Vertx;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class VertxTest extends WithArtemis {
  private final VertxRecipe recipe = new VertxRecipe();
  private final Vertx vertx = Vertx.vertx();
  private AmqpConnection connection;

  @BeforeEach
  void connect() throws Exception {
    var options = new AmqpClientOptions().setHost(EmbeddedBroker.HOST).setPort(broker.port());
    connection = AmqpClient.create(vertx, options).connect().await(30, SECONDS);
  }

  @AfterEach
  void disconnect() throws Exception {
    connection.close().await(30, SECONDS);
    vertx.close().await(30, SECONDS);
  }

  @Test
  void sendsEachKindOfBody() throws Exception {
    AmqpSender sender = connection.createSender("out").await(30, SECONDS);

    recipe.send(sender, AmqpMessage.of(ORDER)).await(30, SECONDS);
    assertThat(peer.receive("out")).endsWith(bytes(Peer.AS_VALUE));

    recipe.send(sender, AmqpMessage.of(ORDER).withBodyKind(BodyKind.DATA)).await(30, SECONDS);
    assertThat(peer.receive("out"))
        .containsSequence(bytes(Peer.CONTENT_TYPE))
        .endsWith(bytes(Peer.AS_DATA));

    recipe
        .send(sender, AmqpMessage.of(List.of(ORDER)).withBodyKind(BodyKind.SEQUENCE))
        .await(30, SECONDS);
    assertThat(peer.receive("out")).endsWith(bytes("00 53 76 c0 18 01" + Peer.ENCODED));
  }

  @Test
  void receivesOrdersAndRejectsWhatIsNone() throws Exception {
    BlockingQueue<Order> orders = new LinkedBlockingQueue<>();
    var options = new AmqpReceiverOptions().setAutoAcknowledgement(false);
    recipe.receive(connection.createReceiver("in", options).await(30, SECONDS), orders::add);

    peer.send("in", Peer.AS_VALUE);
    peer.send("in", "00 53 77" + Peer.BROKEN);
    peer.send("in", Peer.AS_DATA);

    assertThat(orders.poll(30, SECONDS)).isEqualTo(ORDER);
    assertThat(orders.poll(30, SECONDS)).isEqualTo(ORDER);
    assertThat(peer.receive(EmbeddedBroker.DEAD_LETTERS)).endsWith(bytes(Peer.BROKEN));
  }
}
