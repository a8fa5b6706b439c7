package dev.amqpmapper.messaging;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.DecodeException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.channels.Channels;
import java.util.concurrent.FutureTask;
import org.apache.qpid.proton.Proton;
import org.apache.qpid.proton.engine.Collector;
import org.apache.qpid.proton.engine.Connection;
import org.apache.qpid.proton.engine.Event;
import org.apache.qpid.proton.engine.Link;
import org.apache.qpid.proton.engine.Transport;
import org.apache.qpid.protonj2.client.Client;
import org.apache.qpid.protonj2.client.ConnectionOptions;
import org.apache.qpid.protonj2.client.Delivery;
import org.junit.jupiter.api.Test;

/** A broker passes on no transfer without a payload, so Proton-J's engine is the peer here. */
class EmptyDeliveryTest {
  @Test
  void refusesATransferWithNoPayloadAsItRefusesNoBytes() throws Exception {
    var options = new ConnectionOptions();
    options.saslOptions().saslEnabled(false);
    try (var server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      var peer = new FutureTask<Void>(() -> serve(server));
      new Thread(peer).start();
      try (Client client = Client.create()) {
        Delivery delivery =
            client
                .connect(server.getInetAddress().getHostAddress(), server.getLocalPort(), options)
                .openReceiver("queue")
                .receive(30, SECONDS);

        assertThatThrownBy(() -> ProtonJ2Adapter.create(AmqpMapper.create()).read(delivery))
            .isInstanceOf(DecodeException.class)
            .hasMessage("Expected a message section but found the end (offset 0)");
      }
      peer.get(30, SECONDS);
    }
  }

  private static Void serve(ServerSocket server) throws IOException {
    Collector events = Proton.collector();
    Connection connection = Proton.connection();
    connection.collect(events);
    Transport transport = Proton.transport();
    transport.bind(connection);
    try (Socket socket = server.accept()) {
      var in = Channels.newChannel(socket.getInputStream());
      var out = Channels.newChannel(socket.getOutputStream());
      while (transport.capacity() > 0 && in.read(transport.tail()) > 0) {
        transport.process();
        for (; events.peek() != null; events.pop()) {
          answer(events.peek());
        }
        while (transport.pending() > 0) {
          transport.pop(out.write(transport.head()));
        }
      }
    }
    return null;
  }

  private static void answer(Event event) {
    Link link = event.getLink();
    switch (event.getType()) {
      case CONNECTION_REMOTE_OPEN -> event.getConnection().open();
      case SESSION_REMOTE_OPEN -> event.getSession().open();
      case LINK_REMOTE_OPEN -> {
        link.setSource(link.getRemoteSource());
        link.setTarget(link.getRemoteTarget());
        link.open();
        link.delivery(new byte[] {1});
        link.advance();
      }
      case CONNECTION_REMOTE_CLOSE -> event.getConnection().close();
      default -> {}
    }
  }
}
