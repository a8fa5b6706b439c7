package dev.amqpmapper.samples.clients;

import com.rabbitmq.stream.Message;
import com.rabbitmq.stream.MessageBuilder;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.messaging.MessageMapper;
import dev.amqpmapper.messaging.ProtonJAdapter;
import org.apache.qpid.proton.Proton;
import org.apache.qpid.proton.amqp.messaging.Section;
import org.jspecify.annotations.Nullable;

/** RabbitMQ's stream client: sends a data body, and with its Proton-J codec reads any kind. */
final class RabbitStreamRecipe {
  private final AmqpMapper mapper = AmqpMapper.create();
  private final ProtonJAdapter proton = ProtonJAdapter.create(mapper);

  Message write(MessageBuilder builder, Order order) {
    builder.properties().contentType(MessageMapper.CONTENT_TYPE);
    return builder.addData(mapper.write(order)).build();
  }

  @Nullable Order readData(Message received) {
    return mapper.read(received.getBodyAsBinary(), Order.class);
  }

  /** The environment is one that was built with {@code codec(new QpidProtonCodec())}. */
  @Nullable Order readAnyBody(Message received) {
    var message = Proton.message();
    message.setBody((Section) received.getBody());
    return proton.read(message, Order.class).body();
  }
}
