package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.PLAIN;
import static dev.amqpmapper.jackson.Checks.assertFailure;
import static dev.amqpmapper.jackson.Checks.assertWire;
import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.exc.StreamWriteException;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.MismatchedInputException;

class AmqpModuleTest {
  private static final AmqpMapper AMQP = AmqpMapper.builder().strict(true).build();
  private static final ObjectMapper MAPPER =
      AmqpObjectMapper.builder().addModule(new AmqpModule(AMQP)).build();
  private static final Book BOOK = new Book("T", 7);
  private static final String BOOK_HEX = "005301 c00602 a301'T' 5207";

  sealed interface Item permits Book, Pen {}

  @AmqpComposite(code = 1)
  record Book(
      @AmqpField(mandatory = true, type = AmqpType.SYMBOL) String title,
      @AmqpField(type = AmqpType.UINT) int pages)
      implements Item {}

  @AmqpComposite(descriptor = "pen")
  record Pen() implements Item {}

  @AmqpComposite(code = 2)
  record Box<T>(T content) {}

  @AmqpComposite
  record Bare(Map<Integer, Object> marks, Book book) {}

  @AmqpComposite
  record Tag(@AmqpField(type = AmqpType.SYMBOL) String name, Book book) {}

  @AmqpRestricted(source = AmqpType.UBYTE)
  enum Size {
    @AmqpChoice("1")
    SMALL,
    @AmqpChoice("2")
    LARGE {}
  }

  @AmqpComposite(code = 3)
  record Broken(@AmqpField(index = 0) int a, int b) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonSubTypes(@JsonSubTypes.Type(value = Late.class, name = "late"))
  interface Typed {}

  record Late(Book book, List<Item> items, Tag tag, Size size) implements Typed {}

  record Shelf(@JsonProperty("b") Book book, int n) {}

  record Mixed(
      List<Item> items,
      Box<List<Short>> box,
      Bare bare,
      Size size,
      Symbol symbol,
      UnsignedLong big,
      AmqpArray array,
      Described any) {}

  @Test
  void keepsTheDescribedFormInsideAJacksonGraph() throws Exception {
    String wire = "c11404 a101'b'" + BOOK_HEX + "a101'n' 5401";
    assertWire(MAPPER.writeValueAsBytes(new Shelf(BOOK, 1)), wire);
    assertThat(MAPPER.readValue(bytes(wire), Shelf.class)).isEqualTo(new Shelf(BOOK, 1));
    assertWire(MAPPER.writeValueAsBytes(BOOK), BOOK_HEX);
    assertThat(MAPPER.readValue(MAPPER.writeValueAsBytes(new Shelf(null, 1)), Shelf.class).book())
        .isNull();
  }

  @Test
  void worksOnAPlainMapperAndIsNeeded() throws Exception {
    assertThat(PLAIN.readValue(PLAIN.writeValueAsBytes(BOOK), Object.class))
        .isEqualTo(Map.of("title", "T", "pages", 7));
    assertWire(ThisJackson.with(new AmqpModule(AMQP)).writeValueAsBytes(BOOK), BOOK_HEX);
  }

  @Test
  void agreesWithTheNativeMapperOnEveryKindOfClass() throws Exception {
    var mixed =
        new Mixed(
            List.of(BOOK, new Pen()),
            new Box<>(List.of((short) 1)),
            new Bare(Map.of(1, Symbol.of("s")), BOOK),
            Size.LARGE,
            Symbol.of("x"),
            UnsignedLong.ofBits(-1),
            AmqpArray.of(AmqpType.UINT, List.of(Symbol.of("d")), List.of(UnsignedInt.of(1))),
            Described.of(Symbol.of("d"), CodePoint.of('c')));
    byte[] bytes = AMQP.write(mixed);
    assertThat(hex(MAPPER.writeValueAsBytes(mixed))).isEqualTo(hex(bytes));
    assertThat(MAPPER.readValue(bytes, Mixed.class)).isEqualTo(mixed);
    assertThat(MAPPER.readValue(new Trickle(bytes), Mixed.class)).isEqualTo(mixed);
  }

  @Test
  void readsCompositesThatShareTheDescriptorOfAnArray() throws Exception {
    Book[] books = {BOOK, new Book("U", 8)};
    assertThat(MAPPER.readValue(AMQP.write(books), Book[].class)).isEqualTo(books);
  }

  @Test
  void readsACompositeThatHasKeysWithNoName() throws Exception {
    var box = new Box<>(Map.of(BOOK, 1));
    assertThat(
            MAPPER.readValue(
                MAPPER.writeValueAsBytes(box), new TypeReference<Box<Map<Book, Integer>>>() {}))
        .isEqualTo(box);
  }

  @Test
  void reportsBadBytesInsideACompositeAsTheParserWould() {
    assertFailure(
        () -> MAPPER.readValue(bytes("005301 c00401 a301ff"), Book.class),
        StreamReadException.class,
        "The symbol is not valid UTF-8");
    assertThatThrownBy(
            () -> MAPPER.readValue(bytes("005302 c00b01 f0 00000005 7fffffff 40"), Box.class))
        .isInstanceOf(StreamConstraintsException.class);
  }

  @Test
  void readsCompositesThatJacksonHasBuffered() throws Exception {
    var late = new Late(BOOK, List.of(new Pen(), BOOK), new Tag("t", BOOK), Size.SMALL);
    Map<String, Object> fields =
        new LinkedHashMap<>(
            Map.of("book", BOOK, "items", late.items(), "tag", late.tag(), "size", late.size()));
    fields.put("@type", "late");
    assertThat(MAPPER.readValue(new Trickle(AMQP.write(fields)), Typed.class)).isEqualTo(late);
  }

  static final class Outer {
    @JsonUnwrapped public Inner inner;
  }

  static final class Inner {
    public Book first;
    public int n;
    public Book second;
  }

  @Test
  void readsCompositesInAnUnwrappedObject() throws Exception {
    var inner = new Inner();
    inner.first = BOOK;
    inner.n = 1;
    inner.second = new Book("U", 8);
    assertThat(MAPPER.readValue(AMQP.write(inner), Outer.class).inner)
        .usingRecursiveComparison()
        .isEqualTo(inner);
  }

  @Test
  void keepsACompositeWholeInATreeOrConversion() throws Exception {
    var shelf = new Shelf(BOOK, 1);
    JsonNode tree = MAPPER.valueToTree(shelf);
    assertThat(MAPPER.writeValueAsBytes(tree)).isEqualTo(MAPPER.writeValueAsBytes(shelf));
    assertThat(MAPPER.treeToValue(tree, Shelf.class)).isEqualTo(shelf);
    assertThat(MAPPER.convertValue(shelf, Object.class)).isEqualTo(Map.of("b", BOOK, "n", 1));
  }

  @Test
  void reportsTheNativeMappersErrorsAsJacksons() {
    var failure =
        assertFailure(
            () -> MAPPER.readValue(bytes("c10e02 a101'b' 005301 c00502 a301'T' 41"), Shelf.class),
            MismatchedInputException.class,
            "Expected uint but found boolean at pages");
    assertThat(failure)
        .hasMessageContaining("Shelf[\"b\"]")
        .hasCauseInstanceOf(DecodeException.class);
    assertThat(((DecodeException) failure.getCause()).offset()).isEqualTo(15);
    assertThatThrownBy(() -> MAPPER.writeValueAsBytes(new Book(null, 1)))
        .isInstanceOf(StreamWriteException.class)
        .hasMessageContaining("title")
        .hasCauseInstanceOf(EncodeException.class);
    String mistake = catchThrowable(() -> AMQP.codec(Broken.class)).getMessage();
    assertFailure(
        () -> MAPPER.writeValueAsBytes(new Broken(1, 2)),
        InvalidDefinitionException.class,
        mistake);
    assertFailure(
        () -> MAPPER.readValue(bytes("45"), Broken.class),
        InvalidDefinitionException.class,
        mistake);
  }
}
