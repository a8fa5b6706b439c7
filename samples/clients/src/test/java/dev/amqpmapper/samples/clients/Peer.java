package dev.amqpmapper.samples.clients;

import static dev.amqpmapper.testing.Hex.bytes;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.qpid.protonj2.client.Client;
import org.apache.qpid.protonj2.client.Connection;
import org.apache.qpid.protonj2.client.ConnectionOptions;
import org.apache.qpid.protonj2.client.Receiver;
import org.apache.qpid.protonj2.client.ReceiverOptions;
import org.apache.qpid.protonj2.client.StreamSender;
import org.apache.qpid.protonj2.client.StreamSenderMessage;
import org.apache.qpid.protonj2.client.exceptions.ClientException;

/** The other program: it sends fixed bytes and shows those that arrive, and uses no mapper. */
final class Peer implements AutoCloseable {
  static final Order ORDER = new Order("tea", 3);

  static final String ENCODED = "00 a3 0a 'shop:order' c0 08 02 a1 03 'tea' 54 03";
  static final String AS_VALUE = "00 53 77" + ENCODED;
  static final String AS_DATA = "00 53 75 a0 17" + ENCODED;
  static final String CONTENT_TYPE = "a3 1f 'application/vnd.amqpmapper.amqp'";

  /** An order whose quantity is a boolean. */
  static final String BROKEN = "00 a3 0a 'shop:order' c0 07 02 a1 03 'tea' 41";

  private final Client client = Client.create();
  private final Connection connection;

  /** Connects to a broker on loopback, as RabbitMQ's default user. */
  Peer(int port) throws ClientException {
    connection =
        client.connect("127.0.0.1", port, new ConnectionOptions().user("guest").password("guest"));
  }

  void send(String address, String sections) throws ClientException, IOException {
    try (StreamSender sender = connection.openStreamSender(address)) {
      StreamSenderMessage message = sender.beginMessage();
      try (OutputStream out = message.rawOutputStream()) {
        out.write(bytes(sections));
      }
      message.tracker().awaitAccepted(30, SECONDS);
    }
  }

  byte[] receive(String address) throws ClientException, IOException {
    try (Receiver receiver =
        connection.openReceiver(address, new ReceiverOptions().creditWindow(0))) {
      return receiver.addCredit(1).receive(30, SECONDS).rawInputStream().readAllBytes();
    }
  }

  @Override
  public void close() {
    client.close();
  }
}
