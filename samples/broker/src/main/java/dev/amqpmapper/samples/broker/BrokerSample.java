package dev.amqpmapper.samples.broker;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.ProtonJ2Adapter;
import java.util.List;
import org.apache.qpid.protonj2.client.Client;
import org.apache.qpid.protonj2.client.Connection;
import org.apache.qpid.protonj2.client.Receiver;
import org.apache.qpid.protonj2.client.Sender;
import org.apache.qpid.protonj2.client.exceptions.ClientException;
import org.jspecify.annotations.Nullable;

/** Starts a broker, sends annotated objects to a queue, receives them and prints them. */
public final class BrokerSample {
  @AmqpComposite(descriptor = "example:book:list", code = 0x0000_0003_0000_0002L)
  record Book(
      @AmqpField(mandatory = true) String title,
      @AmqpField(multiple = true) List<String> authors,
      @Nullable String isbn) {}

  private static final List<Book> BOOKS =
      List.of(
          new Book("AMQP for & by Dummies", List.of("Rob J. Godfrey", "Rafael H. Schloming"), null),
          new Book("Frankenstein", List.of("Mary Shelley"), "978-0-14-143947-1"));

  private BrokerSample() {}

  /** Runs the sample; it takes no arguments. */
  public static void main(String[] args) throws Exception {
    try (EmbeddedBroker broker = EmbeddedBroker.start("books");
        Client client = Client.create();
        Connection connection = client.connect(EmbeddedBroker.HOST, broker.port())) {
      System.out.println("Started Apache Artemis on " + EmbeddedBroker.HOST);
      exchange(connection);
    }
  }

  private static void exchange(Connection connection) throws ClientException {
    ProtonJ2Adapter proton = ProtonJ2Adapter.create(AmqpMapper.create());

    Sender sender = connection.openSender("books");
    for (Book book : BOOKS) {
      sender.send(proton.write(AmqpMessage.of(book))).awaitAccepted();
      System.out.println("Sent     " + book);
    }

    Receiver receiver = connection.openReceiver("books");
    for (int i = 0; i < BOOKS.size(); i++) {
      Book book = proton.read(receiver.receive(30, SECONDS), Book.class).body();
      System.out.println("Received " + book);
    }
  }
}
