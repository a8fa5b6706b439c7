package dev.amqpmapper.jackson;

import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.util.StringJoiner;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.ObjectMapper;

/** The mappers and assertions that the tests share. */
final class Checks {
  static final ObjectMapper PLAIN = new ObjectMapper(new AmqpFactory());
  static final AmqpObjectMapper NATIVE = new AmqpObjectMapper();

  /** Some calls of a generator. */
  interface Writes {
    void to(JsonGenerator out) throws Exception;
  }

  private Checks() {}

  static AmqpParser parser(String hex) throws Exception {
    return (AmqpParser) PLAIN.createParser(bytes(hex));
  }

  static byte[] written(Writes writes) throws Exception {
    return written(PLAIN, writes);
  }

  static byte[] written(ObjectMapper mapper, Writes writes) throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = mapper.createGenerator(bytes)) {
      writes.to(out);
    }
    return bytes.toByteArray();
  }

  /** Returns all the tokens of a parser, with the class of each number. */
  static String tokens(JsonParser parser) throws Exception {
    var text = new StringJoiner(" ");
    for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
      text.add(
          switch (token) {
            case PROPERTY_NAME -> parser.currentName() + ":";
            case VALUE_STRING -> '"' + parser.getString() + '"';
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
                parser.getNumberType() + "(" + parser.getNumberValue() + ")";
            case VALUE_EMBEDDED_OBJECT ->
                "<"
                    + (parser.getEmbeddedObject() instanceof byte[] b
                        ? hex(b)
                        : parser.getEmbeddedObject())
                    + ">";
            default -> token.asString();
          });
    }
    return text.toString();
  }

  static void assertWire(byte[] actual, String expected) {
    assertThat(hex(actual)).isEqualTo(hex(bytes(expected)));
  }

  /** Asserts the class of a failure and its whole message, but for the place that Jackson adds. */
  static JacksonException assertFailure(ThrowingCallable call, Class<?> type, String message) {
    Throwable thrown = catchThrowable(call);
    assertThat(thrown).isInstanceOf(type);
    var failure = (JacksonException) thrown;
    assertThat(failure.getOriginalMessage()).isEqualTo(message);
    return failure;
  }
}
