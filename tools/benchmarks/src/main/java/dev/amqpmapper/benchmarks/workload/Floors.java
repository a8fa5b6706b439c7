package dev.amqpmapper.benchmarks.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.benchmarks.workload.Catalog.Fixed;
import dev.amqpmapper.benchmarks.workload.Catalog.Price;
import dev.amqpmapper.benchmarks.workload.Catalog.Product;
import dev.amqpmapper.benchmarks.workload.Catalog.Seller;
import dev.amqpmapper.benchmarks.workload.Catalog.Size;
import dev.amqpmapper.benchmarks.workload.Catalog.Stock;
import dev.amqpmapper.benchmarks.workload.Catalog.Tiered;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Hand-written, checked code for the very bytes that the mapper writes. It knows which containers
 * are large and has no fallback, so it shows how fast safe Java can be on a workload.
 */
final class Floors {
  private static final String NAME = "by hand";
  private static final Stock[] STOCKS = Stock.values();
  private static final byte[][] STOCK_NAMES =
      Stream.of(STOCKS).map(stock -> stock.name().getBytes(UTF_8)).toArray(byte[][]::new);

  private final HandWriter out = new HandWriter();

  private Floors() {}

  static Contender order(Order order) {
    return checked(order, new Floors()::writeOrder, Floors::readOrder);
  }

  static Contender catalog(Catalog catalog) {
    return checked(catalog, new Floors()::writeCatalog, Floors::readCatalog);
  }

  static Contender book(Book book) {
    return checked(book, new Floors()::writeBook, Floors::readBook);
  }

  static Contender text(Text text) {
    return checked(text, new Floors()::writeText, Floors::readText);
  }

  private static <T> Contender checked(
      T value, Function<T, byte[]> writer, Function<HandReader, Object> reader) {
    return checked(value, AmqpMapper.create().write(value), writer, reader);
  }

  /** Returns a floor, having checked that it writes the mapper's bytes. */
  static <T> Contender checked(
      T value, byte[] expected, Function<T, byte[]> writer, Function<HandReader, Object> reader) {
    Workloads.expect(Arrays.equals(writer.apply(value), expected));
    return Contender.of(NAME, value, writer, bytes -> whole(bytes, reader));
  }

  private static Object whole(byte[] bytes, Function<HandReader, Object> reader) {
    var in = new HandReader(bytes);
    Object value = reader.apply(in);
    in.leave(bytes.length);
    return value;
  }

  private byte[] writeOrder(Order order) {
    int fields = out.int32(0, 0x0053e0d0) + 8;
    int at = out.int64(out.code(fields, 0x98), order.id().getMostSignificantBits());
    at = out.int64(at, order.id().getLeastSignificantBits());
    at = out.int64(out.code(at, 0x83), order.placed().toEpochMilli());
    at = out.text(out.code(out.writeString(at, order.customer()), 0xa3), order.currency());
    int lines = out.code(out.code(at, order.paid() ? 0x41 : 0x42), 0xd0) + 8;
    at = lines;
    for (Order.Line line : order.lines()) {
      int start = out.openComposite(at, 0xe1);
      at = out.writeInt(out.writeString(start, line.sku()), line.quantity());
      at = out.close(start, out.writeDouble(out.writeLong(at, line.cents()), line.weight()), 4);
    }
    at = out.writeString(out.closeWide(lines, at, order.lines().size()), order.note());
    return out.take(out.closeWide(fields, at, 7));
  }

  private static Order readOrder(HandReader in) {
    Workloads.expect(in.enter(0xe0) == 7);
    int end = in.end;
    var id = new UUID(in.int64(0x98), in.int64());
    Instant placed = Instant.ofEpochMilli(in.int64(0x83));
    String customer = in.text(0xa1);
    String currency = in.text(0xa3);
    boolean paid = in.readBoolean();
    int count = in.enterAs(0xc0);
    int linesEnd = in.end;
    List<Order.Line> lines = new ArrayList<>(Math.min(count, 64));
    for (int i = 0; i < count; i++) {
      Workloads.expect(in.enter(0xe1) == 4);
      lines.add(new Order.Line(in.text(0xa1), in.readInt(), in.readLong(), in.readDouble()));
      in.leave(in.end);
    }
    in.leave(linesEnd);
    String note = in.text(0xa1);
    in.leave(end);
    return new Order(id, placed, customer, currency, paid, lines, note);
  }

  private byte[] writeText(Text text) {
    int fields = out.code(0, 0xd0) + 8;
    int strings = out.code(fields, 0xd0) + 8;
    int at = strings;
    for (String string : text.strings()) {
      at = out.writeLongString(at, string);
    }
    return out.take(out.closeWide(fields, out.closeWide(strings, at, text.strings().size()), 1));
  }

  private static Text readText(HandReader in) {
    Workloads.expect(in.enterAs(0xc0) == 1);
    int end = in.end;
    int count = in.enterAs(0xc0);
    List<String> strings = new ArrayList<>(Math.min(count, 64));
    for (int i = 0; i < count; i++) {
      strings.add(in.readLongString());
    }
    in.leave(in.end);
    in.leave(end);
    return new Text(strings);
  }

  private byte[] writeBook(Book book) {
    int fields = out.code(out.int64(out.int8(0, 0x00, 0x80), Book.CODE), 0xc0) + 2;
    int authors = out.code(out.writeString(fields, book.title()), 0xe0) + 2;
    int at = out.code(authors, 0xa1);
    for (String author : book.authors()) {
      at = out.text(at, author);
    }
    at = out.close(authors, at, book.authors().size());
    return out.take(
        book.isbn() == null
            ? out.close(fields, at, 2)
            : out.close(fields, out.writeString(at, book.isbn()), 3));
  }

  private static Book readBook(HandReader in) {
    in.expect(0x00);
    Workloads.expect(in.int64(0x80) == Book.CODE);
    int fields = in.enterAs(0xc0);
    int end = in.end;
    Workloads.expect(fields == 2 || fields == 3);
    String title = in.text(0xa1);
    int count = in.enterAs(0xe0);
    in.expect(0xa1);
    List<String> authors = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      authors.add(in.text());
    }
    in.leave(in.end);
    String isbn = fields == 3 ? in.text(0xa1) : null;
    in.leave(end);
    return new Book(title, authors, isbn);
  }

  private byte[] writeCatalog(Catalog catalog) {
    int fields = out.int32(0, 0x0053c0d0) + 8;
    int at = out.writeLong(out.writeString(fields, catalog.name()), catalog.revision());
    Seller seller = catalog.seller();
    int start = out.openComposite(at, 0xc1);
    at = out.writeString(out.writeString(start, seller.name()), seller.city());
    at = out.code(out.writeString(at, seller.phone()), seller.verified() ? 0x41 : 0x42);
    int products = out.code(out.close(start, at, 4), 0xd0) + 8;
    at = products;
    for (Product product : catalog.products()) {
      at = writeProduct(at, product);
    }
    at = out.closeWide(products, at, catalog.products().size());
    return out.take(out.closeWide(fields, at, 4));
  }

  private int writeProduct(int from, Product product) {
    int start = out.openComposite(from, 0xc2);
    int at = out.writeString(out.writeLong(start, product.id()), product.title());
    at = out.text(out.code(out.writeString(at, product.subtitle()), 0xa3), product.stock().name());
    at = product.left() == null ? out.code(at, 0x40) : out.writeInt(at, product.left());
    int tags = out.code(at, 0xc0) + 2;
    at = tags;
    for (String tag : product.tags()) {
      at = out.writeString(at, tag);
    }
    at = writePrice(out.close(tags, at, product.tags().size()), product.price());
    if (product.size() == null && product.rating() == null) {
      return out.close(start, at, 7);
    }
    at = product.size() == null ? out.code(at, 0x40) : writeSize(at, product.size());
    return product.rating() == null
        ? out.close(start, at, 8)
        : out.close(start, out.writeDouble(at, product.rating()), 9);
  }

  private int writePrice(int at, Price price) {
    if (price instanceof Tiered tiered) {
      int start = out.openComposite(at, 0xc5);
      int end = out.writeInt(out.writeLong(start, tiered.cents()), tiered.from());
      return out.close(start, out.writeLong(end, tiered.bulkCents()), 3);
    }
    int start = out.openComposite(at, 0xc4);
    return out.close(start, out.writeLong(start, ((Fixed) price).cents()), 1);
  }

  private int writeSize(int at, Size size) {
    int start = out.openComposite(at, 0xc3);
    int end = out.writeInt(out.writeInt(start, size.width()), size.height());
    return size.depth() == null
        ? out.close(start, end, 2)
        : out.close(start, out.writeInt(end, size.depth()), 3);
  }

  private static Catalog readCatalog(HandReader in) {
    Workloads.expect(in.enter(0xc0) == 4);
    int end = in.end;
    String name = in.readString();
    long revision = in.readLong();
    Workloads.expect(in.enter(0xc1) == 4);
    var seller =
        new Seller(
            in.readString(),
            in.readString(),
            in.skipNull() ? null : in.readString(),
            in.readBoolean());
    in.leave(in.end);
    int count = in.enterAs(0xc0);
    int productsEnd = in.end;
    List<Product> products = new ArrayList<>(Math.min(count, 64));
    for (int i = 0; i < count; i++) {
      products.add(readProduct(in));
    }
    in.leave(productsEnd);
    in.leave(end);
    return new Catalog(name, revision, seller, products);
  }

  private static Product readProduct(HandReader in) {
    int fields = in.enter(0xc2);
    int end = in.end;
    Workloads.expect(fields >= 7 && fields <= 9);
    long id = in.readLong();
    String title = in.readString();
    String subtitle = in.skipNull() ? null : in.readString();
    Stock stock = STOCKS[in.readChoice(STOCK_NAMES)];
    Integer left = in.skipNull() ? null : in.readInt();
    int count = in.enterAs(0xc0);
    List<String> tags = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      tags.add(in.readString());
    }
    in.leave(in.end);
    Price price = readPrice(in);
    Size size = fields < 8 || in.skipNull() ? null : readSize(in);
    Double rating = fields < 9 || in.skipNull() ? null : in.readDouble();
    in.leave(end);
    return new Product(id, title, subtitle, stock, left, tags, price, size, rating);
  }

  private static Price readPrice(HandReader in) {
    boolean fixed = in.skipDescriptor(0xc4);
    Workloads.expect(fixed ? in.enterAs(0xc0) == 1 : in.enter(0xc5) == 3);
    Price price =
        fixed ? new Fixed(in.readLong()) : new Tiered(in.readLong(), in.readInt(), in.readLong());
    in.leave(in.end);
    return price;
  }

  private static Size readSize(HandReader in) {
    int fields = in.enter(0xc3);
    Workloads.expect(fields == 2 || fields == 3);
    var size =
        new Size(in.readInt(), in.readInt(), fields < 3 || in.skipNull() ? null : in.readInt());
    in.leave(in.end);
    return size;
  }
}
