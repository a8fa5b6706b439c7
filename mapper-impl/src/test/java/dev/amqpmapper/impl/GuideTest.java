package dev.amqpmapper.impl;

import static dev.amqpmapper.impl.Checks.assertReads;
import static dev.amqpmapper.impl.Checks.assertUnwritable;
import static dev.amqpmapper.impl.Checks.assertWire;
import static dev.amqpmapper.impl.Spelling.list;
import static dev.amqpmapper.impl.Spelling.map;
import static dev.amqpmapper.impl.Spelling.str;
import static dev.amqpmapper.impl.Spelling.sym;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.Naming;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpAfterRead;
import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpCreator;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.value.AmqpType;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs the code that the guide, the reference and the page on limits show. */
@Tag(Generation.ONCE)
class GuideTest {
  record Greeting(String text, int times) {}

  @AmqpComposite(descriptor = "example:book:list")
  record Book(String title, List<String> authors, String isbn) {}

  private final AmqpMapper mapper = AmqpMapper.create();
  private final Book book = new Book("AMQP", List.of(), null);

  @Test
  void writeAndRead() {
    AmqpMapper mapper = AmqpMapper.create();
    byte[] bytes = mapper.write(new Greeting("hello", 2));
    Greeting back = mapper.read(bytes, Greeting.class);

    assertThat(bytes).isEqualTo(bytes(map(str("text"), str("hello"), str("times"), "5402")));
    assertThat(back).isEqualTo(new Greeting("hello", 2));
  }

  record User(String userName, @AmqpField(aliases = "mail") String emailAddress) {}

  @Test
  void names() {
    AmqpMapper mapper = AmqpMapper.builder().naming(Naming.SNAKE_CASE).build();

    assertWire(
        mapper,
        new User("a", "b"),
        map(str("user_name"), str("a"), str("email_address"), str("b")));
    assertReads(mapper, map(str("UserName"), str("a"), str("mail"), str("b")), new User("a", "b"));
  }

  static final class Price {
    private final long cents;

    Price(double euros) {
      this(Math.round(euros * 100));
    }

    @AmqpCreator
    private Price(long cents) {
      this.cents = cents;
    }
  }

  static final class Cart {
    final List<String> items = new ArrayList<>();
    final List<String> currencies = List.of("EUR");
  }

  @Test
  void creatorsAndFinalFields() {
    assertWire(new Price(0.05), map(str("cents"), "5505"));
    var cart = new Cart();
    cart.items.add("a");
    assertWire(cart, map(str("items"), list(str("a")), str("currencies"), list(str("EUR"))));
  }

  static final class Settings {
    String region = "eu";
    int retries = 3;
  }

  @Test
  void initialValues() {
    AmqpMapper mapper = AmqpMapper.builder().keepInitializers(true).build();

    assertThat(mapper.read(bytes(map(str("region"), "40")), Settings.class))
        .extracting("region", "retries")
        .containsExactly(null, 3);
  }

  record Parcel(int grams) {}

  @AmqpComposite(descriptor = "example:parcel")
  abstract static class ParcelMixIn {
    @AmqpField(type = AmqpType.UINT)
    int grams;
  }

  @Test
  void mixIns() {
    AmqpMapper mapper = AmqpMapper.builder().mixIn(Parcel.class, ParcelMixIn.class).build();

    assertWire(mapper, new Parcel(5), "00" + sym("example:parcel") + list("5205"));
  }

  @Test
  void streams() {
    var out = new ByteArrayOutputStream();
    mapper.write(book, out);
    mapper.write(book, out);
    var in = new ByteArrayInputStream(out.toByteArray());
    List<String> titles = mapper.readAll(in, Book.class).map(Book::title).toList();
    assertThat(titles).containsExactly("AMQP", "AMQP");
  }

  @AmqpComposite(descriptor = "example:job:list")
  record Job(
      @AmqpField(mandatory = true, type = AmqpType.SYMBOL) String kind,
      @AmqpField(type = AmqpType.UBYTE, defaultValue = "4") int priority,
      Optional<Instant> due) {}

  @Test
  void fields() {
    assertReads("00" + sym("example:job:list") + list(sym("k")), new Job("k", 4, Optional.empty()));
  }

  @AmqpComposite
  static final class Account {
    private final String owner;
    private long balance;
    private transient boolean overdrawn;

    Account(String owner) {
      this.owner = Objects.requireNonNull(owner, "owner");
    }

    @AmqpAfterRead
    private void recompute() {
      overdrawn = balance < 0;
    }
  }

  @Test
  void classes() {
    assertThat(mapper.read(bytes(list(str("o"), "55ff")), Account.class))
        .extracting("owner", "overdrawn")
        .containsExactly("o", true);
  }

  @AmqpComposite
  record Page<T>(List<T> items, int next) {}

  @Test
  void generics() {
    byte[] bytes = mapper.write(new Page<>(List.of(book), 2));
    Page<Book> page = mapper.read(bytes, new TypeRef<Page<Book>>() {});
    assertThat(page.items()).containsExactly(book);
  }

  @AmqpRestricted(source = AmqpType.UINT)
  record Seconds(long value) {}

  @AmqpRestricted(source = AmqpType.UBYTE)
  enum Durability {
    @AmqpChoice("0")
    NONE,
    @AmqpChoice("1")
    CONFIGURATION,
    @AmqpChoice(fallback = true)
    UNKNOWN
  }

  @Test
  void restricted() {
    assertWire(new Seconds(1), "5201");
    assertReads("5009", Durability.UNKNOWN);
  }

  sealed interface Payment {}

  @AmqpComposite(descriptor = "example:card")
  record Card(String token) implements Payment {}

  @AmqpComposite(descriptor = "example:voucher")
  record Voucher(UUID id) implements Payment {}

  @Test
  void subtypes() {
    byte[] bytes = bytes("00" + sym("example:card") + list(str("t")));
    Payment payment = mapper.read(bytes, Payment.class);

    assertThat(payment).isEqualTo(new Card("t"));
  }

  sealed interface Tender {}

  @AmqpComposite(descriptor = "example:transfer", provides = "refundable")
  record Transfer(String account) implements Tender {}

  @AmqpRestricted
  record Coupon(UUID id) implements Tender {}

  @AmqpComposite
  record Refund(@AmqpField(requires = "refundable") Tender to) {}

  @Test
  void archetypes() {
    assertWire(new Refund(new Transfer(null)), list("00" + sym("example:transfer") + "45"));
    assertUnwritable(
        new Refund(new Coupon(new UUID(0, 0))),
        "Coupon is not a known type that provides refundable at Refund.to");
  }

  @Test
  void untyped() {
    byte[] bytes = this.mapper.write(book);
    AmqpMapper mapper = AmqpMapper.builder().register(Book.class, Payment.class).build();
    Object any = mapper.read(bytes);
    assertThat(any).isEqualTo(book);
  }

  record Colour(int rgb) {}

  static final class ColourCodec implements AmqpCodec<Colour> {
    @Override
    public void write(AmqpWriter writer, Colour value) {
      writer.writeUint(value.rgb());
    }

    @Override
    public Colour read(AmqpReader reader) {
      return new Colour((int) reader.readUint());
    }
  }

  @Test
  void codec() {
    AmqpMapper mapper = AmqpMapper.builder().codec(Colour.class, new ColourCodec()).build();

    assertWire(mapper, new Colour(0xff8000), "70 00ff8000");
  }

  @Test
  void byHand() {
    byte[] bytes =
        new AmqpWriter().beginList().writeString("pi").writeDouble(3.14).endList().toByteArray();

    AmqpReader reader = AmqpReader.of(bytes);
    reader.beginList();
    String name = reader.readString();
    reader.skipValue();
    reader.endList();
    assertThat(name).isEqualTo("pi");
  }

  @Test
  void limits() {
    Limits limits = Limits.defaults().withMaxSize(1 << 20).withMaxDepth(32);
    AmqpMapper mapper = AmqpMapper.builder().limits(limits).build();
    assertUnwritable(
        mapper, new byte[1 << 20], "The value is larger than 1048576 bytes (Limits.maxSize)");
  }
}
