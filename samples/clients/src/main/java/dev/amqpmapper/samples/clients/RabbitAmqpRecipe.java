package dev.amqpmapper.samples.clients;

import com.rabbitmq.client.amqp.AmqpException;
import com.rabbitmq.client.amqp.Consumer.MessageHandler;
import com.rabbitmq.client.amqp.Message;
import com.rabbitmq.client.amqp.Publisher;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.messaging.MessageMapper;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** RabbitMQ's AMQP 1.0 client: data bodies only. */
final class RabbitAmqpRecipe {
  private final AmqpMapper mapper = AmqpMapper.create();

  Message write(Publisher publisher, Order order) {
    return publisher.message(mapper.write(order)).contentType(MessageMapper.CONTENT_TYPE);
  }

  MessageHandler handler(Consumer<@Nullable Order> orders) {
    return (context, received) -> {
      Order order;
      try {
        // body() is null for no body, and throws AmqpException for a composite in an amqp-value.
        byte[] data = received.body();
        order = data == null ? null : mapper.read(data, Order.class);
      } catch (DecodeException | AmqpException e) {
        context.discard();
        return;
      }
      orders.accept(order);
      context.accept();
    };
  }
}
