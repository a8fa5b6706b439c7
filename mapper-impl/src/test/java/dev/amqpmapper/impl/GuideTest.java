package dev.amqpmapper.impl;

import static dev.amqpmapper.impl.Checks.assertReads;
import static dev.amqpmapper.impl.Checks.assertUnwritable;
import static dev.amqpmapper.impl.Checks.assertWire;
import static dev.amqpmapper.impl.Spelling.list;
import static dev.amqpmapper.impl.Spelling.str;
import static dev.amqpmapper.impl.Spelling.sym;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpAfterRead;
import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpUnknownFields;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.value.AmqpType;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs the code that the guide and the page on limits show. */
@Tag(Generation.ONCE)
class GuideTest {
  @AmqpComposite(descriptor = "example:book:list", code = 0x0000_0003_0000_0002L)
  record Book(
      @AmqpField(mandatory = true) String title,
      @AmqpField(multiple = true) List<String> authors,
      String isbn) {}

  private final AmqpMapper mapper = AmqpMapper.create();
  private final Book book = new Book("AMQP", List.of(), null);

  @Test
  void writeAndRead() {
    AmqpMapper mapper = AmqpMapper.create();
    byte[] bytes = mapper.write(book);
    Book back = mapper.read(bytes, Book.class);
    assertThat(back).isEqualTo(book);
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

  @AmqpComposite(descriptor = "example:card:list", provides = "refundable")
  record Card(String token) implements Payment {}

  @AmqpRestricted
  record Voucher(UUID id) implements Payment {}

  @AmqpComposite
  record Refund(@AmqpField(requires = "refundable") Payment to) {}

  @Test
  void subtypes() {
    assertWire(new Refund(new Card(null)), list("00" + sym("example:card:list") + "45"));
    assertUnwritable(
        new Refund(new Voucher(new UUID(0, 0))),
        "Voucher is not a known type that provides refundable at Refund.to");
  }

  @Test
  void untyped() {
    byte[] bytes = this.mapper.write(book);
    AmqpMapper mapper = AmqpMapper.builder().register(Book.class, Payment.class).build();
    Object any = mapper.read(bytes);
    assertThat(any).isEqualTo(book);
  }

  @AmqpComposite(descriptor = "example:book:list", code = 0x0000_0003_0000_0002L)
  record Titled(String title, @AmqpUnknownFields List<Object> rest) {}

  @Test
  void relay() {
    byte[] full = mapper.write(new Book("t", List.of("a"), "i"));
    assertThat(mapper.write(mapper.read(full, Titled.class))).isEqualTo(full);
  }

  static final class LocaleCodec implements AmqpCodec<Locale> {
    @Override
    public void write(AmqpWriter writer, Locale value) {
      writer.writeSymbol(value.toLanguageTag());
    }

    @Override
    public Locale read(AmqpReader reader) {
      return new Locale.Builder().setLanguageTag(reader.readSymbol()).build();
    }
  }

  @Test
  void codec() {
    AmqpMapper mapper = AmqpMapper.builder().codec(Locale.class, new LocaleCodec()).build();
    assertWire(mapper, Locale.UK, sym("en-GB"));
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
