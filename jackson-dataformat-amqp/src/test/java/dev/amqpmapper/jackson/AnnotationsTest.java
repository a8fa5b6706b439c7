package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.NATIVE;
import static dev.amqpmapper.jackson.Checks.PLAIN;
import static dev.amqpmapper.jackson.Checks.assertWire;
import static dev.amqpmapper.jackson.Checks.written;
import static dev.amqpmapper.testing.Hex.bytes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.util.TokenBuffer;

/** Jackson's own features, each checked against what Jackson makes of the same value in JSON. */
class AnnotationsTest {
  private static final JsonMapper JSON = new JsonMapper();

  static final class Money {
    private final String text;

    @JsonCreator
    Money(@JsonProperty("amount") int amount, @JsonProperty("ccy") String currency) {
      text = amount + " " + currency;
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Circle.class, name = "circle"),
    @JsonSubTypes.Type(value = Square.class, name = "square")
  })
  interface Shape {}

  record Circle(double radius) implements Shape {}

  record Square(int side, List<Shape> inside) implements Shape {}

  record Wrapped(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
          Shape first,
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
          Shape second,
      @JsonTypeInfo(
              use = JsonTypeInfo.Id.NAME,
              include = JsonTypeInfo.As.EXTERNAL_PROPERTY,
              property = "kind")
          Shape third) {}

  static final class Name {
    public String first = "Ada";
  }

  static final class Person {
    public int age = 36;

    @JsonUnwrapped(prefix = "name_")
    public Name name = new Name();
  }

  static final class Open {
    @JsonAnyGetter @JsonAnySetter final Map<String, Object> rest = new TreeMap<>();
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  static final class Node {
    public Node next;
  }

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  @JsonPropertyOrder({"x", "y"})
  record Pair(int x, int y) {}

  static Stream<Object> values() {
    var open = new Open();
    open.rest.putAll(Map.of("a", 1, "b", List.of("c")));
    var loop = new Node();
    loop.next = loop;
    var person = new Person();
    person.name.first = "Grace";
    return Stream.of(
        new Square(2, List.of(new Circle(0.5))),
        new Wrapped(new Circle(1), new Circle(2), new Circle(3)),
        person,
        open,
        loop,
        new Pair(1, 2));
  }

  @ParameterizedTest
  @MethodSource("values")
  void writesWhatJsonWouldAndReadsItBack(Object value) throws Exception {
    for (ObjectMapper mapper : List.of(PLAIN, NATIVE)) {
      byte[] bytes = mapper.writeValueAsBytes(value);
      assertThat(mapper.readTree(bytes)).isEqualTo(JSON.readTree(JSON.writeValueAsString(value)));
      assertThat((Object) mapper.readValue(bytes, value.getClass()))
          .usingRecursiveComparison()
          .isEqualTo(value);
    }
  }

  @Test
  void callsACreatorWithSymbolKeysAndUnsignedNumbers() throws Exception {
    assertThat(
            PLAIN.readValue(bytes("c11504 a303'ccy' a303'EUR' a306'amount' 5207"), Money.class)
                .text)
        .isEqualTo("7 EUR");
  }

  @Test
  void findsATypeIdThatComesLastInADescribedMap() throws Exception {
    byte[] bytes = bytes("005301 c11d04 a106'radius' 005302 5402 a105'@type' a106'circle'");
    assertThat(PLAIN.readValue(bytes, Shape.class)).isEqualTo(new Circle(2));
  }

  @Test
  void updatesAnObjectAndSkipsWhatItDoesNotKnow() throws Exception {
    var name = new Name();
    PLAIN
        .readerForUpdating(name)
        .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .readValue(bytes("c11704 a101'x' 005301 c0020145 a105'first' a103'Ida'"));
    assertThat(name.first).isEqualTo("Ida");
  }

  @Test
  void convertsValuesAndCopiesTokens() throws Exception {
    assertThat(PLAIN.convertValue(Map.of("@type", "circle", "radius", 1), Shape.class))
        .isEqualTo(new Circle(1));
    JsonParser json = JSON.createParser("{\"a\":[1,0.1]}");
    json.nextToken();
    assertWire(
        written(out -> out.copyCurrentStructure(json)),
        "c11202 a101'a' c00c02 5401 823fb999999999999a");
    TokenBuffer buffer = PLAIN.readValue(bytes("005301 c00301 5207"), TokenBuffer.class);
    assertWire(written(buffer::serialize), "c00301 5507");
    JsonParser buffered = buffer.asParser();
    buffered.nextToken();
    assertThat(written(JSON, out -> out.copyCurrentStructure(buffered)))
        .asString(UTF_8)
        .isEqualTo("[7]");
  }

  @Test
  void namesThePathOfAValueOfTheWrongType() {
    assertThatThrownBy(() -> PLAIN.readValue(bytes("c10702 a103'age' 45"), Person.class))
        .isInstanceOf(MismatchedInputException.class)
        .hasMessageContaining("byte offset: #8")
        .hasMessageContaining("Person[\"age\"]");
  }
}
