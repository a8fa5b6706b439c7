package dev.amqpmapper.samples.jackson;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.jackson.AmqpFactory;
import dev.amqpmapper.jackson.AmqpModule;
import dev.amqpmapper.jackson.AmqpObjectMapper;
import dev.amqpmapper.jackson.AmqpParser;
import dev.amqpmapper.jackson.AmqpWriteFeature;
import dev.amqpmapper.stream.Limits;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.UUID;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.databind.ObjectMapper;

/** Writes and reads AMQP with Jackson, from the plainest use to composites inside a graph. */
public final class JacksonSample {
  record Reading(@JsonProperty("id") String sensor, double value) {}

  record Event(UUID id, Instant at) {}

  @AmqpComposite(descriptor = "example:book:list")
  record Book(String title, String isbn) {}

  record Loan(String member, Book book) {}

  private JacksonSample() {}

  /** Runs each use, printing to standard output. */
  public static void main(String[] args) {
    plain();
    nativeTypes();
    descriptors(composites());
    settings();
  }

  private static void plain() {
    ObjectMapper mapper = new ObjectMapper(new AmqpFactory());
    byte[] bytes = mapper.writeValueAsBytes(new Reading("t1", 20.5));
    Reading back = mapper.readValue(bytes, Reading.class);

    System.out.println(back.sensor() + " " + mapper.readTree(bytes));
  }

  private static void nativeTypes() {
    ObjectMapper mapper = new AmqpObjectMapper();
    byte[] bytes = mapper.writeValueAsBytes(new Event(new UUID(1, 2), Instant.EPOCH));

    System.out.println(AmqpMapper.create().read(bytes, Event.class));
  }

  private static byte[] composites() {
    ObjectMapper mapper =
        AmqpObjectMapper.builder().addModule(new AmqpModule(AmqpMapper.create())).build();
    byte[] bytes = mapper.writeValueAsBytes(new Loan("m7", new Book("Emma", "0141439580")));

    System.out.println(mapper.readValue(bytes, Loan.class));
    return bytes;
  }

  private static void descriptors(byte[] bytes) {
    try (var parser = (AmqpParser) AmqpObjectMapper.shared().createParser(bytes)) {
      while (parser.nextToken() != null) {
        if (!parser.currentDescriptors().isEmpty()) {
          System.out.println(parser.currentType() + " " + parser.currentDescriptors());
        }
      }
    }
  }

  private static void settings() {
    AmqpFactory factory =
        AmqpFactory.builder()
            .enable(AmqpWriteFeature.SYMBOL_KEYS)
            .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(32).build())
            .limits(Limits.defaults().withMaxSize(1 << 20))
            .build();

    byte[] bytes = new ObjectMapper(factory).writeValueAsBytes(Map.of("a", 1));
    System.out.println(HexFormat.of().formatHex(bytes));
  }
}
