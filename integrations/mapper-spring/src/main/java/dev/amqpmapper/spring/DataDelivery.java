package dev.amqpmapper.spring;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.DeliveryAnnotations;
import dev.amqpmapper.messaging.MessageAnnotations;
import dev.amqpmapper.messaging.MessageMapper;
import dev.amqpmapper.messaging.ProtonJ2Adapter;
import dev.amqpmapper.value.Binary;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.qpid.protonj2.client.Delivery;
import org.apache.qpid.protonj2.client.Message;
import org.apache.qpid.protonj2.client.exceptions.ClientException;
import org.jspecify.annotations.Nullable;
import org.springframework.amqp.support.converter.MessageConversionException;

/**
 * A delivery whose message has a single data body. Its raw stream still gives the bytes that came.
 * It is a proxy so that it also passes on the methods that later versions of the client add.
 */
final class DataDelivery implements InvocationHandler {
  private final Delivery original;
  private final byte[] bytes;
  private final Message<?> message;
  private final @Nullable Map<String, Object> annotations;

  private DataDelivery(
      Delivery original, byte[] bytes, MessageMapper messages, ProtonJ2Adapter proton) {
    this.original = original;
    this.bytes = bytes;
    try {
      AmqpMessage<Binary> data = messages.readAsData(bytes);
      this.annotations = asProtonValues(data.deliveryAnnotations(), proton);
      this.message = proton.write(data);
      // Has Proton decode it here, where a failure still counts as one of conversion.
      message.body();
    } catch (ClientException | RuntimeException e) {
      throw new MessageConversionException(Payloads.cannotRead(Object.class, e.getMessage()), e);
    }
  }

  static Delivery of(Delivery original, MessageMapper messages, ProtonJ2Adapter proton)
      throws ClientException, IOException {
    byte[] bytes;
    try (InputStream in = original.rawInputStream()) {
      bytes = in.readAllBytes();
    }
    return (Delivery)
        Proxy.newProxyInstance(
            Delivery.class.getClassLoader(),
            new Class<?>[] {Delivery.class},
            new DataDelivery(original, bytes, messages, proton));
  }

  /** Proton shows only a message's annotations, so these go through one in their place. */
  private static @Nullable Map<String, Object> asProtonValues(
      DeliveryAnnotations annotations, ProtonJ2Adapter proton) throws ClientException {
    if (annotations.entries().isEmpty()) {
      return null;
    }
    Map<String, Object> values = new LinkedHashMap<>();
    proton
        .write(
            AmqpMessage.of(null)
                .withMessageAnnotations(new MessageAnnotations(annotations.entries())))
        .forEachAnnotation(values::put);
    return values;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] args)
      throws Throwable {
    return switch (method.getName()) {
      case "message" -> message;
      case "annotations" -> annotations;
      case "rawInputStream" -> new ByteArrayInputStream(bytes);
      case "equals" -> proxy == requireNonNull(args)[0];
      default -> {
        try {
          Object result = method.invoke(original, args);
          yield result instanceof Delivery ? proxy : result;
        } catch (InvocationTargetException e) {
          throw requireNonNull(e.getCause());
        }
      }
    };
  }
}
