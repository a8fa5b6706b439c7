package dev.amqpmapper.messaging;

import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpBeforeWrite;
import dev.amqpmapper.annotation.AmqpComposite;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.qpid.protonj2.buffer.ProtonBuffer;
import org.apache.qpid.protonj2.client.AdvancedMessage;
import org.apache.qpid.protonj2.client.exceptions.ClientException;
import org.junit.jupiter.api.Test;

class ProtonJ2MessageTest {
  private static final ProtonJ2Adapter PROTON = ProtonJ2Adapter.create(AmqpMapper.create());

  private static String hexOf(ProtonBuffer buffer) {
    byte[] bytes = new byte[buffer.getReadableBytes()];
    buffer.readBytes(bytes, 0, bytes.length);
    return hex(bytes);
  }

  @Test
  void encodesToOurBytes() throws ClientException {
    assertThat(hexOf(PROTON.write(Messages.FULL).encode(null)))
        .isEqualTo(hex(bytes(Messages.FULL_HEX)));
  }

  @Test
  void encodesTheBodyOnceEvenWhenTheAddressIsSetLater() throws ClientException {
    var counted = new Counted();
    AdvancedMessage<Object> message = PROTON.write(AmqpMessage.of(counted));
    assertThat(message.to()).isNull();

    assertThat(hexOf(message.to("q").toAdvancedMessage().encode(null)))
        .isEqualTo(hex(bytes("005373 c00603 4040 a101'q' 005377 c00301 5401")));
    assertThat(counted.writes).isEqualTo(1);
  }

  @Test
  void addsTheDeliveryAnnotationsOfASend() throws ClientException {
    AmqpMessage<Object> message =
        AmqpMessage.of(null).withDeliveryAnnotations(new DeliveryAnnotations(Map.of("a", 1)));
    ProtonBuffer encoded =
        PROTON
            .write(message)
            .encode(Map.of("b", org.apache.qpid.protonj2.types.Symbol.valueOf("c")));
    assertThat(hexOf(encoded))
        .isEqualTo(hex(bytes("005371 c10c04 a301'a' 5401 a301'b' a301'c' 005377 40")));
  }

  @Test
  void answersGettersAndRefusesSetters() throws ClientException {
    AdvancedMessage<Object> message = PROTON.write(Messages.FULL.withBody("text"));
    Map<String, Object> properties = new HashMap<>();

    assertThat(message.forEachProperty(properties::put)).isSameAs(message);
    assertThat(properties).containsOnlyKeys("k", "n");
    assertThat(List.of(message.durable(), message.subject(), message.body()))
        .containsExactly(true, "s", "text");
    assertThatThrownBy(() -> message.subject("x"))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessage("Cannot call subject here; change the AmqpMessage before writing it");
    assertThatThrownBy(() -> message.removeProperty("k"))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @AmqpComposite
  static final class Counted {
    int writes;

    @AmqpBeforeWrite
    void count() {
      writes++;
    }
  }
}
