package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.PLAIN;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.dataformat.cbor.CBORFactory;

/** On random documents, our parser is asked the same questions as CBOR's and must agree. */
class CborPropertyTest {
  private static final ObjectMapper CBOR = new ObjectMapper(new CBORFactory());

  @Provide
  Arbitrary<Object> documents() {
    Arbitrary<String> text =
        Arbitraries.frequencyOf(
            Tuple.of(5, Arbitraries.strings().withChars("abAB\0é").ofMaxLength(4)),
            Tuple.of(1, Arbitraries.strings().ofMaxLength(300).map(s -> s + "😀")));
    // CBOR does not keep the class of a small integer, so each class gets values only it can hold.
    Arbitrary<Object> scalars =
        Arbitraries.<Object>oneOf(
                text,
                Arbitraries.of(true, false),
                Arbitraries.integers(),
                Arbitraries.longs().filter(n -> n != n.intValue()),
                Arbitraries.longs().map(n -> BigInteger.valueOf(n).abs().clearBit(63).setBit(63)),
                Arbitraries.integers().map(Float::intBitsToFloat),
                Arbitraries.longs().map(Double::longBitsToDouble),
                Combinators.combine(Arbitraries.longs(), Arbitraries.integers().between(-400, 400))
                    .as(BigDecimal::valueOf),
                Arbitraries.bytes().array(byte[].class).ofMaxSize(300),
                Arbitraries.integers().array(int[].class).ofMaxSize(5),
                Arbitraries.floats().array(float[].class).ofMaxSize(20),
                Arbitraries.doubles().array(double[].class).ofMaxSize(5))
            .injectNull(0.05);
    return Arbitraries.recursive(
        () -> scalars,
        inner ->
            Arbitraries.<Object>oneOf(
                scalars, inner.list().ofMaxSize(6), Arbitraries.maps(text, inner).ofMaxSize(6)),
        1,
        4);
  }

  @Property(tries = 500, seed = "6")
  void givesTheSameTokensAsCbor(@ForAll("documents") Object document) throws Exception {
    JsonParser ours = PLAIN.createParser(PLAIN.writeValueAsBytes(document));
    JsonParser theirs = CBOR.createParser(CBOR.writeValueAsBytes(document));
    do {
      assertThat(ours.nextToken()).isEqualTo(theirs.nextToken());
      assertThat(answers(ours)).isEqualTo(answers(theirs));
    } while (theirs.hasCurrentToken());
  }

  private static List<Object> answers(JsonParser parser) throws Exception {
    JsonToken token = parser.currentToken();
    if (token == null) {
      return List.of();
    }
    List<Object> answers = new ArrayList<>();
    answers.add(parser.currentName());
    answers.add(parser.streamReadContext().getNestingDepth());
    answers.add(
        token == JsonToken.VALUE_EMBEDDED_OBJECT
            ? hex(parser.getBinaryValue())
            : parser.getString());
    if (token.isNumeric()) {
      answers.addAll(
          List.of(
              parser.getNumberType(),
              parser.getNumberValue(),
              parser.isNaN(),
              parser.getNumberTypeFP()));
    }
    return answers;
  }
}
