package dev.amqpmapper.benchmarks.workload;

import dev.amqpmapper.jackson.AmqpObjectMapper;
import java.nio.file.Path;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.module.blackbird.BlackbirdModule;

/** AMQP and CBOR as Jackson 3 dataformats, ours first, set up alike. */
final class Jackson3Formats {
  private static final String AMQP = "Jackson 3 AMQP";
  private static final String CBOR = "Jackson 3 CBOR";

  private Jackson3Formats() {}

  /** Both write the order as a map of named fields: the native mapper plays no part. */
  static List<Contender> order() {
    Order order = Order.sample();
    ObjectMapper amqp = AmqpObjectMapper.builder().addModule(new BlackbirdModule()).build();
    Contender cbor = OtherFormats.cbor(order);
    Contender ours = contender(AMQP, amqp, order, Order.class);
    return List.of(
        ours,
        new Contender(CBOR, cbor.bytes(), cbor.writer(), cbor.reader()),
        JacksonFloor.of(ours, amqp.writerFor(Order.class), order));
  }

  static List<Contender> documents(Path json) {
    JsonNode tree = new JsonMapper().readTree(json);
    return List.of(
        contender(AMQP, new AmqpObjectMapper(), tree, JsonNode.class),
        contender(CBOR, new CBORMapper(), tree, JsonNode.class));
  }

  private static Contender contender(
      String name, ObjectMapper mapper, Object value, Class<?> type) {
    ObjectWriter writer = mapper.writerFor(type);
    ObjectReader reader = mapper.readerFor(type);
    return Contender.of(name, value, writer::writeValueAsBytes, reader::readValue);
  }
}
