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

import com.azure.core.amqp.models.AmqpMessageBody;
import com.azure.core.util.BinaryData;
import com.azure.core.util.serializer.ObjectSerializer;
import com.azure.messaging.servicebus.ServiceBusClientBuilder;
import com.azure.messaging.servicebus.ServiceBusMessage;
import com.azure.messaging.servicebus.ServiceBusMessageBatch;
import com.azure.messaging.servicebus.ServiceBusReceivedMessage;
import com.azure.messaging.servicebus.ServiceBusReceiverClient;
import com.azure.messaging.servicebus.ServiceBusSenderClient;
import com.azure.messaging.servicebus.models.DeadLetterOptions;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.azure.Fixtures.Order;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.BodyKind;
import dev.amqpmapper.messaging.Header;
import dev.amqpmapper.messaging.MessageAnnotations;
import dev.amqpmapper.messaging.MessageMapper;
import dev.amqpmapper.messaging.Properties;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.value.Binary;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.qpid.proton.amqp.Symbol;
import org.apache.qpid.proton.amqp.UnknownDescribedType;
import org.apache.qpid.proton.amqp.messaging.Accepted;
import org.apache.qpid.proton.amqp.messaging.Rejected;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The SDK's real clients. Whatever goes to "out" is inspected, and "in" is filled by the test. */
class ServiceBusTest {
  @AmqpComposite(descriptor = "shop:basket")
  record Basket(String note, int[] counts, List<Order> orders, Map<String, Order> byName) {}

  private static LoopbackServer server;
  private static ServiceBusSenderClient sender;
  private static ServiceBusReceiverClient receiver;

  private final ServiceBusAdapter serviceBus = ServiceBusAdapter.create(MAPPER);

  @BeforeAll
  static void connect() throws Exception {
    server = new LoopbackServer();
    var clients =
        new ServiceBusClientBuilder()
            .connectionString(server.connectionString())
            .retryOptions(Fixtures.noRetries());
    sender = clients.sender().queueName("out").buildClient();
    receiver =
        clients.receiver().queueName("in").maxAutoLockRenewDuration(Duration.ZERO).buildClient();
  }

  @AfterAll
  static void disconnect() throws Exception {
    receiver.close();
    sender.close();
    server.close();
  }

  private static ServiceBusReceivedMessage receive(byte[] sections) {
    server.put("in", sections);
    return receiver.receiveMessages(1, WAIT).iterator().next();
  }

  private byte[] send(AmqpMessage<?> message) {
    sender.sendMessage(serviceBus.write(message));
    return server.take("out");
  }

  @Test
  void sendsACompositeAsAnAmqpValue() {
    AmqpMapper mapper = MAPPER;
    Order order = ORDER;

    ServiceBusAdapter serviceBus = ServiceBusAdapter.create(mapper);
    sender.sendMessage(serviceBus.write(AmqpMessage.of(order)));

    assertThat(server.take("out")).containsSequence(bytes("00 53 77" + ORDER_HEX));
  }

  @Test
  void sendsDataAndSequences() {
    assertThat(send(AmqpMessage.of(ORDER).withBodyKind(BodyKind.DATA)))
        .containsSequence(bytes("a3 1f 'application/vnd.amqpmapper.amqp'"))
        .containsSequence(bytes("00 53 75 a0 17" + ORDER_HEX));
    assertThat(send(AmqpMessage.of(bytes("01 02")).withBodyKind(BodyKind.DATA)))
        .containsSequence(bytes("00 53 75 a0 02 01 02"));
    assertThat(send(AmqpMessage.of(List.of(ORDER, 7)).withBodyKind(BodyKind.SEQUENCE)))
        .containsSequence(bytes("00 53 76 c0 1a 02" + ORDER_HEX + "54 07"));
  }

  @Test
  void readsEachKindOfBodyThatAPeerSends() {
    assertThat(serviceBus.read(receive(bytes("00 53 77" + ORDER_HEX)), Order.class).body())
        .isEqualTo(ORDER);
    assertThat(serviceBus.read(receive(bytes("00 53 75 a0 17" + ORDER_HEX)), Order.class).body())
        .isEqualTo(ORDER);
    ServiceBusReceivedMessage sequence = receive(bytes("00 53 76 c0 18 01" + ORDER_HEX));
    assertThat(serviceBus.read(sequence, new TypeRef<List<Order>>() {}).body())
        .containsExactly(ORDER);
    assertThat(serviceBus.read(receive(bytes("00 53 77 a1 02 'hi'"))).body()).isEqualTo("hi");
  }

  @ParameterizedTest
  @EnumSource
  void carriesTheWholeEnvelopeBothWays(BodyKind kind) {
    var type = new TypeRef<List<Order>>() {};
    AmqpMessage<List<Order>> message =
        Fixtures.withFullEnvelope(AmqpMessage.of(List.of(ORDER, ORDER)).withBodyKind(kind))
            .withMessageAnnotation("x-opt-partition-key", "north")
            .withMessageAnnotation("x-opt-scheduled-enqueue-time", Instant.ofEpochMilli(1_234));

    sender.sendMessage(serviceBus.write(message, type));
    byte[] sent = server.take("out");
    assertThat(MESSAGES.read(sent, type)).isEqualTo(message);

    AmqpMessage<List<Order>> received = serviceBus.read(receive(sent), type);
    assertThat(received.messageAnnotations().entries())
        .containsAllEntriesOf(message.messageAnnotations().entries());
    assertThat(received.messageAnnotations().get("x-opt-enqueued-time"))
        .isEqualTo(Sections.ENQUEUED);
    assertThat(received.withMessageAnnotations(message.messageAnnotations())).isEqualTo(message);
  }

  @Test
  void carriesAContentEncodingAndTheFirstPlaceInAGroup() {
    AmqpMessage<Binary> message =
        AmqpMessage.of(Binary.of(bytes("1f 8b")))
            .withBodyKind(BodyKind.DATA)
            .withProperties(
                Properties.builder()
                    .contentEncoding("gzip")
                    .groupId("g")
                    .groupSequence(0L)
                    .build());
    assertThat(serviceBus.read(receive(send(message)), Binary.class).properties())
        .isEqualTo(message.properties());
  }

  @Test
  void readsWhatTheSdkFillsInAsAbsent() {
    AmqpMessage<Order> received =
        serviceBus.read(receive(send(AmqpMessage.of(ORDER))), Order.class);
    assertThat(received.header()).isEqualTo(Header.builder().build());
    assertThat(received.properties()).isEqualTo(Properties.builder().build());
  }

  @Test
  void readsAFooterAndAnIdThatTheSdkHasMadeText() {
    String properties = "00 53 73 c0 12 01 98 0000000000000001 0000000000000002";
    String footer = "00 53 78 c1 08 02 a3 03 'sum' 54 09";
    AmqpMessage<Object> received =
        serviceBus.read(receive(bytes(properties + "00 53 77 41" + footer)));
    assertThat(received.properties().messageId()).isEqualTo(new UUID(1, 2).toString());
    assertThat(received.footer().get("sum")).isEqualTo(9);
  }

  @Test
  void getsNoMoreThanTheSdkKeeps() {
    String labelled = "00 53 74 c1 0a 02 a1 01 'p' 00 a3 01 'x' 54 07";
    AmqpMessage<Binary> received =
        serviceBus.read(
            receive(bytes(labelled + "00 53 75 a0 01 01" + "00 53 75 a0 01 02")), Binary.class);
    assertThat(received.applicationProperties().get("p")).isEqualTo(7);
    assertThat(received.body()).isEqualTo(Binary.of(bytes("01")));
  }

  @Test
  void keepsAzuresTypesForAMapperThatDoesNotKnowThem() {
    String timespan = "00 a3 16 'com.microsoft:timespan' 55 05";
    ServiceBusReceivedMessage received =
        receive(bytes("00 53 74 c1 1f 02 a1 01 't'" + timespan + "00 53 77 41"));
    assertThat(received.getApplicationProperties()).containsEntry("t", Duration.ofNanos(500));

    ServiceBusAdapter plain = ServiceBusAdapter.create(AmqpMapper.create());
    AmqpMessage<Object> message = plain.read(received);
    sender.sendMessage(
        plain.write(message.withMessageAnnotations(new MessageAnnotations(Map.of()))));
    assertThat(server.take("out")).containsSequence(bytes(timespan));
  }

  @Test
  void forwardsAMessageOnceItsAnnotationsAreLeftOut() {
    AmqpMessage<Order> message =
        serviceBus.read(receive(bytes("00 53 77" + ORDER_HEX)), Order.class);
    assertThatThrownBy(() -> serviceBus.write(message)).isInstanceOf(EncodeException.class);

    sender.sendMessage(
        serviceBus.write(message.withMessageAnnotations(new MessageAnnotations(Map.of()))));

    assertThat(MESSAGES.read(server.take("out"), Order.class).body()).isEqualTo(ORDER);
  }

  @Test
  void deadLettersWhatCannotBeDecoded() throws Exception {
    server.put("in", bytes("00 53 77 00 a3 0a 'shop:order' c0 07 02 a1 03 'tea' 41"));
    server.put("in", bytes("00 53 77" + ORDER_HEX));
    List<Order> orders = new ArrayList<>();

    for (ServiceBusReceivedMessage received : receiver.receiveMessages(2)) {
      try {
        orders.add(serviceBus.read(received, Order.class).body());
        receiver.complete(received);
      } catch (DecodeException e) {
        receiver.deadLetter(
            received,
            new DeadLetterOptions()
                .setDeadLetterReason("decode-error")
                .setDeadLetterErrorDescription(e.getMessage()));
      }
    }

    assertThat(orders).containsExactly(ORDER);
    Map<?, ?> info = ((Rejected) server.nextOutcome()).getError().getInfo();
    assertThat(info.values().toString())
        .contains("decode-error", "Expected int but found boolean at body.quantity");
    assertThat(server.nextOutcome()).isInstanceOf(Accepted.class);
    assertThat(server.take("in/$deadletterqueue")).endsWith(bytes("'tea' 41"));
  }

  @Test
  void reportsAMessageOverTheLimitsAsOneThatCannotBeDecoded() {
    ServiceBusAdapter shallow =
        ServiceBusAdapter.create(
            AmqpMapper.builder().limits(Limits.defaults().withMaxDepth(4)).build());
    ServiceBusReceivedMessage deep =
        receive(MESSAGES.write(AmqpMessage.of(List.of(List.of(List.of(List.of(List.of(1))))))));
    assertThatThrownBy(() -> shallow.read(deep))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining("maxDepth")
        .hasMessageContaining("at body[0]");
  }

  @Test
  void explainsAnEmptyBody() {
    ServiceBusReceivedMessage received = receive(bytes("00 53 70 45"));
    assertThatThrownBy(() -> serviceBus.read(received, Order.class))
        .isInstanceOf(DecodeException.class)
        .hasMessageStartingWith(
            "The body is empty, which is also how the SDK shows a message that has no body at"
                + " body");
  }

  @Test
  void sendsAndReceivesThroughTheSerializer() {
    AmqpMapper mapper = MAPPER;
    Order order = ORDER;

    ObjectSerializer serializer = AmqpObjectSerializer.create(mapper);
    sender.sendMessage(
        new ServiceBusMessage(BinaryData.fromObject(order, serializer))
            .setContentType(MessageMapper.CONTENT_TYPE));

    byte[] sent = server.take("out");
    assertThat(sent).containsSequence(bytes("00 53 75 a0 17" + ORDER_HEX));
    ServiceBusReceivedMessage received = receive(sent);

    Order back = received.getBody().toObject(Order.class, serializer);

    assertThat(back).isEqualTo(ORDER);
  }

  static Stream<Named<AmqpMessage<?>>> underestimated() {
    var basket =
        new Basket("茶".repeat(3_000), new int[900], nCopies(300, ORDER), Map.of("tea", ORDER));
    Map<Integer, Integer> numbers =
        IntStream.range(1_000, 2_000).boxed().collect(Collectors.toMap(i -> i, i -> i));
    Properties wordy = Properties.builder().subject("s".repeat(2_000)).build();
    return Stream.of(
        Named.of("a large composite", AmqpMessage.of(basket)),
        Named.of("composites in a list", AmqpMessage.of(nCopies(900, ORDER))),
        Named.of(
            "composites in an array", AmqpMessage.of(nCopies(900, ORDER).toArray(Order[]::new))),
        Named.of("composites as keys", AmqpMessage.of(Map.of(ORDER, basket))),
        Named.of("nulls", AmqpMessage.of(nCopies(2_000, null))),
        Named.of("ints", AmqpMessage.of(nCopies(2_000, 1_000))),
        Named.of("a sequence", AmqpMessage.of(nCopies(2_000, 1.5)).withBodyKind(BodyKind.SEQUENCE)),
        Named.of("a map of ints", AmqpMessage.of(numbers)),
        Named.of("wide text in a map", AmqpMessage.of(Map.of("note", "茶".repeat(3_000)))),
        Named.of("long properties", AmqpMessage.of(ORDER).withProperties(wordy)));
  }

  @ParameterizedTest
  @MethodSource("underestimated")
  void sendsWhatTheSdkWouldCountAsTooSmall(AmqpMessage<?> message) {
    AmqpMessage<Object> expected = MESSAGES.read(MESSAGES.write(message));
    assertThat(bodyOf(send(message))).isEqualTo(expected.body());

    int batches = server.batches();
    sender.sendMessages(List.of(serviceBus.write(message), serviceBus.write(message)));
    assertThat(server.batches()).isEqualTo(batches + 1);
    assertThat(bodyOf(server.take("out"))).isEqualTo(expected.body());
    assertThat(bodyOf(server.take("out"))).isEqualTo(expected.body());
  }

  private static Object bodyOf(byte[] sections) {
    return MESSAGES.read(sections).body();
  }

  /** Should this fail, the SDK has been mended, and {@link ServiceBusSizing} can go. */
  @Test
  void theSdkAloneCannotSendThose() {
    Object composite = new UnknownDescribedType(Symbol.valueOf("shop:order"), List.of("tea", 3));
    assertThatThrownBy(() -> sender.sendMessage(valueMessage(composite)))
        .hasStackTraceContaining("is not supported");
    assertThatThrownBy(() -> sender.sendMessage(valueMessage(nCopies(2_000, 1_000))))
        .hasStackTraceContaining("Size of the payload exceeded maximum message size");
  }

  private static ServiceBusMessage valueMessage(Object value) {
    return new ServiceBusMessage(AmqpMessageBody.fromValue(value));
  }

  @Test
  void fillsABatchToItsLimit() {
    ServiceBusMessageBatch batch = sender.createMessageBatch();
    var order = new Order("茶".repeat(1_000), 1);
    int count = 0;
    while (batch.tryAddMessage(serviceBus.write(AmqpMessage.of(order)))) {
      count++;
    }
    sender.sendMessages(batch);

    int size = 0;
    for (int i = 0; i < count; i++) {
      byte[] sent = server.take("out");
      assertThat(MESSAGES.read(sent, Order.class).body()).isEqualTo(order);
      size += sent.length;
    }
    assertThat(size).isBetween(LoopbackServer.MAX_MESSAGE_SIZE * 9 / 10, batch.getSizeInBytes());
  }

  @Test
  void sendsEveryMessageThatItDoesNotRefuse() {
    var messages = new RandomMessages(new Random(20));
    int refused = 0;
    for (int i = 0; i < 300; i++) {
      AmqpMessage<?> message = messages.next(List.of(BodyKind.values()).get(i % 3));
      ServiceBusMessage written;
      try {
        written = serviceBus.write(message);
      } catch (EncodeException e) {
        assertThat(e).hasMessageStartingWith("The SDK would make room for");
        refused++;
        continue;
      }
      sender.sendMessages(nCopies(1 + i % 2, written));
      for (int copy = 0; copy <= i % 2; copy++) {
        AmqpMessage<Object> sent = MESSAGES.read(server.take("out"));
        Properties withNoUser = sent.properties().toBuilder().userId(null).build();
        assertThat(sent.withProperties(withNoUser))
            .isEqualTo(MESSAGES.read(MESSAGES.write(message)));
      }
    }
    assertThat(refused).isBetween(1, 60);
  }
}
