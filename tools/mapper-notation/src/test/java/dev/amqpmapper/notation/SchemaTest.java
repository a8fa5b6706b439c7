package dev.amqpmapper.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpIgnore;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class SchemaTest {
  @AmqpComposite(descriptor = "example:book:list", code = 0x0000_0003_0000_0002L)
  record Book(
      @AmqpField(mandatory = true) String title,
      @AmqpField(multiple = true) List<String> authors,
      String isbn) {}

  @Test
  void writesTheBookOfTheSpecification() {
    String xml = TypeNotation.schema("library", List.of(Book.class));

    assertThat(xml)
        .isEqualTo(
            """
            <?xml version="1.0"?>
            <amqp xmlns="http://www.amqp.org/schema/amqp.xsd" name="library">
              <section name="library">
                <type name="book" class="composite" source="list">
                  <descriptor name="example:book:list" code="0x00000003:0x00000002"/>
                  <field name="title" type="string" mandatory="true"/>
                  <field name="authors" type="string" multiple="true"/>
                  <field name="isbn" type="string"/>
                </type>
              </section>
            </amqp>
            """);
  }

  @AmqpComposite
  record HTTPValues(
      @AmqpField(type = AmqpType.UINT, defaultValue = "4") long maxURLLength,
      OptionalInt count,
      Optional<LocalDate> day,
      BigDecimal price,
      @AmqpField(type = AmqpType.TIMESTAMP) long at,
      byte[] data,
      UnsignedLong id,
      Number any,
      @AmqpField(name = "Other_Name", defaultValue = "<\"é\"&\n>") String text) {}

  @Test
  void namesTheTypesThatTheMapperWrites() {
    assertTypes(
        """
        <type name="http-values" class="composite" source="list">
          <field name="max-url-length" type="uint" default="4"/>
          <field name="count" type="int"/>
          <field name="day" type="string" m:as="LocalDate"/>
          <field name="price" type="decimal128" m:as="BigDecimal"/>
          <field name="at" type="timestamp" m:as="long"/>
          <field name="data" type="binary" m:as="byte[]"/>
          <field name="id" type="ulong"/>
          <field name="any" type="*" m:as="Number"/>
          <field name="Other_Name" type="string" default="&lt;&quot;&#233;&quot;&amp;&#10;&gt;"/>
        </type>
        """,
        HTTPValues.class);
  }

  record Point(int xOffset) {}

  @AmqpRestricted(source = AmqpType.ARRAY)
  record Row(List<Double> cells) {}

  @AmqpComposite
  record Holder(
      @AmqpField(type = AmqpType.SYMBOL) Set<String> tags,
      int[][] grid,
      @AmqpField(type = AmqpType.ARRAY) List<Point> path,
      Map<UUID, List<Row>> index,
      @AmqpField(
              multiple = true,
              defaultValue = {"1", "2"})
          int[] sizes) {}

  @Test
  void saysWhatTheNotationCannotInOurAttributesAndInALabel() {
    assertTypes(
        """
        <type name="holder" class="composite" source="list">
          <field name="tags" type="list" m:of="symbol as String" m:as="Set" label="list of symbol"/>
          <field name="grid" type="array" m:of="array(int)" label="array of array of int"/>
          <field name="path" type="array" m:of="point" label="array of point"/>
          <field name="index" type="map" m:keys="uuid" m:of="list(row)" label="map of uuid to list of row"/>
          <field name="sizes" type="int" multiple="true" m:as="int" m:defaults="1, 2" label="by default 1, 2"/>
        </type>
        <type name="point" class="composite" source="map">
          <field name="xOffset" type="int" m:as="int"/>
        </type>
        <type name="row" class="restricted" source="array" m:of="double as Double" label="array of double"/>
        """,
        Holder.class);
  }

  enum Colour {
    DARK_RED,
    BLUE
  }

  @AmqpRestricted(source = AmqpType.UBYTE, name = "level")
  enum Priority {
    @AmqpChoice(value = "1", name = "lo")
    LOW,
    @AmqpChoice(fallback = true)
    UNKNOWN
  }

  @AmqpComposite
  record Enums(
      @AmqpField(defaultValue = "DARK_RED") Colour colour,
      @AmqpField(type = AmqpType.STRING, defaultValue = "BLUE") Colour asText,
      @AmqpField(defaultValue = "LOW") Priority priority) {}

  @Test
  void enumsBecomeChoices() {
    assertTypes(
        """
        <type name="enums" class="composite" source="list">
          <field name="colour" type="colour" default="dark-red"/>
          <field name="as-text" type="string" default="BLUE" m:type="colour-as-string" label="one of DARK_RED, BLUE"/>
          <field name="priority" type="level" default="lo"/>
        </type>
        <type name="colour" class="restricted" source="symbol">
          <choice name="dark-red" value="DARK_RED"/>
          <choice name="blue" value="BLUE"/>
        </type>
        <type name="colour-as-string" class="restricted" source="string">
          <choice name="dark-red" value="DARK_RED"/>
          <choice name="blue" value="BLUE"/>
        </type>
        <type name="level" class="restricted" source="ubyte" m:fallback="unknown">
          <choice name="lo" value="1"/>
        </type>
        """,
        Enums.class);
  }

  interface Shape {}

  @AmqpComposite(code = 1, provides = "round")
  record Circle() implements Shape {}

  @AmqpRestricted
  record Named(Symbol name) implements Shape {}

  @AmqpComposite
  record Drawing(Shape shape, @AmqpField(requires = "round") Shape wheel, List<Shape> more) {}

  @Test
  void anInterfaceBecomesAnArchetypeOfTheClassesGiven() {
    assertTypes(
        """
        <type name="drawing" class="composite" source="list">
          <field name="shape" type="*" requires="shape"/>
          <field name="wheel" type="*" requires="round"/>
          <field name="more" type="list" m:of="any(shape)" label="list of any shape"/>
        </type>
        <type name="circle" class="composite" source="list" provides="round, shape">
          <descriptor code="0x00000000:0x00000001"/>
        </type>
        <type name="named" class="restricted" source="symbol" provides="shape"/>
        """,
        Drawing.class,
        Circle.class,
        Named.class);
  }

  static final class ByName implements AmqpCodec<Locale> {
    @Override
    public void write(AmqpWriter writer, Locale value) {
      writer.writeSymbol(value.toLanguageTag());
    }

    @Override
    public Locale read(AmqpReader reader) {
      return Locale.forLanguageTag(reader.readSymbol());
    }
  }

  @AmqpComposite
  record Pair<T>(T first) {}

  @AmqpComposite(descriptor = "box")
  record Box<T>(T content) {}

  @AmqpComposite
  record Mixed(
      @AmqpField(index = 3) Pair<String> pair,
      @AmqpField(index = 2) Box<Point> box,
      @AmqpField(index = 0) @AmqpUsing(ByName.class) Locale locale,
      @AmqpIgnore int cache) {}

  @Test
  void followsIndexesGenericsAndCodecs() {
    assertTypes(
        """
        <type name="mixed" class="composite" source="list">
          <field name="locale" type="*" m:codec="dev.amqpmapper.notation.SchemaTest$ByName" label="written by a codec of its own"/>
          <field name="reserved-1" type="*" m:unused="true" label="unused"/>
          <field name="box" type="box" m:type="box-of-point"/>
          <field name="pair" type="pair-of-string"/>
        </type>
        <type name="box" class="composite" source="list">
          <descriptor name="box"/>
          <field name="content" type="*"/>
        </type>
        <type name="point" class="composite" source="map">
          <field name="xOffset" type="int" m:as="int"/>
        </type>
        <type name="box-of-point" class="composite" source="list" m:variant-of="box">
          <field name="content" type="point"/>
        </type>
        <type name="pair-of-string" class="composite" source="list">
          <field name="first" type="string"/>
        </type>
        """,
        Mixed.class);
  }

  @AmqpComposite(name = "book")
  record Volume() {}

  @AmqpComposite
  record Timestamp() {}

  @AmqpComposite
  record Bell(@AmqpField(defaultValue = "\7") String sound) {}

  @AmqpComposite
  record Wrong(@AmqpField(multiple = true) String one) {}

  @Test
  void reportsWhatCannotBeDefined() {
    String here = SchemaTest.class.getName() + "$";
    assertFault(
        here + "Volume: The type \"book\" is already defined at " + here + "Book",
        Book.class,
        Volume.class);
    assertFault(
        here + "Timestamp: The name \"timestamp\" is AMQP's own. Give the type another",
        Timestamp.class);
    assertFault(here + "Bell.sound: XML cannot hold the character U+0007", Bell.class);
    assertFault(
        here + "Shape: It is abstract and has no known subtypes. Name them too, or seal it",
        Shape.class);
  }

  @Test
  void reportsAMistakeAsTheMapperDoes() {
    Throwable fromMapper = catchThrowable(() -> AmqpMapper.builder().register(Wrong.class).build());

    assertFault(fromMapper.getMessage(), Wrong.class);
  }

  private static void assertTypes(String types, Class<?>... classes) {
    List<String> lines = TypeNotation.schema("test", List.of(classes)).lines().toList();
    assertThat(String.join("\n", lines.subList(3, lines.size() - 2)).indent(-4)).isEqualTo(types);
  }

  private static void assertFault(String message, Class<?>... classes) {
    assertThatThrownBy(() -> TypeNotation.schema("test", List.of(classes)))
        .isInstanceOf(NotationException.class)
        .hasMessage(message);
  }
}
