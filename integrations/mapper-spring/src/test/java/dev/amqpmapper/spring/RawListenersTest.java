package dev.amqpmapper.spring;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import com.rabbitmq.client.Channel;
import dev.amqpmapper.AmqpMapper;
import java.beans.Statement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.amqp.core.Message;
import org.springframework.amqp.core.MessageListener;
import org.springframework.amqp.core.MessageProperties;
import org.springframework.amqp.rabbit.listener.MethodRabbitListenerEndpoint;
import org.springframework.amqp.rabbit.listener.SimpleMessageListenerContainer;
import org.springframework.amqp.rabbit.listener.api.ChannelAwareMessageListener;
import org.springframework.messaging.handler.annotation.Header;
import org.springframework.messaging.handler.annotation.Headers;
import org.springframework.messaging.handler.annotation.support.DefaultMessageHandlerMethodFactory;

/** The converter under spring-rabbit's own adapters, for listeners that want no conversion. */
class RawListenersTest {
  private final List<Object> received = new ArrayList<>();

  void raw(Message message) {
    received.add(message.getBody());
  }

  void withHeaders(
      Message message, @Header("region") String region, @Headers Map<String, Object> headers) {
    received.add(message.getBody());
  }

  void batch(List<Message> messages) {
    messages.forEach(this::raw);
  }

  void wrapped(org.springframework.messaging.Message<?> message) {
    received.add(message.getPayload());
  }

  private void deliver(String name, Message message) throws Exception {
    Method method =
        Stream.of(getClass().getDeclaredMethods())
            .filter(candidate -> candidate.getName().equals(name))
            .findAny()
            .orElseThrow();
    var methods = new DefaultMessageHandlerMethodFactory();
    methods.afterPropertiesSet();
    var endpoint = new MethodRabbitListenerEndpoint();
    endpoint.setBean(this);
    endpoint.setMethod(method);
    endpoint.setBatchListener(name.equals("batch"));
    endpoint.setMessageHandlerMethodFactory(methods);
    endpoint.setMessageConverter(new AmqpMapperMessageConverter(AmqpMapper.create()));
    var container = new SimpleMessageListenerContainer();
    // By name, since the type of its parameter is in another package before Spring AMQP 4.1.
    new Statement(endpoint, "setupListenerContainer", new Object[] {container}).execute();
    MessageListener listener = (MessageListener) container.getMessageListener();
    ((ChannelAwareMessageListener) listener).onMessage(message, (Channel) null);
  }

  private static Message json(String body) {
    var properties = new MessageProperties();
    properties.setContentType("application/json");
    properties.setHeader("region", "north");
    return new Message(bytes(body), properties);
  }

  @ParameterizedTest
  @ValueSource(strings = {"raw", "withHeaders"})
  void aListenerForTheRawMessageGetsAnyBody(String listener) throws Exception {
    deliver(listener, json("ff"));
    assertThat(received).containsExactly(bytes("ff"));
  }

  @Test
  void aListenerForABatchOfRawMessagesGetsAnyBodies() throws Exception {
    Message batch = json("00000002 '{}' 00000001 ff");
    batch.getMessageProperties().setHeader("springBatchFormat", "lengthHeader4");
    deliver("batch", batch);
    assertThat(received).containsExactly(bytes("'{}'"), bytes("ff"));
  }

  @Test
  void aMessageOfSpringMessagingStillHasItsPayloadConverted() throws Exception {
    deliver("wrapped", new Message(bytes("41"), new MessageProperties()));
    assertThat(received).containsExactly(true);
  }
}
