package dev.amqpmapper.spring.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.samples.broker.EmbeddedBroker;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import org.apache.qpid.protonj2.client.Connection;
import org.apache.qpid.protonj2.client.Message;
import org.apache.qpid.protonj2.client.exceptions.ClientException;
import org.springframework.amqp.client.AmqpClient;
import org.springframework.amqp.client.AmqpConnectionFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** A Spring Boot application and its broker. */
record Shop(EmbeddedBroker broker, ConfigurableApplicationContext context)
    implements AutoCloseable {
  static Shop start(Class<?> application, String... queues) throws Exception {
    EmbeddedBroker broker = EmbeddedBroker.start(queues);
    return new Shop(
        broker,
        SpringApplication.run(
            application,
            "--spring.amqp.host=" + EmbeddedBroker.HOST,
            "--spring.amqp.port=" + broker.port(),
            "--spring.amqp.listener.initial-credits=4",
            "--spring.amqp.listener.receive-timeout=50ms",
            "--spring.main.banner-mode=off"));
  }

  AmqpClient client() {
    return context.getBean(AmqpClient.class);
  }

  /** Sends past Spring, as another client would. */
  void send(String queue, Message<?> message) throws ClientException {
    try (var sender = connection().openSender(queue)) {
      sender.send(message).awaitAccepted();
    }
  }

  void sendRaw(String queue, byte[] sections) throws ClientException, IOException {
    sendRaw(queue, 0, sections);
  }

  void sendRaw(String queue, int format, byte[] sections) throws ClientException, IOException {
    try (var sender = connection().openStreamSender(queue)) {
      var message = sender.beginMessage();
      message.messageFormat(format);
      try (OutputStream out = message.rawOutputStream()) {
        out.write(sections);
      }
      message.tracker().awaitAccepted();
    }
  }

  byte[] receiveRaw(String queue) throws ClientException, IOException {
    try (var receiver = connection().openReceiver(queue)) {
      return receiver.receive(30, TimeUnit.SECONDS).rawInputStream().readAllBytes();
    }
  }

  private Connection connection() {
    return context.getBean(AmqpConnectionFactory.class).getConnection();
  }

  /** Waits until the broker has been told the outcome of every message in a queue. */
  void awaitEmpty(String queue) throws InterruptedException {
    for (int tries = 0; broker.messageCount(queue) != 0 && tries < 3000; tries++) {
      Thread.sleep(10);
    }
    assertThat(broker.messageCount(queue)).as("messages in " + queue).isZero();
  }

  @Override
  public void close() {
    try (broker) {
      context.close();
    }
  }
}
