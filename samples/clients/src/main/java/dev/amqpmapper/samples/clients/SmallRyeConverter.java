package dev.amqpmapper.samples.clients;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.messaging.ProtonJAdapter;
import io.smallrye.reactive.messaging.MessageConverter;
import io.smallrye.reactive.messaging.amqp.IncomingAmqpMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.lang.reflect.Type;
import org.eclipse.microprofile.reactive.messaging.Message;

/** SmallRye Reactive Messaging, inward: reads any kind of body as the type that a method takes. */
@ApplicationScoped
public class SmallRyeConverter implements MessageConverter {
  private final ProtonJAdapter proton = ProtonJAdapter.create(AmqpMapper.create());

  @Override
  public boolean canConvert(Message<?> in, Type target) {
    return in.getMetadata(IncomingAmqpMetadata.class).isPresent();
  }

  @Override
  public Message<?> convert(Message<?> in, Type target) {
    var received = in.getMetadata(IncomingAmqpMetadata.class).orElseThrow().getMessage();
    return in.withPayload(proton.read(received.unwrap(), TypeRef.of(target)).body());
  }

  @Override
  public int getPriority() {
    return CONVERTER_DEFAULT_PRIORITY + 1; // After the connector's own converters.
  }
}
