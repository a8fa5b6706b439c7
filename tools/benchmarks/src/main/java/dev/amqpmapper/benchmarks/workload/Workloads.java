package dev.amqpmapper.benchmarks.workload;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.AmqpMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The workloads, each a list of contenders with ours first. */
public final class Workloads {
  /** The system property that names a folder of JSON files, each of which becomes a workload. */
  public static final String DOCUMENTS = "documents";

  static final String OURS = "AMQP Mapper";

  private static final Map<String, Supplier<List<Contender>>> BY_NAME = new LinkedHashMap<>();

  static {
    BY_NAME.put("order", () -> order(AmqpMapper.create()));
    BY_NAME.put("order-crowded", () -> order(Crowd.heat(AmqpMapper.create())));
    BY_NAME.put("order-kotlin", Workloads::kotlin);
    BY_NAME.put("order-from-proton-j", ForeignOrders::fromProtonJ);
    BY_NAME.put("order-from-rhea", ForeignOrders::fromRhea);
    BY_NAME.put("message", Messages::contenders);
    BY_NAME.put(
        "catalog",
        () -> and(besideFory(Catalog.sample(), Catalog.CLASSES), Floors.catalog(Catalog.sample())));
    BY_NAME.put(
        "bean",
        () -> and(besideFory(Bean.sample(), List.of(Bean.class)), Floors.bean(Bean.sample())));
    BY_NAME.put(
        "keyed",
        () ->
            List.of(
                ours(AmqpMapper.create(), Keyed.sample(), Keyed.class),
                OtherFormats.cbor(Keyed.sample())));
    BY_NAME.put("book", () -> and(book(AmqpMapper.create(), false), Floors.book(Book.sample())));
    BY_NAME.put(
        "book-symbolic", () -> book(AmqpMapper.builder().symbolicDescriptors(true).build(), true));
    BY_NAME.put("book-crowded", () -> book(Crowd.heat(AmqpMapper.create()), false));
    BY_NAME.put("text", () -> and(text(AmqpMapper.create()), Floors.text(Text.sample())));

    BY_NAME.put("untyped", () -> untyped(AmqpMapper.create()));
    BY_NAME.put("untyped-crowded", () -> untyped(Crowd.heat(AmqpMapper.create())));
    BY_NAME.put("samples", () -> samples(AmqpMapper.create()));

    BY_NAME.put("order-jackson3", Jackson3Formats::order);
    BY_NAME.put("order-jackson2", Jackson2Formats::order);
    BY_NAME.put("order-msgpack", MessagePackWorkloads::order);
    BY_NAME.put("order-dbus", DBusWorkloads::order);
    for (Path file : documents()) {
      String name = file.getFileName().toString().replace(".json", "");
      BY_NAME.put(name + "-jackson3", () -> Jackson3Formats.documents(file));
      BY_NAME.put(name + "-jackson2", () -> Jackson2Formats.documents(file));
    }
  }

  private Workloads() {}

  private static List<Path> documents() {
    String folder = System.getProperty(DOCUMENTS, "");
    if (folder.isEmpty()) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the names of all workloads, in the order of the report. */
  public static List<String> names() {
    return List.copyOf(BY_NAME.keySet());
  }

  /** Sets up a workload's contenders, each of which is checked. */
  public static List<Contender> named(String name) {
    return requireNonNull(BY_NAME.get(name), () -> "No workload " + name + " among " + names())
        .get();
  }

  private static List<Contender> order(AmqpMapper mapper) {
    Order order = Order.sample();
    return and(
        amqp(
            mapper,
            order,
            Order.class,
            new ProtonJ2ByHand().order(order),
            new ProtonJByHand().order(order)),
        OtherFormats.cbor(order),
        OtherFormats.fory(order, List.of(Order.class, Order.Line.class)),
        OrderFloor.of(order));
  }

  private static List<Contender> kotlin() {
    AmqpMapper mapper = AmqpMapper.create();
    Order order = Order.sample();
    // Copied by hand, so that both have the same strings and the same class of list.
    List<KotlinOrder.Line> lines = new ArrayList<>();
    for (Order.Line line : order.lines()) {
      lines.add(new KotlinOrder.Line(line.sku(), line.quantity(), line.cents(), line.weight()));
    }
    var same =
        new KotlinOrder(
            order.id(),
            order.placed(),
            order.customer(),
            order.currency(),
            order.paid(),
            lines,
            order.note());
    expect(Arrays.equals(mapper.write(same), mapper.write(order)));
    return List.of(
        ours(mapper, same, KotlinOrder.class),
        Contender.of(
            "Java records", order, mapper::write, bytes -> mapper.read(bytes, Order.class)));
  }

  private static List<Contender> besideFory(Object value, List<Class<?>> classes) {
    return List.of(
        ours(AmqpMapper.create(), value, value.getClass()), OtherFormats.fory(value, classes));
  }

  private static List<Contender> book(AmqpMapper mapper, boolean symbolic) {
    Book book = Book.sample();
    return amqp(
        mapper,
        book,
        Book.class,
        new ProtonJ2ByHand().book(book, symbolic),
        new ProtonJByHand().book(book, symbolic));
  }

  private static List<Contender> text(AmqpMapper mapper) {
    Text text = Text.sample();
    return amqp(
        mapper, text, Text.class, new ProtonJ2ByHand().text(text), new ProtonJByHand().text(text));
  }

  private static List<Contender> untyped(AmqpMapper mapper) {
    Map<String, Object> map = Untyped.sample();
    return amqp(
        mapper,
        map,
        Object.class,
        new ProtonJ2ByHand().untyped(map),
        new ProtonJByHand().untyped(map));
  }

  private static List<Contender> samples(AmqpMapper mapper) {
    Samples samples = Samples.sample();
    return and(
        amqp(
            mapper,
            samples,
            Samples.class,
            new ProtonJ2ByHand().samples(samples),
            new ProtonJByHand().samples(samples)),
        Samples.plainCopy(samples));
  }

  private static List<Contender> and(List<Contender> first, Contender... more) {
    return Stream.concat(first.stream(), Stream.of(more)).toList();
  }

  /** Puts the mapper before two AMQP peers, having checked that the peers' bytes mean the same. */
  private static List<Contender> amqp(
      AmqpMapper mapper, Object value, Class<?> type, Contender first, Contender second) {
    expect(
        value.equals(mapper.read(first.bytes(), type))
            && value.equals(mapper.read(second.bytes(), type)));
    return List.of(ours(mapper, value, type), first, second);
  }

  private static Contender ours(AmqpMapper mapper, Object value, Class<?> type) {
    return Contender.of(OURS, value, mapper::write, bytes -> mapper.read(bytes, type));
  }

  static void expect(boolean condition) {
    if (!condition) {
      throw new IllegalStateException("Unexpected bytes");
    }
  }
}
