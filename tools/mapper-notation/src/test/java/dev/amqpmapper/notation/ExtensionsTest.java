package dev.amqpmapper.notation;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpUnknownFields;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedInt;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Calendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The attributes of our own namespace, on which generate and schema must agree. */
class ExtensionsTest {
  @TempDir Path folder;

  @AmqpRestricted(source = AmqpType.UBYTE)
  enum Level {
    @AmqpChoice(value = "1", aliases = "11")
    LOW,
    @AmqpChoice(fallback = true)
    UNKNOWN
  }

  enum Word {
    @AmqpChoice(aliases = {"it's, so", ""})
    YES,
    @AmqpChoice(fallback = true)
    OTHER
  }

  sealed interface Shape {}

  @AmqpComposite(descriptor = "dot", name = "a dot (small)")
  record Dot(@AmqpField(index = 1) int size) implements Shape {}

  @AmqpRestricted(source = AmqpType.ARRAY)
  record Row(@AmqpField(type = AmqpType.UINT) Set<Long> cells) {}

  @AmqpRestricted(descriptor = "count")
  record Count(Integer value) {}

  @AmqpRestricted
  record Chosen(Shape shape) {}

  @AmqpComposite
  record Period(java.time.Period length) {}

  record Everything(
      @AmqpField(aliases = {"old", "older one"}) List<String> names,
      @AmqpField(type = AmqpType.UINT) List<List<Long>> nested,
      @AmqpField(type = AmqpType.ARRAY) Set<Dot> dots,
      @AmqpField(type = AmqpType.LIST) int[] listed,
      @AmqpField(type = AmqpType.BYTE) byte[] bytes,
      List<byte[]> blobs,
      List<String>[] lists,
      Object[] objects,
      AmqpArray plain,
      Map<UnsignedInt, Set<URI>> index,
      Map<Symbol, Shape> shapes,
      @AmqpField(multiple = true, type = AmqpType.SYMBOL) Set<String> tags,
      @AmqpField(
              multiple = true,
              defaultValue = {"1", "2"})
          int[] sizes,
      @AmqpField(defaultValue = "LOW") List<Level> levels,
      @AmqpField(defaultValue = "LOW") Level level,
      @AmqpField(defaultValue = "2030-01-02") LocalDate day,
      @AmqpField(type = AmqpType.TIMESTAMP, defaultValue = "1000") long at,
      @AmqpField(type = AmqpType.DECIMAL64) BigDecimal price,
      @AmqpField(defaultValue = "en-GB") Locale locale,
      java.sql.Date sqlDay,
      java.util.Date date,
      Path path,
      char letter,
      Number number,
      Word word,
      Row row,
      Count count,
      Chosen chosen,
      Period period,
      @AmqpUnknownFields Map<Object, Object> theRest) {}

  @Test
  void classesToXmlToClassesGivesTheSameXml() throws Exception {
    String xml = TypeNotation.schema("all", List.of(Everything.class));

    var generated =
        Generated.from(folder, "p", List.of(Files.writeString(folder.resolve("a"), xml)));

    assertThat(TypeNotation.schema("all", List.of(generated.type("Everything")))).isEqualTo(xml);
    assertThat(xml)
        .contains(
            "m:aliases=\"old, 'older one'\"",
            "m:aliases=\"'it''s, so', ''\"",
            "m:of=\"'a dot (small)'\" m:as=\"Set\"",
            "m:keys=\"uint as UnsignedInt\" m:of=\"list(string as URI) as Set\"",
            "m:as=\"String\" m:distinct=\"true\"",
            "m:unknown-fields=\"the-rest\"");
  }

  @Test
  void generatedClassesReadByOurAttributesUnderAnyPrefix() throws Exception {
    var generated =
        Generated.from(
            folder,
            """
            <section xmlns:x="urn:amqp-mapper:notation">
              <type name="level" class="restricted" source="ubyte" x:fallback="unknown">
                <choice name="low" value="1"/>
              </type>
              <type name="job" class="composite">
                <field name="retired" type="*" x:unused="true"/>
                <field name="levels" type="map" x:keys="uint" x:of="list(level)"/>
              </type>
            </section>
            """);
    byte[] wire = bytes("c0 0e 02 41 c1 0a 02 52 07 c0 05 02 50 01 50 09");

    assertThat(AmqpMapper.create().read(wire, generated.type("Job")))
        .hasToString("Job[levels={7=[LOW, UNKNOWN]}]");
  }

  @Test
  void aVariantGeneratesTheClassOfItsBase() throws Exception {
    String xml = TypeNotation.schema("all", List.of(Reply.class));

    var generated =
        Generated.from(folder, "p", List.of(Files.writeString(folder.resolve("a"), xml)));

    assertThat(generated.body("Reply")).contains("record Reply(Ok one, ResultOfString any)");
    assertThat(
            AmqpMapper.create()
                .read(
                    bytes("c0 0e 02 40 00 a3 02 'ok' c0 05 01 a1 02 'hi'"),
                    generated.type("Reply")))
        .hasToString("Reply[one=null, any=Ok[value=hi]]");
  }

  record Converted(
      AtomicReference<String> reference,
      Map.Entry<String, Long> entry,
      Pattern pattern,
      Calendar calendar) {}

  @Test
  void aClassThatHoldsOtherValuesIsWhatItTravelsAs() {
    assertThat(TypeNotation.schema("all", List.of(Converted.class)))
        .contains(
            "<field name=\"reference\" type=\"string\"/>",
            "<field name=\"entry\" type=\"map\" m:keys=\"string\" m:of=\"long\"",
            "<field name=\"pattern\" type=\"regex\"/>",
            "<field name=\"calendar\" type=\"string\" m:as=\"Calendar\"/>");
  }

  @AmqpComposite(descriptor = "animal")
  abstract static class Pet {}

  record Home(Pet pet) {}

  @Test
  void aClassThatAProcessorWroteHasTheNameAndAnnotationOfItsSource() {
    assertThat(TypeNotation.schema("all", List.of(Home.class, Pet.class)))
        .containsIgnoringWhitespaces("<field name=\"pet\" type=\"pet\"/>")
        .containsIgnoringWhitespaces(
            """
            <type name="pet" class="composite" source="list">
              <descriptor name="animal"/>
              <field name="name" type="string"/>
            </type>
            """);
  }

  sealed interface Result<T> {}

  @AmqpComposite(descriptor = "ok")
  record Ok<T>(T value) implements Result<T> {}

  @AmqpComposite
  record Reply(Ok<Long> one, Result<String> any) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          type='list' m:off='int'              | <field> has no attribute "m:off". It takes m:type, m:keys, m:of,
          type='list' m:of='itn'               | The type "itn" is not defined
          type='list' m:of='list(int'          | Expected a comma or a closing bracket at character 9 of m:of="list(int"
          type='list' m:of='map(int)'          | The type "map" has keys and values
          type='list' m:keys='int'             | The type "list" has elements of one type, and no keys
          type='int' m:of='int'                | The type "int" has no contents
          type='int' m:as='Locl'               | "Locl" is not a class of the JDK or the mapper
          type='int' m:as='LocalDate'          | The class LocalDate cannot hold the type "int"
          type='*' m:as='String'               | The class String cannot hold the type "*"
          type='*' m:as='Thread'               | The class Thread cannot hold the type "*"
          type='int' m:aliases='a b'           | Expected the end, or quotes around a word with spaces at character 3
          type='int' m:distinct='true'         | m:distinct is for a multiple field
          type='int' m:defaults='1, 2'         | Only a collection has several defaults
          type='string' m:as='Year' default='x' | The default "x" is not a value of string
          type='array' m:of='int' default='1'  | A field of the type "array" cannot have a default
          type='map' m:of='int as int'         | Java cannot declare int as int
          type='map' m:keys='uint as Long'     | Java cannot declare uint as Long
          """)
  void aMistakeIsReportedWithItsLine(String attributes, String message) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.xml"),
            "<type xmlns:m='urn:amqp-mapper:notation' name='t' class='composite'>\n"
                + ("<field name='f' " + attributes + "/></type>"));

    assertThatThrownBy(() -> TypeNotation.generate("p", folder, List.of(file)))
        .isInstanceOf(NotationException.class)
        .hasMessageStartingWith(file + ":2: " + message);
  }
}
