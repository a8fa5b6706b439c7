package dev.amqpmapper.messaging;

import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.value.Binary;
import jakarta.jms.BytesMessage;
import jakarta.jms.JMSContext;
import jakarta.jms.StreamMessage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.qpid.jms.JmsConnectionFactory;
import org.apache.qpid.protonj2.client.AdvancedMessage;
import org.apache.qpid.protonj2.client.Client;
import org.apache.qpid.protonj2.client.Connection;
import org.apache.qpid.protonj2.client.Delivery;
import org.apache.qpid.protonj2.client.Message;
import org.apache.qpid.protonj2.client.Receiver;
import org.apache.qpid.protonj2.client.ReceiverOptions;
import org.apache.qpid.protonj2.client.exceptions.ClientException;
import org.apache.qpid.protonj2.types.DescribedType;
import org.apache.qpid.protonj2.types.UnknownDescribedType;
import org.apache.qpid.protonj2.types.UnsignedInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Us on one side of a real broker, and plain Proton or Qpid JMS on the other. */
class ArtemisTest {
  private static final ProtonJ2Adapter PROTON = ProtonJ2Adapter.create(AmqpMapper.create());
  private static Client client;
  private static Connection connection;

  private String queue;

  @BeforeAll
  static void connect() throws ClientException {
    client = Client.create();
    connection = client.connect(Artemis.HOST, Artemis.PORT);
  }

  @AfterAll
  static void disconnect() {
    client.close();
  }

  @BeforeEach
  void createQueue() throws Exception {
    queue = Artemis.newQueue();
  }

  private void send(Message<?> message) throws ClientException {
    connection.openSender(queue).send(message).awaitAccepted();
  }

  private Delivery receive() throws ClientException {
    Receiver receiver = connection.openReceiver(queue, new ReceiverOptions().creditWindow(0));
    return receiver.addCredit(1).receive(30, SECONDS);
  }

  private static JMSContext jms() {
    return new JmsConnectionFactory("amqp://" + Artemis.HOST + ":" + Artemis.PORT).createContext();
  }

  @Test
  void plainProtonReadsWhatWeSend() throws ClientException {
    send(PROTON.write(Messages.FULL));

    Message<DescribedType> message = receive().message();
    assertThat(message.body().getDescriptor())
        .isEqualTo(org.apache.qpid.protonj2.types.UnsignedLong.valueOf(0x3_0000_0002L));
    assertThat(((List<?>) message.body().getDescribed()).toArray())
        .isEqualTo(
            new Object[] {"Emma", new String[] {"Jane Austen"}, UnsignedInteger.valueOf(474)});
    assertThat(
            List.of(
                message.durable(),
                message.subject(),
                message.correlationId(),
                message.creationTime(),
                message.property("k"),
                message.footer("x-opt-f")))
        .containsExactly(true, "s", new UUID(1, 2), 3L, UnsignedInteger.valueOf(5), true);
  }

  @Test
  void weReadWhatPlainProtonSends() throws ClientException {
    var book =
        new UnknownDescribedType(
            org.apache.qpid.protonj2.types.Symbol.valueOf("example:book:list"),
            List.of("Emma", new String[] {"Jane Austen"}, UnsignedInteger.valueOf(474)));
    send(
        Message.create(book)
            .durable(true)
            .messageId("id")
            .property("k", 1)
            .annotation("x-opt-a", "b"));

    assertThat(PROTON.read(receive(), Book.class))
        .isEqualTo(
            AmqpMessage.of(Book.EMMA)
                .withHeader(Header.builder().durable(true).build())
                .withProperties(Properties.builder().messageId("id").build())
                .withApplicationProperty("k", 1)
                .withMessageAnnotation("x-opt-a", "b"));
  }

  @Test
  void weJoinTheSectionsThatPlainProtonSends() throws ClientException {
    byte[] book = bytes(Book.EMMA_HEX);
    send(
        AdvancedMessage.create()
            .addBodySection(
                new org.apache.qpid.protonj2.types.messaging.Data(Arrays.copyOf(book, 9)))
            .addBodySection(
                new org.apache.qpid.protonj2.types.messaging.Data(
                    Arrays.copyOfRange(book, 9, book.length))));
    send(
        AdvancedMessage.create()
            .addBodySection(
                new org.apache.qpid.protonj2.types.messaging.AmqpSequence<>(List.of("a")))
            .addBodySection(
                new org.apache.qpid.protonj2.types.messaging.AmqpSequence<>(List.of("b", "c"))));

    assertThat(PROTON.read(receive(), Book.class).body()).isEqualTo(Book.EMMA);
    assertThat(PROTON.read(receive()).body()).isEqualTo(List.of("a", "b", "c"));
  }

  @Test
  void theBrokerPassesOurBytesOnUnchanged() throws Exception {
    send(PROTON.write(AmqpMessage.of(Book.EMMA)));
    assertThat(hex(receive().rawInputStream().readAllBytes()))
        .isEqualTo(hex(bytes("005377" + Book.EMMA_HEX)));
  }

  @ParameterizedTest
  @EnumSource
  void aBodyOfManyFramesArrivesWhole(BodyKind kind) throws ClientException {
    var type = new TypeRef<List<Book>>() {};
    List<Book> books =
        IntStream.range(0, 20_000).mapToObj(i -> new Book("Volume " + i, List.of(), i)).toList();
    send(PROTON.write(AmqpMessage.of(books).withBodyKind(kind), type));

    AmqpMessage<List<Book>> message = PROTON.read(receive(), type);
    assertThat(message.bodyKind()).isEqualTo(kind);
    assertThat(message.body()).isEqualTo(books);
  }

  @Test
  void aSendThatCannotBeEncodedLeavesTheSenderUsable() throws ClientException {
    var sender = connection.openSender(queue);
    assertThatThrownBy(
            () -> sender.send(PROTON.write(AmqpMessage.of(new Book("Emma", List.of(), -1)))))
        .isInstanceOf(EncodeException.class)
        .hasMessage("-1 does not fit in uint at body.pages");
    sender.send(PROTON.write(AmqpMessage.of(Book.EMMA))).awaitAccepted();

    assertThat(PROTON.readAsData(receive()).body()).isEqualTo(Binary.of(bytes(Book.EMMA_HEX)));
  }

  @Test
  void saysWhyADeliveryCannotBeRead() throws ClientException {
    send(PROTON.write(AmqpMessage.of(1)));
    Delivery delivery = receive();
    PROTON.read(delivery);

    assertThatThrownBy(() -> PROTON.read(delivery))
        .isInstanceOf(ClientException.class)
        .hasMessage("Cannot read the delivery; each can be read once");
    assertThatThrownBy(() -> PROTON.read(null))
        .hasMessage("The delivery is null, which is what a receive gives when it times out");
  }

  @Test
  void refusesAnotherMessageFormat() throws ClientException {
    send(Message.create("batch").toAdvancedMessage().messageFormat(0x80013700));
    Delivery delivery = receive();
    assertThatThrownBy(() -> PROTON.read(delivery))
        .isInstanceOf(DecodeException.class)
        .hasMessage("Expected message format 0 but found 0x80013700 (offset 0)");
  }

  @Test
  void qpidJmsReadsWhatWeSend() throws Exception {
    send(
        PROTON.write(
            AmqpMessage.of(Book.EMMA).withBodyKind(BodyKind.DATA).withApplicationProperty("k", 1)));
    send(PROTON.write(AmqpMessage.of("text")));

    try (JMSContext jms = jms()) {
      var consumer = jms.createConsumer(jms.createQueue(queue));
      var data = (BytesMessage) consumer.receive(30_000);
      assertThat(data.getBody(byte[].class)).isEqualTo(bytes(Book.EMMA_HEX));
      assertThat(data.getIntProperty("k")).isEqualTo(1);
      assertThat(consumer.receiveBody(String.class, 30_000)).isEqualTo("text");
    }
  }

  @Test
  void weReadEachKindOfMessageThatQpidJmsSends() throws Exception {
    try (JMSContext jms = jms()) {
      var destination = jms.createQueue(queue);
      StreamMessage stream = jms.createStreamMessage();
      stream.writeInt(1);
      stream.writeString("two");
      jms.createProducer()
          .send(destination, bytes(Book.EMMA_HEX))
          .send(destination, "text")
          .send(destination, Map.<String, Object>of("k", 1L))
          .send(destination, stream)
          .send(destination, jms.createMessage());
    }

    assertThat(PROTON.read(receive(), Book.class).body()).isEqualTo(Book.EMMA);
    assertThat(PROTON.read(receive(), String.class).body()).isEqualTo("text");
    assertThat(PROTON.read(receive()).body()).isEqualTo(Map.of("k", 1L));
    assertThat(PROTON.read(receive()).body()).isEqualTo(List.of(1, "two"));
    assertThat(PROTON.read(receive()).body()).isNull();
  }
}
