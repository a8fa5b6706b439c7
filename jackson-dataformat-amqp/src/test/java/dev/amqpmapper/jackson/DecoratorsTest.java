package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.NATIVE;
import static dev.amqpmapper.jackson.Checks.assertWire;
import static dev.amqpmapper.jackson.Checks.written;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedInt;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.filter.FilteringGeneratorDelegate;
import tools.jackson.core.filter.FilteringParserDelegate;
import tools.jackson.core.filter.JsonPointerBasedFilter;
import tools.jackson.core.filter.TokenFilter;
import tools.jackson.core.filter.TokenFilter.Inclusion;
import tools.jackson.core.util.JsonGeneratorDelegate;
import tools.jackson.core.util.JsonParserDelegate;
import tools.jackson.core.util.JsonParserSequence;
import tools.jackson.databind.ObjectMapper;

/** Values that are embedded objects to Jackson, through its filters and other decorators. */
class DecoratorsTest {
  private static final ObjectMapper MAPPER =
      AmqpObjectMapper.builder().addModule(new AmqpModule(AmqpMapper.create())).build();

  @AmqpComposite(descriptor = "b")
  record Book(String title) {}

  record Sample(Object value, String hex) {
    /** Has the value before, within and after what a filter chooses. */
    Map<String, Object> everywhere() {
      return new TreeMap<>(Map.of("a", value, "b", List.of(value, 1, value, value), "c", value));
    }
  }

  static Stream<Sample> samples() {
    return Stream.of(
        new Sample(new UUID(1, 2), "98 0000000000000001 0000000000000002"),
        new Sample(Instant.ofEpochMilli(5), "83 0000000000000005"),
        new Sample(Symbol.of("s"), "a301's'"),
        new Sample(UnsignedInt.of(7), "5207"),
        new Sample(new Book("t"), "00 a301'b' c00401 a101't'"));
  }

  private static JsonGenerator only(String pointer, Inclusion inclusion, JsonGenerator out) {
    return new FilteringGeneratorDelegate(
        out, new JsonPointerBasedFilter(pointer), inclusion, false);
  }

  private static byte[] filtered(String pointer, Inclusion inclusion, Object value)
      throws Exception {
    return written(MAPPER, out -> MAPPER.writeValue(only(pointer, inclusion, out), value));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aFilterChoosesThemAndLeavesThemOut(Sample sample) throws Exception {
    assertWire(filtered("/c", Inclusion.ONLY_INCLUDE_ALL, sample.everywhere()), sample.hex);
    assertWire(filtered("/b/2", Inclusion.ONLY_INCLUDE_ALL, sample.everywhere()), sample.hex);
    assertWire(filtered("/b/1", Inclusion.ONLY_INCLUDE_ALL, sample.everywhere()), "5401");
    assertWire(filtered("/z", Inclusion.ONLY_INCLUDE_ALL, sample.everywhere()), "");
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aFilterWritesThePathToThem(Sample sample) throws Exception {
    int size = bytes(sample.hex).length;
    assertWire(
        filtered("/b/2", Inclusion.INCLUDE_ALL_AND_PATH, sample.everywhere()),
        "c1%02x02 a101'b' c0%02x01 %s".formatted(size + 7, size + 1, sample.hex));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aFilterThatHidesOneNameKeepsTheRest(Sample sample) throws Exception {
    var hidesA =
        new TokenFilter() {
          @Override
          public TokenFilter includeProperty(String name) {
            return name.equals("a") ? null : this;
          }
        };
    Map<String, Object> rest = sample.everywhere();
    rest.remove("a");
    byte[] bytes =
        written(
            MAPPER,
            out ->
                MAPPER.writeValue(
                    new JsonGeneratorDelegate(
                        new FilteringGeneratorDelegate(
                            out, hidesA, Inclusion.INCLUDE_ALL_AND_PATH, true),
                        false),
                    sample.everywhere()));
    assertThat(bytes).isEqualTo(MAPPER.writeValueAsBytes(rest));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aFilterWorksBeforeABuffer(Sample sample) throws Exception {
    var buffer = ThisJackson.buffer(MAPPER);
    MAPPER.writeValue(only("/b/2", Inclusion.ONLY_INCLUDE_ALL, buffer), sample.everywhere());
    JsonParser parser = buffer.asParser();
    assertThat(parser.nextToken()).isEqualTo(JsonToken.VALUE_EMBEDDED_OBJECT);
    assertThat(parser.getEmbeddedObject()).isEqualTo(sample.value);
    assertThat(parser.nextToken()).isNull();
  }

  @Test
  void aFilterWorksOnTokensThatAreCopied() throws Exception {
    byte[] input = bytes("c01c03 830000000000000004 830000000000000005 830000000000000006");
    JsonParser parser = MAPPER.createParser(input);
    parser.nextToken();
    assertWire(
        written(
            MAPPER,
            out -> only("/1", Inclusion.ONLY_INCLUDE_ALL, out).copyCurrentStructure(parser)),
        "830000000000000005");
  }

  @ParameterizedTest
  @MethodSource("samples")
  void theyAreReadThroughAFilter(Sample sample) throws Exception {
    byte[] bytes = MAPPER.writeValueAsBytes(sample.everywhere());
    ObjectMapper mapper = sample.value instanceof Book ? MAPPER : NATIVE;
    assertThat(mapper.readerFor(sample.value.getClass()).at("/b/2").<Object>readValue(bytes))
        .isEqualTo(sample.value);

    JsonParser withPath =
        new FilteringParserDelegate(
            mapper.createParser(bytes),
            new JsonPointerBasedFilter("/c"),
            Inclusion.INCLUDE_ALL_AND_PATH,
            false);
    assertThat(mapper.readerForMapOf(sample.value.getClass()).<Object>readValue(withPath))
        .isEqualTo(Map.of("c", sample.value));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void theyAreReadThroughOtherDecorators(Sample sample) throws Exception {
    byte[] bytes = bytes(sample.hex);
    ObjectMapper mapper = sample.value instanceof Book ? MAPPER : NATIVE;
    Class<?> type = sample.value.getClass();
    assertThat(mapper.readValue(new JsonParserDelegate(mapper.createParser(bytes)), type))
        .isEqualTo(sample.value);

    JsonParser sequence =
        JsonParserSequence.createFlattened(
            false, mapper.createParser(bytes), mapper.createParser(bytes));
    assertThat(mapper.readerFor(type).readValues(sequence).next()).isEqualTo(sample.value);
  }

  @Test
  void anArrayKeepsItsTypeThroughADecorator() throws Exception {
    JsonParser parser = new JsonParserDelegate(NATIVE.createParser(bytes("e00401 a3 01's'")));
    assertWire(
        NATIVE.writeValueAsBytes(NATIVE.readValue(parser, AmqpArray.class)), "e00401 a3 01's'");
  }
}
