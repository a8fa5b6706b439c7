package dev.amqpmapper.samples.spring;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.ProtonJ2Adapter;
import dev.amqpmapper.samples.broker.EmbeddedBroker;
import org.springframework.amqp.client.AmqpClient;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** A Spring Boot application that sends orders to its own listener, through an embedded broker. */
@SpringBootApplication(proxyBeanMethods = false)
public final class ShopApplication {
  private ShopApplication() {}

  /** Runs the sample; it takes no arguments. */
  public static void main(String[] args) throws Exception {
    try (EmbeddedBroker broker = EmbeddedBroker.start("orders", "receipts");
        ConfigurableApplicationContext context =
            SpringApplication.run(ShopApplication.class, "--spring.amqp.port=" + broker.port())) {
      AmqpClient client = context.getBean(AmqpClient.class);
      sendObject(client);
      sendRubbish(client);
      sendAmqpValue(client);
    }
  }

  private static void sendObject(AmqpClient client) {
    client.to("orders").body(new Order("tea", 3)).send().join();
    Receipt receipt = client.from("receipts").<Receipt>receiveAndConvert().join();
    System.out.println("For an object:     " + receipt);
  }

  private static void sendRubbish(AmqpClient client) {
    client.to("orders").body("not an order").send().join();
    String rejected = client.from(EmbeddedBroker.DEAD_LETTERS).<String>receiveAndConvert().join();
    System.out.println("Dead-lettered:     " + rejected);
  }

  /** Sends what a client in another language would: an amqp-value rather than bytes. */
  private static void sendAmqpValue(AmqpClient client) {
    ProtonJ2Adapter proton = ProtonJ2Adapter.create(AmqpMapper.create());
    client
        .to("orders")
        .protonMessage(proton.write(AmqpMessage.of(new Order("cake", 2))))
        .send()
        .join();
    Receipt receipt = client.from("receipts").<Receipt>receiveAndConvert().join();
    System.out.println("For an amqp-value: " + receipt);
  }
}
