package dev.amqpmapper.benchmarks.workload;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.fasterxml.jackson.module.blackbird.BlackbirdModule;
import dev.amqpmapper.jackson2.AmqpObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** AMQP and CBOR as Jackson 2 dataformats, ours first, set up alike. */
final class Jackson2Formats {
  private static final String AMQP = "Jackson 2 AMQP";
  private static final String CBOR = "Jackson 2 CBOR";

  private Jackson2Formats() {}

  /** Both write the order as a map of named fields: the native mapper plays no part. */
  static List<Contender> order() {
    Order order = Order.sample();
    ObjectMapper amqp = AmqpObjectMapper.builder().addModule(new BlackbirdModule()).build();
    // Epoch milliseconds, as we write: ISO text would cost Jackson far more.
    ObjectMapper cbor =
        CBORMapper.builder()
            .addModules(new BlackbirdModule(), new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS)
            .disable(DeserializationFeature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS)
            .build();
    return List.of(
        contender(AMQP, amqp, order, Order.class), contender(CBOR, cbor, order, Order.class));
  }

  static List<Contender> documents(Path json) {
    JsonNode tree;
    try {
      tree = new ObjectMapper().readTree(json.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.of(
        contender(AMQP, new AmqpObjectMapper(), tree, JsonNode.class),
        contender(CBOR, new CBORMapper(), tree, JsonNode.class));
  }

  private static Contender contender(
      String name, ObjectMapper mapper, Object value, Class<?> type) {
    ObjectWriter writer = mapper.writerFor(type);
    ObjectReader reader = mapper.readerFor(type);
    return Contender.of(name, value, object -> write(writer, object), bytes -> read(reader, bytes));
  }

  private static byte[] write(ObjectWriter writer, Object value) {
    try {
      return writer.writeValueAsBytes(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object read(ObjectReader reader, byte[] bytes) {
    try {
      return reader.readValue(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
