package dev.amqpmapper.samples.clients;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.ProtonJAdapter;
import io.vertx.amqp.AmqpReceiver;
import io.vertx.amqp.AmqpSender;
import io.vertx.core.Future;
import java.util.function.Consumer;
import org.apache.qpid.proton.message.Message;
import org.jspecify.annotations.Nullable;

/** Vert.x's AMQP client, whose messages wrap Proton-J's: any kind of body, both ways. */
final class VertxRecipe {
  private final ProtonJAdapter proton = ProtonJAdapter.create(AmqpMapper.create());

  Future<Void> send(AmqpSender sender, AmqpMessage<?> message) {
    Message written = proton.write(message);
    return sender.sendWithAck(io.vertx.amqp.AmqpMessage.create(written).build());
  }

  /** The receiver is one that was opened with {@code setAutoAcknowledgement(false)}. */
  void receive(AmqpReceiver receiver, Consumer<@Nullable Order> orders) {
    receiver.handler(
        received -> {
          try {
            orders.accept(proton.read(received.unwrap(), Order.class).body());
            received.accepted();
          } catch (MapperException e) {
            received.rejected();
          }
        });
  }
}
