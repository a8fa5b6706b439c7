package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.PLAIN;
import static dev.amqpmapper.jackson.Checks.assertFailure;
import static dev.amqpmapper.jackson.Checks.assertWire;
import static dev.amqpmapper.jackson.Checks.written;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.testing.Trickle;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.SequenceInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamWriteException;
import tools.jackson.databind.ObjectMapper;

class ConstraintsTest {
  private static ObjectMapper reading(StreamReadConstraints.Builder constraints) {
    return new ObjectMapper(
        AmqpFactory.builder().streamReadConstraints(constraints.build()).build());
  }

  private static ObjectMapper limited(Limits limits) {
    return new ObjectMapper(AmqpFactory.builder().limits(limits).build());
  }

  private static Object nested(int depth) {
    return depth == 0 ? "x" : List.of(nested(depth - 1));
  }

  /** Asserts that the first input is read and the second refused, from an array and a stream. */
  private static void assertBound(ObjectMapper mapper, String within, String beyond, String setting)
      throws Exception {
    assertThat(mapper.readTree(bytes(within))).isEqualTo(PLAIN.readTree(bytes(within)));
    assertThat(mapper.readTree(new Trickle(bytes(within))))
        .isEqualTo(PLAIN.readTree(bytes(within)));
    assertThatThrownBy(() -> mapper.readTree(bytes(beyond)))
        .isInstanceOf(StreamConstraintsException.class)
        .hasMessageContaining(setting);
    assertThatThrownBy(() -> mapper.readTree(new Trickle(bytes(beyond))))
        .isInstanceOf(StreamConstraintsException.class)
        .hasMessageContaining(setting);
  }

  @Test
  void boundsDepthCountingDescriptors() throws Exception {
    var mapper = reading(StreamReadConstraints.builder().maxNestingDepth(2));
    String message = "Nesting is deeper than 2 levels (StreamReadConstraints.maxNestingDepth)";
    assertBound(mapper, "c00201 45", "c00501 c00201 45", message);
    assertBound(mapper, "0040 45", "0040 0040 45", message);
  }

  @Test
  void anErrorThatQuotesALimitsNameIsNoConstraint() throws Exception {
    var generator = PLAIN.createGenerator(new ByteArrayOutputStream());
    generator.writeStartArray();
    assertThatThrownBy(() -> generator.writeNumber("(Limits.maxSize)"))
        .isInstanceOf(StreamWriteException.class)
        .hasMessageContaining("(Limits.maxSize)");
  }

  @Test
  void goesAsDeepAsJacksonAllowsByDefault() throws Exception {
    assertThat(PLAIN.readValue(PLAIN.writeValueAsBytes(nested(400)), Object.class))
        .isEqualTo(nested(400));
    assertThatThrownBy(() -> PLAIN.readTree(new byte[100_000]))
        .isInstanceOf(StreamConstraintsException.class);
  }

  @Test
  void boundsStringsAndNames() throws Exception {
    var strings = reading(StreamReadConstraints.builder().maxStringLength(2));
    assertBound(strings, "a104'éé'", "a103'abc'", "getMaxStringLength");
    assertBound(strings, "a302'ab'", "a303'abc'", "getMaxStringLength");
    var names = reading(StreamReadConstraints.builder().maxNameLength(1));
    assertBound(names, "c10502 a101'a' 40", "c10602 a102'ab' 40", "getMaxNameLength");
  }

  @Test
  void boundsTheDocumentAndItsTokens() throws Exception {
    assertBound(
        reading(StreamReadConstraints.builder().maxDocumentLength(3)),
        "a101'a'",
        "a102'ab'",
        "getMaxDocumentLength");
    assertBound(
        reading(StreamReadConstraints.builder().maxTokenCount(3)),
        "c00201 40",
        "c00302 4040",
        "getMaxTokenCount");
  }

  @Test
  void stopsReadingAnEndlessStreamAtTheDocumentLength() {
    var body = new ByteArrayInputStream(new byte[1_000_000]);
    var in = new SequenceInputStream(new ByteArrayInputStream(bytes("b000ffffff")), body);
    var mapper = reading(StreamReadConstraints.builder().maxDocumentLength(100));
    assertThatThrownBy(() -> mapper.readTree(in)).isInstanceOf(StreamConstraintsException.class);
    assertThat(body.available()).isGreaterThan(990_000);
  }

  @Test
  void boundsWhatJacksonHasNoConstraintFor() throws Exception {
    assertBound(
        limited(Limits.defaults().withMaxSize(3)),
        "a101'a'",
        "a102'ab'",
        "The value is larger than 3 bytes (Limits.maxSize)");
    assertBound(
        limited(Limits.defaults().withMaxZeroWidthElements(2)),
        "e0020240",
        "e0020340",
        "Limits.maxZeroWidthElements");
    assertFailure(
        () -> PLAIN.readTree(bytes("f0 00000005 7fffffff 40")),
        StreamConstraintsException.class,
        "Arrays have more than 65536 elements that take no bytes (Limits.maxZeroWidthElements)");
  }

  @Test
  void boundsDepthOnWrite() throws Exception {
    var constraints = StreamWriteConstraints.builder().maxNestingDepth(2).build();
    var mapper =
        new ObjectMapper(AmqpFactory.builder().streamWriteConstraints(constraints).build());
    assertWire(mapper.writeValueAsBytes(nested(2)), "c00701 c00401 a101'x'");
    assertFailure(
        () ->
            written(
                mapper,
                out -> {
                  out.writeStartArray();
                  out.writeStartArray();
                  out.writeStartObject();
                }),
        StreamConstraintsException.class,
        "Nesting is deeper than 2 levels (StreamWriteConstraints.maxNestingDepth); does the value contain itself?");
  }

  @Test
  void boundsEachValueOnWrite() throws Exception {
    var mapper = limited(Limits.defaults().withMaxSize(3));
    String message = "The value is larger than 3 bytes (Limits.maxSize)";
    assertWire(
        written(
            mapper,
            out -> {
              out.writeString("a");
              out.writeString("b");
            }),
        "a101'a' a101'b'");
    assertFailure(() -> mapper.writeValueAsBytes("ab"), StreamConstraintsException.class, message);
    assertFailure(
        () -> written(mapper, out -> out.writeBinary(new Trickle(new byte[9]), -1)),
        StreamConstraintsException.class,
        message);
  }
}
