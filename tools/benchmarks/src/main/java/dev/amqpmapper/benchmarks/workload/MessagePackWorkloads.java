package dev.amqpmapper.benchmarks.workload;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.module.blackbird.BlackbirdModule;
import dev.amqpmapper.msgpack.MessagePackMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.msgpack.jackson.dataformat.MessagePackFactory;
import org.msgpack.jackson.dataformat.TimestampExtensionModule;

/** The contenders in MessagePack. All write the same bytes. */
final class MessagePackWorkloads {
  private MessagePackWorkloads() {}

  static List<Contender> order() {
    Order order = Order.sample();
    MessagePackMapper mapper = MessagePackMapper.create();
    List<Contender> all =
        List.of(
            Contender.of(
                "AMQP Mapper", order, mapper::write, bytes -> mapper.read(bytes, Order.class)),
            new MessagePackCoreByHand().order(order),
            jackson(order),
            MessagePackFloor.of(order, mapper.write(order)));
    all.forEach(
        contender -> Workloads.expect(Arrays.equals(contender.bytes(), mapper.write(order))));
    return all;
  }

  /**
   * With arrays, a binary UUID and the timestamp extension, as we write: keys and text would cost
   * it more.
   */
  private static Contender jackson(Order order) {
    var mapper = new ObjectMapper(new MessagePackFactory());
    mapper.registerModules(
        new BlackbirdModule(),
        TimestampExtensionModule.INSTANCE,
        new SimpleModule().addDeserializer(UUID.class, new BinaryUuid()));
    for (Class<?> type : List.of(Order.class, Order.Line.class)) {
      mapper.configOverride(type).setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.ARRAY));
    }
    mapper.configOverride(UUID.class).setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.BINARY));
    ObjectWriter writer = mapper.writerFor(Order.class);
    ObjectReader reader = mapper.readerFor(Order.class);
    return Contender.of(
        "jackson-dataformat-msgpack",
        order,
        value -> {
          try {
            return writer.writeValueAsBytes(value);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        bytes -> {
          try {
            return reader.readValue(bytes);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** With this parser, Jackson's own deserializer takes the 16 bytes for text. */
  private static final class BinaryUuid extends JsonDeserializer<UUID> {
    @Override
    public UUID deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      ByteBuffer bytes = ByteBuffer.wrap(parser.getBinaryValue());
      return new UUID(bytes.getLong(), bytes.getLong());
    }
  }
}
