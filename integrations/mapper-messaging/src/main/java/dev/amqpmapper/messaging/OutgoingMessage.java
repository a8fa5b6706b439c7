package dev.amqpmapper.messaging;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.stream.AmqpReader;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.qpid.protonj2.buffer.ProtonBuffer;
import org.apache.qpid.protonj2.buffer.ProtonBufferAllocator;
import org.apache.qpid.protonj2.client.AdvancedMessage;
import org.apache.qpid.protonj2.client.Message;
import org.apache.qpid.protonj2.client.exceptions.ClientException;
import org.apache.qpid.protonj2.client.impl.ClientMessageSupport;
import org.apache.qpid.protonj2.codec.CodecFactory;
import org.apache.qpid.protonj2.codec.Encoder;
import org.jspecify.annotations.Nullable;

/**
 * A ProtonJ2 message whose encoding is ours. It is a proxy because the interface has some seventy
 * methods, of which a sender calls two.
 */
final class OutgoingMessage<T> implements InvocationHandler {
  private final AmqpMapper mapper;
  private final MessageWriter writer;
  private final AmqpCodec<@Nullable T> codec;
  private AmqpMessage<? extends T> message;

  /** What answers the getters, made when the first is called. */
  private @Nullable AdvancedMessage<?> decoded;

  private OutgoingMessage(
      AmqpMapper mapper,
      MessageWriter writer,
      AmqpMessage<? extends T> message,
      AmqpCodec<@Nullable T> codec) {
    this.message = requireNonNull(message, "message");
    this.mapper = mapper;
    this.writer = writer;
    this.codec = codec;
  }

  @SuppressWarnings("unchecked") // Any body is an Object.
  static <T> AdvancedMessage<Object> of(
      AmqpMapper mapper,
      MessageWriter writer,
      AmqpMessage<? extends T> message,
      AmqpCodec<@Nullable T> codec) {
    return (AdvancedMessage<Object>)
        Proxy.newProxyInstance(
            AdvancedMessage.class.getClassLoader(),
            new Class<?>[] {AdvancedMessage.class},
            new OutgoingMessage<>(mapper, writer, message, codec));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given)
      throws Throwable {
    Object[] args = given == null ? new Object[0] : given;
    return switch (method.getName() + "/" + args.length) {
      case "encode/1" -> encode((Map<?, ?>) args[0], ProtonBufferAllocator.defaultAllocator());
      case "encode/2" -> encode((Map<?, ?>) args[0], (ProtonBufferAllocator) args[1]);
      case "messageFormat/0" -> 0;
      case "toAdvancedMessage/0" -> proxy;
      case "to/0" -> message.properties().to();
      case "to/1" -> {
        message =
            message.withProperties(message.properties().toBuilder().to((String) args[0]).build());
        decoded = null;
        yield proxy;
      }
      case "equals/1" -> proxy == args[0];
      case "hashCode/0" -> System.identityHashCode(proxy);
      case "toString/0" -> message.toString();
      default -> get(proxy, method, args);
    };
  }

  private ProtonBuffer encode(
      @Nullable Map<?, ?> deliveryAnnotations, ProtonBufferAllocator allocator) {
    AmqpMessage<? extends T> sent = message;
    if (deliveryAnnotations != null && !deliveryAnnotations.isEmpty()) {
      Map<Object, @Nullable Object> merged =
          new LinkedHashMap<>(sent.deliveryAnnotations().entries());
      merged.putAll(plain(deliveryAnnotations).entries());
      sent = sent.withDeliveryAnnotations(new DeliveryAnnotations(merged));
    }
    return allocator.copy(writer.write(sent, codec)).convertToReadOnly();
  }

  /** The values that a send adds are of Proton's classes, which only Proton can encode. */
  private static DeliveryAnnotations plain(Map<?, ?> annotations) {
    Encoder proton = CodecFactory.getDefaultEncoder();
    try (ProtonBuffer buffer = ProtonBufferAllocator.defaultAllocator().allocate()) {
      proton.writeObject(buffer, proton.newEncoderState(), annotations);
      byte[] bytes = new byte[buffer.getReadableBytes()];
      buffer.readBytes(bytes, 0, bytes.length);
      return new DeliveryAnnotations(
          new LinkedHashMap<>((Map<?, ?>) requireNonNull(AmqpReader.of(bytes).readValue())));
    }
  }

  private @Nullable Object get(Object proxy, Method method, Object[] args) throws Throwable {
    String name = method.getName();
    boolean chains = Message.class.isAssignableFrom(method.getReturnType());
    if ((chains && !name.startsWith("forEach")) || name.startsWith("remove")) {
      throw new UnsupportedOperationException(
          "Cannot call " + name + " here; change the AmqpMessage before writing it");
    }
    try {
      Object result = method.invoke(decoded(), args);
      return chains ? proxy : result;
    } catch (InvocationTargetException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private AdvancedMessage<?> decoded() throws ClientException {
    if (decoded == null) {
      byte[] encoded = new MessageWriter(mapper, false).write(message, codec);
      try (ProtonBuffer bytes = ProtonBufferAllocator.defaultAllocator().copy(encoded)) {
        decoded = ClientMessageSupport.decodeMessage(bytes, annotations -> {}).toAdvancedMessage();
      }
    }
    return decoded;
  }
}
