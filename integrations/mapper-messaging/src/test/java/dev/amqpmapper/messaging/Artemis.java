package dev.amqpmapper.messaging;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.server.embedded.EmbeddedActiveMQ;

/** One in-memory broker on loopback for all the tests of this JVM, which ends with it. */
final class Artemis {
  static final String HOST = "127.0.0.1";
  static final int PORT = freePort();

  private static final EmbeddedActiveMQ BROKER = start();
  private static final AtomicInteger QUEUES = new AtomicInteger();

  private Artemis() {}

  static String newQueue() throws Exception {
    String name = "queue-" + QUEUES.incrementAndGet();
    BROKER
        .getActiveMQServer()
        .createQueue(QueueConfiguration.of(name).setRoutingType(RoutingType.ANYCAST));
    return name;
  }

  private static EmbeddedActiveMQ start() {
    try {
      var configuration =
          new ConfigurationImpl()
              .setPersistenceEnabled(false)
              .setSecurityEnabled(false)
              .setJMXManagementEnabled(false)
              .setMaxDiskUsage(-1);
      configuration.addAcceptorConfiguration(
          "amqp", "tcp://" + HOST + ":" + PORT + "?protocols=AMQP");
      return new EmbeddedActiveMQ().setConfiguration(configuration).start();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  private static int freePort() {
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
