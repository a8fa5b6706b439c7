package dev.amqpmapper.samples.clients;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.MessageMapper;
import dev.amqpmapper.messaging.ProtonJAdapter;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.OutgoingInterceptor;
import io.smallrye.reactive.messaging.amqp.OutgoingAmqpMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.reactive.messaging.Message;

/** SmallRye Reactive Messaging, outward: encodes what goes to the channel "orders-out". */
@ApplicationScoped
@Identifier("orders-out")
public class SmallRyeInterceptor implements OutgoingInterceptor {
  private final AmqpMapper mapper = AmqpMapper.create();
  private final ProtonJAdapter proton = ProtonJAdapter.create(mapper);

  @Override
  public Message<?> beforeMessageSend(Message<?> out) {
    if (out.getPayload() instanceof AmqpMessage<?> whole) {
      return out.withPayload(proton.write(whole));
    }
    var metadata =
        out.getMetadata(OutgoingAmqpMetadata.class)
            .map(OutgoingAmqpMetadata::from)
            .orElseGet(OutgoingAmqpMetadata::builder);
    return out.withPayload(mapper.write(out.getPayload()))
        .addMetadata(metadata.withContentType(MessageMapper.CONTENT_TYPE).build());
  }

  @Override
  public void onMessageAck(Message<?> message) {}

  @Override
  public void onMessageNack(Message<?> message, Throwable failure) {}
}
