package dev.amqpmapper.azure;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.qpid.proton.Proton;
import org.apache.qpid.proton.amqp.UnsignedLong;
import org.apache.qpid.proton.amqp.messaging.Accepted;
import org.apache.qpid.proton.amqp.messaging.ApplicationProperties;
import org.apache.qpid.proton.amqp.messaging.Rejected;
import org.apache.qpid.proton.amqp.transport.DeliveryState;
import org.apache.qpid.proton.engine.Collector;
import org.apache.qpid.proton.engine.Connection;
import org.apache.qpid.proton.engine.Delivery;
import org.apache.qpid.proton.engine.Event;
import org.apache.qpid.proton.engine.Link;
import org.apache.qpid.proton.engine.Receiver;
import org.apache.qpid.proton.engine.Sasl;
import org.apache.qpid.proton.engine.Sender;
import org.apache.qpid.proton.engine.Transport;
import org.apache.qpid.proton.message.Message;

/**
 * As much of Service Bus and Event Hubs as their SDKs need in order to send, receive and settle, on
 * Proton-J's engine and a loopback port. It grants every token, and makes queues on first use.
 */
final class LoopbackServer implements AutoCloseable {
  static final int MAX_MESSAGE_SIZE = 256 * 1024;

  private static final String TOKENS = "$cbs";
  private static final String DEAD_LETTERS = "/$deadletterqueue";
  private static final int BATCH_FORMAT = 0x80013700;

  private final ServerSocket listener = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
  private final List<Peer> peers = new ArrayList<>();
  private final Map<String, BlockingQueue<byte[]>> queues = new HashMap<>();
  private final BlockingQueue<DeliveryState> outcomes = new LinkedBlockingQueue<>();
  private long deliveries;
  private int batches;

  LoopbackServer() throws IOException {
    inBackground(
        () -> {
          while (!listener.isClosed()) {
            var peer = new Peer(listener.accept());
            synchronized (this) {
              peers.add(peer);
            }
            inBackground(peer::serve);
          }
        });
  }

  /** The key is never checked. The emulator flag makes an SDK speak AMQP without TLS. */
  String connectionString() {
    return "Endpoint=sb://127.0.0.1:"
        + listener.getLocalPort()
        + ";SharedAccessKeyName=test;SharedAccessKey=test;UseDevelopmentEmulator=true";
  }

  /** Queues the sections of a message, as if another program had sent them. */
  synchronized void put(String queue, byte[] message) {
    queue(queue).add(message);
    peers.forEach(Peer::flush);
  }

  /** Removes a message that has been sent, and returns it byte for byte. */
  synchronized byte[] take(String queue) {
    return queue(queue).remove();
  }

  /** Returns how a receiver settled its next message. */
  DeliveryState nextOutcome() throws InterruptedException {
    return outcomes.poll(30, SECONDS);
  }

  /** Returns how many transfers have held several messages. */
  synchronized int batches() {
    return batches;
  }

  @Override
  public synchronized void close() throws IOException {
    listener.close();
    for (Peer peer : peers) {
      peer.socket.close();
    }
  }

  /** A hub's partitions and consumer groups are all one queue here. */
  private BlockingQueue<byte[]> queue(String address) {
    String name = address.endsWith(DEAD_LETTERS) ? address : address.split("/", 2)[0];
    return queues.computeIfAbsent(name, key -> new LinkedBlockingQueue<>());
  }

  private interface Task {
    void run() throws IOException;
  }

  private static void inBackground(Task task) {
    var thread =
        new Thread(
            () -> {
              try {
                task.run();
              } catch (IOException closed) {
                // One side has closed the socket, which is how each of these threads ends.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  /** One connection. All but the read from its socket runs under the server's lock. */
  private final class Peer {
    private final Socket socket;
    private final Transport transport = Proton.transport();
    private final Collector events = Proton.collector();
    private final List<Sender> senders = new ArrayList<>();
    private final BlockingQueue<byte[]> tokenReplies = new LinkedBlockingQueue<>();

    Peer(Socket socket) throws IOException {
      this.socket = socket;
      socket.setTcpNoDelay(true);
      Sasl sasl = transport.sasl();
      sasl.server();
      sasl.setMechanisms("ANONYMOUS");
      Connection connection = Proton.connection();
      connection.setContainer("loopback");
      connection.collect(events);
      transport.bind(connection);
    }

    void serve() throws IOException {
      var bytes = new byte[8192];
      try (socket) {
        for (int count; (count = socket.getInputStream().read(bytes)) >= 0; ) {
          synchronized (LoopbackServer.this) {
            feed(bytes, count);
            peers.forEach(Peer::flush);
          }
        }
      }
    }

    private void feed(byte[] bytes, int count) {
      for (int at = 0; at < count && transport.capacity() > 0; ) {
        int length = Math.min(count - at, transport.capacity());
        transport.tail().put(bytes, at, length);
        transport.process();
        at += length;
        Sasl sasl = transport.sasl();
        if (sasl.getOutcome() == Sasl.PN_SASL_NONE && sasl.getRemoteMechanisms().length > 0) {
          sasl.done(Sasl.PN_SASL_OK);
        }
      }
      for (Event event; (event = events.peek()) != null; events.pop()) {
        handle(event);
      }
    }

    private void handle(Event event) {
      switch (event.getType()) {
        case CONNECTION_REMOTE_OPEN -> event.getConnection().open();
        case SESSION_REMOTE_OPEN -> event.getSession().open();
        case LINK_REMOTE_OPEN -> attach(event.getLink());
        case LINK_REMOTE_CLOSE, LINK_REMOTE_DETACH -> {
          senders.remove(event.getLink());
          event.getLink().close();
        }
        case SESSION_REMOTE_CLOSE -> event.getSession().close();
        case CONNECTION_REMOTE_CLOSE -> {
          senders.clear();
          event.getConnection().close();
        }
        case DELIVERY -> {
          if (event.getLink() instanceof Receiver receiver) {
            receive(receiver, event.getDelivery());
          } else {
            settle(event.getDelivery());
          }
        }
        default -> {}
      }
    }

    private void attach(Link link) {
      link.setSource(link.getRemoteSource());
      link.setTarget(link.getRemoteTarget());
      link.setSenderSettleMode(link.getRemoteSenderSettleMode());
      link.setReceiverSettleMode(link.getRemoteReceiverSettleMode());
      link.setMaxMessageSize(UnsignedLong.valueOf(MAX_MESSAGE_SIZE));
      link.open();
      if (link instanceof Receiver receiver) {
        receiver.flow(Short.MAX_VALUE);
      } else {
        senders.add((Sender) link);
      }
    }

    private void receive(Receiver receiver, Delivery delivery) {
      if (!delivery.isReadable() || delivery.isPartial()) {
        return;
      }
      var bytes = new byte[delivery.available()];
      receiver.recv(bytes, 0, bytes.length);
      receiver.advance();
      String address = receiver.getTarget().getAddress();
      if (address.equals(TOKENS)) {
        tokenReplies.add(granted(bytes));
      } else if (delivery.getMessageFormat() == BATCH_FORMAT) {
        batches++;
        queue(address).addAll(Sections.ofBatch(bytes));
      } else {
        queue(address).add(bytes);
      }
      delivery.disposition(Accepted.getInstance());
      delivery.settle();
    }

    private static byte[] granted(byte[] request) {
      Message reply = Proton.message();
      reply.setCorrelationId(Sections.decode(request).getMessageId());
      reply.setApplicationProperties(
          new ApplicationProperties(Map.of("status-code", 202, "status-description", "Accepted")));
      return Sections.encode(reply);
    }

    private void settle(Delivery delivery) {
      DeliveryState outcome = delivery.getRemoteState();
      String address = delivery.getLink().getSource().getAddress();
      if (outcome == null || delivery.isSettled() || address.equals(TOKENS)) {
        return;
      }
      if (outcome instanceof Rejected) {
        queue(address + DEAD_LETTERS).add((byte[]) delivery.getContext());
      }
      outcomes.add(outcome);
      delivery.disposition(outcome);
      delivery.settle();
    }

    private void deliver(Sender sender) {
      String address = sender.getSource().getAddress();
      BlockingQueue<byte[]> queue = address.equals(TOKENS) ? tokenReplies : queue(address);
      while (sender.getCredit() > 0 && !queue.isEmpty()) {
        byte[] message = queue.remove();
        byte[] lockToken = ByteBuffer.allocate(16).putLong(++deliveries).array();
        sender.delivery(lockToken).setContext(message);
        byte[] stamped = Sections.stamped(message, deliveries);
        sender.send(stamped, 0, stamped.length);
        sender.advance();
      }
      sender.drained();
    }

    void flush() {
      if (socket.isClosed()) {
        return;
      }
      senders.forEach(this::deliver);
      while (transport.pending() > 0) {
        var bytes = new byte[transport.head().remaining()];
        transport.head().get(bytes);
        transport.pop(bytes.length);
        try {
          socket.getOutputStream().write(bytes);
        } catch (IOException gone) {
          senders.clear();
          return;
        }
      }
    }
  }
}
