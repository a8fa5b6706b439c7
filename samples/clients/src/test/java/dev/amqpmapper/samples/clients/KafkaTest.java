package dev.amqpmapper.samples.clients;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.error.DecodeException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Date;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.qpid.proton.amqp.Symbol;
import org.apache.qpid.proton.amqp.UnknownDescribedType;
import org.apache.qpid.proton.codec.DecoderImpl;
import org.apache.qpid.proton.codec.EncoderImpl;
import org.junit.jupiter.api.Test;

/**
 * Kafka's own records, with header values from Proton-J, which is the encoder of Azure's Java SDK.
 * No broker takes part: only Event Hubs itself turns AMQP messages into such records.
 */
class KafkaTest {
  private final KafkaRecipe recipe = new KafkaRecipe();
  private final ConsumerRecord<String, Order> record =
      new ConsumerRecord<>("orders", 0, 0, null, Peer.ORDER);

  private static byte[] encoded(Object value) {
    var encoder = new EncoderImpl(new DecoderImpl());
    ByteBuffer buffer = ByteBuffer.allocate(100);
    encoder.setByteBuffer(buffer);
    encoder.writeObject(value);
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  @Test
  void readsApplicationPropertiesFromHeaders() {
    Instant sent = Instant.parse("2026-03-01T12:00:00Z");
    Object timespan = new UnknownDescribedType(Symbol.valueOf("com.microsoft:timespan"), 10_000L);
    record
        .headers()
        .add("region", bytes("a1 05 'north'"))
        .add("shelf", encoded(1_200))
        .add("id", encoded(new UUID(1, 2)))
        .add("sent", encoded(Date.from(sent)))
        .add("wait", encoded(timespan));

    assertThat(recipe.property(record, "region", String.class)).isEqualTo("north");
    assertThat(recipe.property(record, "shelf", Long.class)).isEqualTo(1_200L);
    assertThat(recipe.property(record, "id", Object.class)).isEqualTo(new UUID(1, 2));
    assertThat(recipe.property(record, "sent", Instant.class)).isEqualTo(sent);
    assertThat(recipe.property(record, "wait", Duration.class)).isEqualTo(Duration.ofMillis(1));
    assertThat(recipe.property(record, "absent", String.class)).isNull();
  }

  @Test
  void isNotForTheBareTextOfAKafkaProducer() {
    record.headers().add("region", bytes("'north'")).add("state", bytes("'TX'"));
    assertThat(recipe.property(record, "state", Object.class)).isEqualTo(88);
    assertThatThrownBy(() -> recipe.property(record, "region", String.class))
        .isInstanceOf(DecodeException.class);
  }

  @Test
  void deserializesAValueAsTheConsumerHandsItOver() {
    ByteBuffer inFetch = ByteBuffer.wrap(bytes("ff" + Peer.ENCODED + "ff"), 1, 23).slice();
    assertThat(recipe.orders().deserialize("orders", new RecordHeaders(), inFetch))
        .isEqualTo(Peer.ORDER);
    assertThat(recipe.orders().deserialize("orders", null)).isNull();
  }
}
