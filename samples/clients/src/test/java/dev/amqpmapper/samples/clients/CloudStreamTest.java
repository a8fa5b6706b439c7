package dev.amqpmapper.samples.clients;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.messaging.MessageMapper;
import org.junit.jupiter.api.Test;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.cloud.stream.binder.test.InputDestination;
import org.springframework.cloud.stream.binder.test.OutputDestination;
import org.springframework.cloud.stream.binder.test.TestChannelBinder;
import org.springframework.cloud.stream.binder.test.TestChannelBinderConfiguration;
import org.springframework.context.annotation.Import;
import org.springframework.messaging.Message;
import org.springframework.messaging.MessageHeaders;
import org.springframework.messaging.support.MessageBuilder;

/** A Boot application on Spring Cloud Stream's own test binder, which stands for a broker. */
class CloudStreamTest {
  @EnableAutoConfiguration
  @Import(CloudStreamRecipe.class)
  static class Application {}

  @Test
  void aFunctionTakesAndReturnsOrders() {
    try (var application =
        new SpringApplicationBuilder(
                TestChannelBinderConfiguration.getCompleteConfiguration(Application.class))
            .web(WebApplicationType.NONE)
            .bannerMode(Banner.Mode.OFF)
            .properties(
                "spring.cloud.function.definition=doubled",
                "spring.cloud.stream.default.consumer.max-attempts=1",
                "spring.cloud.stream.default.content-type=application/vnd.amqpmapper.amqp")
            .run()) {
      InputDestination in = application.getBean(InputDestination.class);
      OutputDestination out = application.getBean(OutputDestination.class);

      MessageBuilder<byte[]> order = MessageBuilder.withPayload(bytes(Peer.ENCODED));
      in.send(order.build());
      in.send(order.setHeader(MessageHeaders.CONTENT_TYPE, MessageMapper.CONTENT_TYPE).build());

      for (int i = 0; i < 2; i++) {
        Message<byte[]> reply = out.receive(30_000, "doubled-out-0");
        assertThat(reply.getPayload())
            .isEqualTo(bytes("00 a3 0a 'shop:order' c0 08 02 a1 03 'tea' 54 06"));
        assertThat(reply.getHeaders().get(MessageHeaders.CONTENT_TYPE))
            .hasToString(MessageMapper.CONTENT_TYPE);
      }

      in.send(MessageBuilder.withPayload(bytes(Peer.BROKEN)).build());
      Object failure = application.getBean(TestChannelBinder.class).getLastError().getPayload();
      // Spring logs the converter's exception, and then calls the function with the bytes.
      assertThat((Throwable) failure).hasRootCauseInstanceOf(ClassCastException.class);
    }
  }
}
