package dev.amqpmapper.azure;

import static dev.amqpmapper.azure.Fixtures.MAPPER;
import static dev.amqpmapper.azure.Fixtures.MESSAGES;
import static dev.amqpmapper.azure.Fixtures.ORDER;
import static dev.amqpmapper.azure.Fixtures.ORDER_HEX;
import static dev.amqpmapper.azure.Fixtures.WAIT;
import static dev.amqpmapper.testing.Hex.bytes;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.azure.core.amqp.models.AmqpAnnotatedMessage;
import com.azure.core.amqp.models.AmqpMessageBody;
import com.azure.messaging.eventhubs.EventData;
import com.azure.messaging.eventhubs.EventDataBatch;
import com.azure.messaging.eventhubs.EventHubClientBuilder;
import com.azure.messaging.eventhubs.EventHubConsumerClient;
import com.azure.messaging.eventhubs.EventHubProducerClient;
import com.azure.messaging.eventhubs.models.CreateBatchOptions;
import com.azure.messaging.eventhubs.models.EventPosition;
import com.azure.messaging.eventhubs.models.PartitionEvent;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.azure.Fixtures.Order;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.BodyKind;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The SDK's real clients. Whatever goes to "out" is inspected, and "in" is filled by the test. */
class EventHubsTest {
  private final EventHubsAdapter eventHubs = EventHubsAdapter.create(MAPPER);
  private LoopbackServer server;
  private EventHubProducerClient producer;
  private EventHubConsumerClient consumer;

  @BeforeEach
  void connect() throws Exception {
    server = new LoopbackServer();
    producer = clients("out").buildProducerClient();
    consumer = clients("in").consumerGroup("$Default").buildConsumerClient();
  }

  private EventHubClientBuilder clients(String hub) {
    return new EventHubClientBuilder()
        .connectionString(server.connectionString(), hub)
        .retryOptions(Fixtures.noRetries());
  }

  @AfterEach
  void disconnect() throws Exception {
    consumer.close();
    producer.close();
    server.close();
  }

  private PartitionEvent receive(byte[] sections) {
    server.put("in", sections);
    return consumer.receiveFromPartition("0", 1, EventPosition.earliest(), WAIT).iterator().next();
  }

  @Test
  void sendsAndReceivesAnObjectAsData() {
    AmqpMapper mapper = MAPPER;
    Order order = ORDER;

    EventHubsAdapter eventHubs = EventHubsAdapter.create(mapper);
    producer.send(List.of(eventHubs.write(AmqpMessage.of(order).withBodyKind(BodyKind.DATA))));

    byte[] sent = server.take("out");
    assertThat(sent)
        .containsSequence(bytes("a3 1f 'application/vnd.amqpmapper.amqp'"))
        .endsWith(bytes("00 53 75 a0 17" + ORDER_HEX));
    PartitionEvent event = receive(sent);

    Order received = eventHubs.read(event.getData(), Order.class).body();

    assertThat(received).isEqualTo(ORDER);
    assertThat(MAPPER.write(eventHubs.read(event.getData()).body())).isEqualTo(bytes(ORDER_HEX));
  }

  @Test
  void carriesTheWholeEnvelopeBothWays() {
    var type = new TypeRef<List<Order>>() {};
    AmqpMessage<List<Order>> message =
        Fixtures.withFullEnvelope(AmqpMessage.of(List.of(ORDER)).withBodyKind(BodyKind.DATA))
            .withMessageAnnotation("x-opt-seen", Instant.ofEpochMilli(1_234))
            .withMessageAnnotation("x-opt-route", List.of("a", 2));

    producer.send(List.of(eventHubs.write(message, type)));
    byte[] sent = server.take("out");
    assertThat(MESSAGES.read(sent, type)).isEqualTo(message);

    AmqpMessage<List<Order>> received = eventHubs.read(receive(sent).getData(), type);
    assertThat(received.messageAnnotations().entries())
        .containsAllEntriesOf(message.messageAnnotations().entries());
    assertThat(received.messageAnnotations().get("x-opt-enqueued-time"))
        .isEqualTo(Sections.ENQUEUED);
    assertThat(received.withMessageAnnotations(message.messageAnnotations())).isEqualTo(message);
  }

  @Test
  void fillsABatchToItsLimit() {
    EventDataBatch batch = producer.createBatch(new CreateBatchOptions().setPartitionKey("north"));
    var order = new Order("茶".repeat(1_000), 1);
    while (batch.tryAdd(eventHubs.write(AmqpMessage.of(order).withBodyKind(BodyKind.DATA)))) {}
    producer.send(batch);

    assertThat(server.batches()).isEqualTo(1);
    assertThat(batch.getCount()).isGreaterThan(75);
    for (int i = 0; i < batch.getCount(); i++) {
      AmqpMessage<Order> sent = MESSAGES.read(server.take("out"), Order.class);
      assertThat(sent.body()).isEqualTo(order);
      assertThat(sent.messageAnnotations().get("x-opt-partition-key")).isEqualTo("north");
    }
  }

  @Test
  void explainsTheEmptyBodyThatTheSdkGivesForAnAmqpValue() {
    EventData event = receive(bytes("00 53 77" + ORDER_HEX)).getData();
    assertThat(event.getBody()).isEmpty();
    assertThatThrownBy(() -> eventHubs.read(event, Order.class))
        .isInstanceOf(DecodeException.class)
        .hasMessageStartingWith(
            "The body is empty, which is also how the SDK shows a message that has an amqp-value,"
                + " an amqp-sequence or no body at body");
  }

  /** Should this fail, the SDK has learnt the other kinds of body, and the adapter can too. */
  @Test
  void theSdkSendsNoAmqpValueEvenWhenGivenOne() {
    EventData event =
        new EventData() {
          @Override
          public AmqpAnnotatedMessage getRawAmqpMessage() {
            return new AmqpAnnotatedMessage(AmqpMessageBody.fromValue("hi"));
          }
        };
    assertThatThrownBy(() -> producer.send(List.of(event)))
        .hasStackTraceContaining("bodyType [VALUE] is not supported yet");
  }

  @Test
  void sendsEveryEventThatItDoesNotRefuse() {
    var messages = new RandomMessages(new Random(20));
    int refused = 0;
    for (int i = 0; i < 200; i++) {
      AmqpMessage<?> message = messages.next(BodyKind.DATA);
      EventData written;
      try {
        written = eventHubs.write(message);
      } catch (EncodeException e) {
        assertThat(e).hasMessageStartingWith("The SDK would make room for");
        refused++;
        continue;
      }
      producer.send(nCopies(1 + i % 2, written));
      for (int copy = 0; copy <= i % 2; copy++) {
        assertThat(MESSAGES.read(server.take("out")))
            .isEqualTo(MESSAGES.read(MESSAGES.write(message)));
      }
    }
    assertThat(refused).isBetween(1, 80);
  }
}
