package dev.amqpmapper.samples.spring;

import java.math.BigDecimal;
import org.springframework.amqp.client.annotation.AmqpListener;
import org.springframework.messaging.handler.annotation.SendTo;
import org.springframework.stereotype.Component;

/** Answers each order with a receipt. */
@Component
class Till {
  private static final BigDecimal PRICE = new BigDecimal("2.50");

  @AmqpListener(addresses = "orders")
  @SendTo("receipts")
  Receipt charge(Order order) {
    return new Receipt(order.item(), PRICE.multiply(BigDecimal.valueOf(order.quantity())));
  }
}
