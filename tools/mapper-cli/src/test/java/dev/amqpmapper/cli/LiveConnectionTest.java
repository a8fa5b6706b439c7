package dev.amqpmapper.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.server.embedded.EmbeddedActiveMQ;
import org.apache.qpid.protonj2.client.Client;
import org.apache.qpid.protonj2.client.Connection;
import org.apache.qpid.protonj2.client.ConnectionOptions;
import org.apache.qpid.protonj2.client.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records an exchange between ProtonJ2 and an embedded Artemis, and dumps each direction. */
class LiveConnectionTest {
  private static final String HOST = "127.0.0.1";
  private static final String BODY = "{\"note\":\"" + "long ".repeat(1000) + "\"}";

  @Test
  void showsBothDirections(@TempDir Path home) throws Exception {
    int port;
    try (ServerSocket free = listen()) {
      port = free.getLocalPort();
    }
    EmbeddedActiveMQ broker = start(port, home);
    ExecutorService threads = Executors.newCachedThreadPool();
    Run sent;
    Run received;
    try (ServerSocket relay = listen();
        var toBroker = new Socket(relay.getInetAddress(), port)) {
      Future<Socket> accepted = threads.submit(relay::accept);
      Future<byte[]> up = threads.submit(() -> copy(accepted.get(), toBroker));
      Future<byte[]> down = threads.submit(() -> copy(toBroker, accepted.get()));
      exchange(relay.getLocalPort());
      sent = Run.dump(up.get(1, TimeUnit.MINUTES), "--frames");
      received = Run.dump(down.get(1, TimeUnit.MINUTES), "--frames");
      accepted.get().close();
    } finally {
      threads.shutdownNow();
      broker.stop();
    }

    String data = "  data binary as text \"" + BODY.replace("\"", "\\\"") + "\"\n";
    assertThat(sent.err() + received.err()).isEmpty();
    assertThat(sent.out())
        .containsSubsequence(
            "protocol header: sasl 1.0.0\nsasl: sasl-init\n  mechanism: symbol \"PLAIN\"\n  initial-response: binary (hidden)\n",
            "protocol header: amqp 1.0.0\nchannel 0: open\n",
            "channel 0: attach\n",
            "  more: boolean true\n",
            " transfers)\n",
            data,
            "channel 0: close\n");
    assertThat(received.out())
        .containsSubsequence(
            "sasl: sasl-mechanisms\n",
            "  code: ubyte 0 (ok)\n",
            "  state: accepted\n",
            "    subject: string \"live\"\n",
            data);
  }

  private static void exchange(int port) throws Exception {
    var options = new ConnectionOptions().user("alice").password("secret").maxFrameSize(2048);
    options.saslOptions().addAllowedMechanism("PLAIN");
    try (Client client = Client.create();
        Connection connection = client.connect(HOST, port, options)) {
      Message<byte[]> message =
          Message.create(BODY.getBytes(UTF_8)).subject("live").contentType("application/json");
      connection.openSender("orders").send(message).awaitAccepted(1, TimeUnit.MINUTES);
      assertThat(connection.openReceiver("orders").receive(1, TimeUnit.MINUTES)).isNotNull();
    }
  }

  private static EmbeddedActiveMQ start(int port, Path home) throws Exception {
    var configuration = new ConfigurationImpl();
    configuration.setBrokerInstance(home.toFile());
    configuration
        .addAcceptorConfiguration(
            "amqp", "tcp://" + HOST + ":" + port + "?protocols=AMQP;maxFrameSize=2048")
        .addQueueConfiguration(QueueConfiguration.of("orders").setRoutingType(RoutingType.ANYCAST))
        .setMaxDiskUsage(-1)
        .setJMXManagementEnabled(false)
        .setSecurityEnabled(false)
        .setPersistenceEnabled(false);
    return new EmbeddedActiveMQ().setConfiguration(configuration).start();
  }

  private static ServerSocket listen() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  }

  /** Relays one direction until it is closed, and returns all that passed. */
  private static byte[] copy(Socket from, Socket to) {
    var record = new ByteArrayOutputStream();
    byte[] buffer = new byte[8192];
    try {
      for (int count; (count = from.getInputStream().read(buffer)) >= 0; ) {
        record.write(buffer, 0, count);
        to.getOutputStream().write(buffer, 0, count);
      }
      to.shutdownOutput();
    } catch (IOException reset) {
      // Either peer may hang up at once after its close frame.
    }
    return record.toByteArray();
  }
}
