package dev.amqpmapper.messaging;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.value.Binary;
import java.util.ArrayList;
import java.util.List;
import org.apache.qpid.proton.message.Message;
import org.apache.qpid.protonj2.client.Client;
import org.apache.qpid.protonj2.client.Connection;
import org.apache.qpid.protonj2.client.Delivery;
import org.apache.qpid.protonj2.client.Receiver;
import org.apache.qpid.protonj2.client.ReceiverOptions;
import org.apache.qpid.protonj2.client.Sender;
import org.junit.jupiter.api.Test;

/** The examples of docs/messaging.md. */
class ManualTest {
  private final AmqpMapper mapper = AmqpMapper.create();
  private final Book book = Book.EMMA;

  @Test
  void sendsAndReceives() throws Exception {
    String queue = Artemis.newQueue();
    try (Client client = Client.create();
        Connection connection = client.connect(Artemis.HOST, Artemis.PORT)) {
      Sender sender = connection.openSender(queue);
      Receiver receiver = connection.openReceiver(queue, new ReceiverOptions().autoAccept(false));

      ProtonJ2Adapter proton = ProtonJ2Adapter.create(mapper);
      sender.send(proton.write(AmqpMessage.of(book)));
      Book received = proton.read(receiver.receive(30, SECONDS), Book.class).body();

      assertThat(received).isEqualTo(book);

      List<Book> shelf = new ArrayList<>();
      sender.send(proton.write(AmqpMessage.of("no book")));
      sender.send(proton.write(AmqpMessage.of(book)));
      for (int i = 0; i < 2; i++) {
        Delivery delivery = receiver.receive(30, SECONDS);
        try {
          shelf.add(proton.read(delivery, Book.class).body());
          delivery.accept();
        } catch (DecodeException e) {
          delivery.reject("amqp:decode-error", e.getMessage());
        }
      }
      assertThat(shelf).containsExactly(book);
    }
  }

  @Test
  void buildsAMessage() {
    AmqpMessage<Book> message =
        AmqpMessage.of(book)
            .withHeader(Header.builder().durable(true).build())
            .withProperties(Properties.builder().subject("book").replyTo("reviews").build())
            .withApplicationProperty("shelf", 12);

    MessageMapper messages = MessageMapper.create(mapper);
    byte[] bytes = messages.write(message);
    AmqpMessage<Book> back = messages.read(bytes, Book.class);

    assertThat(back).isEqualTo(message);

    AmqpMessage<Binary> undecoded = messages.readAsData(bytes);
    Class<?> type = "book".equals(undecoded.properties().subject()) ? Book.class : Object.class;
    Object body = mapper.read(undecoded.body().asByteBuffer(), type);

    assertThat(body).isEqualTo(book);
  }

  @Test
  void sendsAndReceivesText() {
    MessageMapper messages = MessageMapper.create(mapper);

    AmqpMessage<String> message =
        AmqpMessage.of("{\"title\":\"Emma\"}")
            .withBodyKind(BodyKind.DATA)
            .withProperties(Properties.builder().contentType("application/json").build());
    byte[] bytes = messages.write(message);
    String json = messages.read(bytes, String.class).body();

    assertThat(json).isEqualTo(message.body());
    assertThat(messages.read(bytes, byte[].class).body()).asString().isEqualTo(json);
  }

  @Test
  void convertsForProtonJ() {
    ProtonJAdapter proton = ProtonJAdapter.create(mapper);
    Object value = proton.writeValue(book);
    Book bookOfValue = proton.readValue(value, Book.class);

    Message message = proton.write(AmqpMessage.of(book));
    Book bookOfMessage = proton.read(message, Book.class).body();

    assertThat(List.of(bookOfValue, bookOfMessage)).containsOnly(book);
  }
}
