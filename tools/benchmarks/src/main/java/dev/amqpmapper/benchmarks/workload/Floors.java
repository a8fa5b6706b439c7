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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Hand-written, checked code for the very bytes that the mapper writes. It knows which containers
 * are large and has no fallback, so it shows how fast safe Java can be on a workload.
 */
final class Floors {
  private static final String NAME = "by hand";
  private static final byte[][] BEAN_NAMES = {Bean.NAME.getBytes(UTF_8)};
  private static final Stock[] STOCKS = Stock.values();
  private static final byte[][] STOCK_NAMES =
      Stream.of(STOCKS).map(stock -> stock.name().getBytes(UTF_8)).toArray(byte[][]::new);

  private final HandWriter out = new HandWriter();

  private Floors() {}

  static Contender bean(Bean bean) {
    return checked(bean, new Floors()::writeBean, Floors::readBean);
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

  static <T> Contender checked(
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

  private byte[] writeBean(Bean bean) {
    int fields = out.code(out.binary(out.int8(0, 0x00, 0xa3), BEAN_NAMES[0]), 0xc0) + 2;
    int at = out.writeString(out.writeLong(fields, bean.id()), bean.login());
    at = out.writeDouble(out.code(at, bean.active() ? 0x41 : 0x42), bean.balance());
    int labels = out.code(at, 0xc1) + 2;
    at = labels;
    for (Map.Entry<String, String> label : bean.labels().entrySet()) {
      at = out.writeString(out.writeString(at, label.getKey()), label.getValue());
    }
    int visits = out.code(out.close(labels, at, 2 * bean.labels().size()), 0xc0) + 2;
    at = visits;
    for (long visit : bean.visits()) {
      at = out.writeLong(at, visit);
    }
    return out.take(out.close(fields, out.close(visits, at, bean.visits().size()), 6));
  }

  private static Bean readBean(HandReader in) {
    in.expect(0x00);
    in.readChoice(BEAN_NAMES);
    Workloads.expect(in.enterAs(0xc0) == 6);
    int end = in.end;
    long id = in.readLong();
    String login = in.readString();
    boolean active = in.readBoolean();
    double balance = in.readDouble();
    Map<String, String> labels = new LinkedHashMap<>();
    for (int left = in.enterAs(0xc1); left != 0; left -= 2) {
      Workloads.expect(labels.put(in.readString(), in.readString()) == null);
    }
    in.leave(in.end);
    int count = in.enterAs(0xc0);
    List<Long> visits = new ArrayList<>(Math.min(count, 64));
    for (int i = 0; i < count; i++) {
      visits.add(in.readLong());
    }
    in.leave(in.end);
    in.leave(end);
    return Bean.of(id, login, active, balance, labels, visits);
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
