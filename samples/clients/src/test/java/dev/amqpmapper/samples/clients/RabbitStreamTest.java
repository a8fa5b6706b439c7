package dev.amqpmapper.samples.clients;

import static dev.amqpmapper.samples.clients.Peer.ORDER;
import static dev.amqpmapper.testing.Hex.bytes;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rabbitmq.stream.Address;
import com.rabbitmq.stream.Codec;
import com.rabbitmq.stream.Environment;
import com.rabbitmq.stream.Message;
import com.rabbitmq.stream.OffsetSpecification;
import com.rabbitmq.stream.Producer;
import com.rabbitmq.stream.codec.InternalCodec;
import com.rabbitmq.stream.codec.QpidProtonCodec;
import dev.amqpmapper.messaging.MessageMapper;
import dev.amqpmapper.testing.RabbitMq;
import io.netty.buffer.Unpooled;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A stream stores the bytes of the client's codec, so all but the last test need no broker. */
class RabbitStreamTest {
  private static final Codec DEFAULT_CODEC = new InternalCodec();

  private final RabbitStreamRecipe recipe = new RabbitStreamRecipe();

  private static Message decode(Codec codec, String sections) {
    byte[] bytes = bytes(sections);
    return codec.decode(Unpooled.wrappedBuffer(bytes), bytes.length);
  }

  @Test
  void writesData() throws IOException {
    var out = new ByteArrayOutputStream();
    DEFAULT_CODEC.encode(recipe.write(DEFAULT_CODEC.messageBuilder(), ORDER)).writeTo(out);
    assertThat(out.toByteArray())
        .containsSequence(bytes(Peer.CONTENT_TYPE))
        .endsWith(bytes(Peer.AS_DATA));
  }

  @Test
  void theDefaultCodecGivesOnlyData() {
    assertThat(recipe.readData(decode(DEFAULT_CODEC, Peer.AS_DATA))).isEqualTo(ORDER);
    Message composite = decode(DEFAULT_CODEC, Peer.AS_VALUE);
    assertThatThrownBy(composite::getBodyAsBinary).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void theProtonCodecGivesAnyBody() {
    var codec = new QpidProtonCodec();
    assertThat(recipe.readAnyBody(decode(codec, Peer.AS_DATA))).isEqualTo(ORDER);
    assertThat(recipe.readAnyBody(decode(codec, Peer.AS_VALUE))).isEqualTo(ORDER);
  }

  @Test
  @Tag("debian")
  void sendsAndReceivesThroughRabbitMq() throws Exception {
    try (RabbitMq rabbit = RabbitMq.start();
        Environment environment =
            Environment.builder()
                .host(RabbitMq.HOST)
                .port(rabbit.streamPort())
                .addressResolver(advertised -> new Address(RabbitMq.HOST, rabbit.streamPort()))
                .build()) {
      environment.streamCreator().stream("orders").create();
      BlockingQueue<Message> received = new LinkedBlockingQueue<>();
      environment.consumerBuilder().stream("orders")
          .offset(OffsetSpecification.first())
          .messageHandler((context, message) -> received.add(message))
          .build();

      Producer producer = environment.producerBuilder().stream("orders").build();
      producer.send(recipe.write(producer.messageBuilder(), ORDER), confirmation -> {});

      Message message = received.poll(30, SECONDS);
      assertThat(message.getProperties().getContentType()).isEqualTo(MessageMapper.CONTENT_TYPE);
      assertThat(recipe.readData(message)).isEqualTo(ORDER);
    }
  }
}
