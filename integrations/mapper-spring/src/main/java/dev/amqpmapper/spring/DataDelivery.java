package dev.amqpmapper.spring;

import dev.amqpmapper.messaging.AmqpMessage;
import dev.amqpmapper.messaging.BodyKind;
import dev.amqpmapper.messaging.MessageAnnotations;
import dev.amqpmapper.messaging.ProtonJ2Adapter;
import dev.amqpmapper.value.Binary;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.qpid.protonj2.client.Delivery;
import org.apache.qpid.protonj2.client.Message;
import org.apache.qpid.protonj2.client.exceptions.ClientException;
import org.jspecify.annotations.Nullable;
import org.springframework.amqp.support.converter.MessageConversionException;

/**
 * A delivery whose message has a single data body. Its raw stream still gives the bytes that came,
 * and a listener that asks only for that is never refused for what they hold.
 */
final class DataDelivery extends DeliveryProxy {
  private record Unwrapped(AmqpMessage<Binary> data, Message<?> forProton) {}

  private final ProtonJ2Adapter proton;
  private byte @Nullable [] bytes;
  private @Nullable Unwrapped unwrapped;

  DataDelivery(Delivery original, ProtonJ2Adapter proton) {
    super(original);
    this.proton = proton;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] args)
      throws Throwable {
    return switch (method.getName()) {
      case "message" -> unwrapped().forProton();
      case "annotations" -> annotations();
      case "rawInputStream" -> new ByteArrayInputStream(bytes());
      default -> super.invoke(proxy, method, args);
    };
  }

  /** Returns whether a body is this delivery's, and came as an amqp-value that is a binary. */
  synchronized boolean cameAsValue(byte[] body) {
    try {
      return unwrapped != null
          && Binary.of(body).equals(unwrapped.data().body())
          && proton.read(standIn, Binary.class).bodyKind() == BodyKind.VALUE;
    } catch (ClientException e) {
      throw cannotRead(e);
    }
  }

  private synchronized byte[] bytes() throws ClientException {
    if (bytes == null) {
      try (InputStream in = original.rawInputStream()) {
        bytes = in.readAllBytes();
      } catch (IOException e) {
        throw new ClientException("Cannot read the delivery", e);
      }
    }
    return bytes;
  }

  private synchronized Unwrapped unwrapped() {
    if (unwrapped == null) {
      try {
        AmqpMessage<Binary> data = proton.readAsData(standIn);
        Message<?> forProton = proton.write(data);
        // Has Proton decode it here, where a failure still counts as one of conversion.
        forProton.body();
        unwrapped = new Unwrapped(data, forProton);
      } catch (ClientException | RuntimeException e) {
        throw cannotRead(e);
      }
    }
    return unwrapped;
  }

  /** Proton shows only a message's annotations, so these go through one in their place. */
  private @Nullable Map<String, Object> annotations() throws ClientException {
    var entries = unwrapped().data().deliveryAnnotations().entries();
    if (entries.isEmpty()) {
      return null;
    }
    Map<String, Object> values = new LinkedHashMap<>();
    proton
        .write(AmqpMessage.of(null).withMessageAnnotations(new MessageAnnotations(entries)))
        .forEachAnnotation(values::put);
    return values;
  }

  private static MessageConversionException cannotRead(Exception cause) {
    return new MessageConversionException(
        Payloads.cannotRead(Object.class, cause.getMessage()), cause);
  }
}
