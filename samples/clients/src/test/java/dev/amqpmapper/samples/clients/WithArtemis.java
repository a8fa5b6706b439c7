package dev.amqpmapper.samples.clients;

import dev.amqpmapper.samples.broker.EmbeddedBroker;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

/** Gives a test class a broker with the queues that the tests use, and a peer that is connected. */
abstract class WithArtemis {
  static EmbeddedBroker broker;
  static Peer peer;

  @BeforeAll
  static void startBroker() throws Exception {
    broker = EmbeddedBroker.start("in", "out", "lists");
    peer = new Peer(broker.port());
  }

  @AfterAll
  static void stopBroker() {
    peer.close();
    broker.close();
  }
}
