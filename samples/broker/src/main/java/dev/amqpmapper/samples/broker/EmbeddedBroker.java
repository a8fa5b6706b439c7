package dev.amqpmapper.samples.broker;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.server.embedded.EmbeddedActiveMQ;
import org.apache.activemq.artemis.core.settings.impl.AddressSettings;

/** Apache Artemis inside this JVM: AMQP 1.0 on a free loopback port, with everything in memory. */
public final class EmbeddedBroker implements AutoCloseable {
  /** The address that the broker listens on. */
  public static final String HOST = "127.0.0.1";

  /** The queue that rejected messages go to. */
  public static final String DEAD_LETTERS = "dead-letters";

  private final EmbeddedActiveMQ artemis;
  private final int port;

  private EmbeddedBroker(EmbeddedActiveMQ artemis, int port) {
    this.artemis = artemis;
    this.port = port;
  }

  /** Starts a broker that has these queues, and {@link #DEAD_LETTERS}. */
  public static EmbeddedBroker start(String... queues) throws Exception {
    int port = freePort();
    var configuration = new ConfigurationImpl();
    configuration
        .setPersistenceEnabled(false)
        .setSecurityEnabled(false)
        .setJMXManagementEnabled(false)
        .setMaxDiskUsage(-1)
        .addAcceptorConfiguration(
            "amqp",
            "tcp://"
                + HOST
                + ":"
                + port
                + "?protocols=AMQP;useEpoll=false;useKQueue=false;quietPeriod=0")
        .addAddressSetting(
            "#", new AddressSettings().setDeadLetterAddress(SimpleString.of(DEAD_LETTERS)))
        .addQueueConfiguration(queue(DEAD_LETTERS));
    for (String name : queues) {
      configuration.addQueueConfiguration(queue(name));
    }
    return new EmbeddedBroker(new EmbeddedActiveMQ().setConfiguration(configuration).start(), port);
  }

  private static QueueConfiguration queue(String name) {
    return QueueConfiguration.of(name).setRoutingType(RoutingType.ANYCAST);
  }

  private static int freePort() throws IOException {
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** Returns the port that the broker listens on. */
  public int port() {
    return port;
  }

  /** Returns how many messages a queue holds, counting those that are delivered but not settled. */
  public long messageCount(String queue) {
    return artemis.getActiveMQServer().locateQueue(queue).getMessageCount();
  }

  /** Stops the broker, and drops its messages. */
  @Override
  public void close() {
    try {
      artemis.stop();
    } catch (Exception e) {
      throw new IllegalStateException("Cannot stop the broker", e);
    }
  }
}
