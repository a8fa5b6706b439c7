package dev.amqpmapper.samples.clients;

import static dev.amqpmapper.samples.clients.Peer.ORDER;
import static dev.amqpmapper.testing.Hex.bytes;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.samples.broker.EmbeddedBroker;
import io.smallrye.reactive.messaging.amqp.OutgoingAmqpMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.se.SeContainer;
import jakarta.enterprise.inject.se.SeContainerInitializer;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.qpid.proton.amqp.DescribedType;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** SmallRye's AMQP connector in a Weld container. The pom runs this tag on Vert.x 4. */
@Tag("vertx-4")
class SmallRyeTest extends WithArtemis {
  @ApplicationScoped
  public static class Shop {
    private final BlockingQueue<Object> received = new LinkedBlockingQueue<>();

    @Inject
    @Channel("orders-out")
    Emitter<Object> emitter;

    @Incoming("orders-in")
    public void take(Order order) {
      received.add(order);
    }

    @Incoming("lists-in")
    public void takeAll(List<Order> list) {
      received.add(list);
    }

    Object next() throws InterruptedException {
      return received.poll(30, SECONDS);
    }

    void send(Message<?> message) {
      emitter.send(message);
    }
  }

  private static SeContainer container;
  private static Shop shop;

  @BeforeAll
  static void startContainer() {
    System.getProperties()
        .putAll(
            Map.of(
                "mp.messaging.incoming.lists-in.connector",
                "smallrye-amqp",
                "mp.messaging.incoming.lists-in.address",
                "lists",
                "amqp-host",
                EmbeddedBroker.HOST,
                "amqp-port",
                "" + broker.port(),
                "mp.messaging.incoming.orders-in.connector",
                "smallrye-amqp",
                "mp.messaging.incoming.orders-in.address",
                "in",
                "mp.messaging.incoming.orders-in.failure-strategy",
                "reject",
                "mp.messaging.outgoing.orders-out.connector",
                "smallrye-amqp",
                "mp.messaging.outgoing.orders-out.address",
                "out"));
    // In this module Spring Boot's BOM has replaced the OpenTelemetry that tracing was built on.
    System.setProperty("mp.messaging.connector.smallrye-amqp.tracing-enabled", "false");
    container =
        SeContainerInitializer.newInstance()
            .addBeanClasses(Shop.class, SmallRyeConverter.class, SmallRyeInterceptor.class)
            .initialize();
    shop = container.select(Shop.class).get();
  }

  @AfterAll
  static void stopContainer() {
    container.close();
  }

  @Test
  void receivesOrdersAndRejectsWhatIsNone() throws Exception {
    peer.send("in", Peer.AS_VALUE);
    peer.send("in", "00 53 77" + Peer.BROKEN);
    peer.send("in", Peer.AS_DATA);

    assertThat(shop.next()).isEqualTo(ORDER);
    assertThat(shop.next()).isEqualTo(ORDER);
    assertThat(peer.receive(EmbeddedBroker.DEAD_LETTERS)).endsWith(bytes(Peer.BROKEN));
  }

  @Test
  void asksNoConverterWhenAListArrivesForAList() throws Exception {
    peer.send("lists", "00 53 77 c0 18 01" + Peer.ENCODED);
    assertThat(((List<?>) shop.next()).get(0)).isInstanceOf(DescribedType.class);
  }

  @Test
  void sendsAnObjectAsData() throws Exception {
    shop.send(Message.of(ORDER));
    assertThat(peer.receive("out"))
        .containsSequence(bytes(Peer.CONTENT_TYPE))
        .endsWith(bytes(Peer.AS_DATA));
  }

  @Test
  void keepsTheMetadataOfAnObject() throws Exception {
    shop.send(
        Message.of(ORDER).addMetadata(OutgoingAmqpMetadata.builder().withSubject("new").build()));
    assertThat(peer.receive("out"))
        .containsSequence(bytes("a1 03 'new'"))
        .containsSequence(bytes(Peer.CONTENT_TYPE));
  }

  @Test
  void sendsAWholeMessageAsItIs() throws Exception {
    shop.send(Message.of(AmqpMessage.of(ORDER).withApplicationProperty("shelf", 12)));
    assertThat(peer.receive("out")).endsWith(bytes("a1 05 'shelf' 54 0c" + Peer.AS_VALUE));
  }
}
