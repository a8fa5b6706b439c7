package dev.amqpmapper.samples.clients;

import dev.amqpmapper.AmqpMapper;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;

/**
 * A Kafka consumer of events that were sent to Event Hubs over AMQP. A record's value is the data
 * body, and each application property is a header whose value is still encoded as AMQP.
 */
final class KafkaRecipe {
  private final AmqpMapper mapper = AmqpMapper.builder().azureTypes(true).build();

  Deserializer<@Nullable Order> orders() {
    return (topic, data) -> data == null ? null : mapper.read(data, Order.class);
  }

  <T> @Nullable T property(ConsumerRecord<?, ?> record, String name, Class<T> type) {
    Header header = record.headers().lastHeader(name);
    return header == null || header.value() == null ? null : mapper.read(header.value(), type);
  }
}
