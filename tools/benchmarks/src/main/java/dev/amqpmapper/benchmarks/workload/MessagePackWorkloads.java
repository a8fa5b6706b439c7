package dev.amqpmapper.benchmarks.workload;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.module.blackbird.BlackbirdModule;
import dev.amqpmapper.msgpack.MessagePackMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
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
            jackson(order));
    all.forEach(
        contender -> Workloads.expect(Arrays.equals(contender.bytes(), mapper.write(order))));
    return all;
  }

  /** With arrays and the timestamp extension, as we write: keys and ISO text would cost it more. */
  private static Contender jackson(Order order) {
    var mapper = new ObjectMapper(new MessagePackFactory());
    mapper.registerModules(new BlackbirdModule(), TimestampExtensionModule.INSTANCE);
    for (Class<?> type : List.of(Order.class, Order.Line.class)) {
      mapper.configOverride(type).setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.ARRAY));
    }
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
}
