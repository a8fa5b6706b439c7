package dev.amqpmapper.benchmarks;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.benchmarks.workload.Crowd;
import dev.amqpmapper.benchmarks.workload.Order;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.module.blackbird.BlackbirdModule;

/** How long a new JVM takes to its first bytes, and then to write many classes once each. */
enum StartUp {
  GENERATED("AMQP Mapper"),
  PLAIN("AMQP Mapper, `generatedCode(false)`"),
  CBOR("Jackson CBOR"),
  BLACKBIRD("Jackson CBOR with Blackbird");

  static final int CLASSES = 100;

  private final String label;

  StartUp(String label) {
    this.label = label;
  }

  /** Prints the milliseconds to the first write, making the mapper included, and for the crowd. */
  void measure(Path crowd) {
    Order order = Order.sample();
    List<Object> others = Crowd.load(crowd, CLASSES);
    long start = System.nanoTime();
    Function<Object, byte[]> writer = newWriter();
    int size = writer.apply(order).length;
    long first = System.nanoTime();
    for (Object other : others) {
      size += writer.apply(other).length;
    }
    Fork.print(label, (first - start) / 1e6, (System.nanoTime() - first) / 1e6, size);
  }

  private Function<Object, byte[]> newWriter() {
    return switch (this) {
      case GENERATED -> AmqpMapper.create()::write;
      case PLAIN -> AmqpMapper.builder().generatedCode(false).build()::write;
      case CBOR -> new CBORMapper()::writeValueAsBytes;
      case BLACKBIRD ->
          CBORMapper.builder().addModule(new BlackbirdModule()).build()::writeValueAsBytes;
    };
  }
}
