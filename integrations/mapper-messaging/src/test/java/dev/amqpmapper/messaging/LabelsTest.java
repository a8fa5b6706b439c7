package dev.amqpmapper.messaging;

import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.value.Binary;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a content type and a content encoding mean for a body, in both directions. */
class LabelsTest {
  private static final AmqpMapper MAPPER = AmqpMapper.create();
  private static final MessageMapper MESSAGES = MessageMapper.create(MAPPER);
  private static final MessageMapper STRICT =
      MessageMapper.create(AmqpMapper.builder().strict(true).build());
  private static final String OURS = MessageMapper.CONTENT_TYPE;
  private static final String GZIP = "1f8b0800000000000000 0b8900";

  private static Properties labels(String type, String encoding) {
    return Properties.builder().contentType(type).contentEncoding(encoding).build();
  }

  private static <T> AmqpMessage<T> data(String type, String encoding, T body) {
    return AmqpMessage.of(body).withBodyKind(BodyKind.DATA).withProperties(labels(type, encoding));
  }

  private static byte[] sent(String type, String encoding, String content) {
    return MESSAGES.write(data(type, encoding, bytes(content)));
  }

  /** Returns the sections as they are on the wire. */
  private static List<Section> written(AmqpMessage<?> message) {
    return MAPPER.readAll(MESSAGES.write(message), Section.class).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text/plain",
        "Text/CSV; header=present",
        "application/json",
        "application/xml",
        "application/cloudevents+json; charset=UTF-8",
        "application/soap+xml",
        "application/x-ndjson"
      })
  void textIsAStringAndNeverAnAmqpValue(String type) {
    byte[] message = sent(type, null, "'TX'"); // Also the int 88.
    assertThat(MESSAGES.read(message, String.class).body()).isEqualTo("TX");
    assertThat(STRICT.read(message, CharSequence.class).body()).isEqualTo("TX");
    assertThat(MESSAGES.read(message, byte[].class).body()).isEqualTo(bytes("'TX'"));
    assertThat(MESSAGES.read(message).body()).isEqualTo(Binary.of(bytes("'TX'")));
    assertThatThrownBy(() -> MESSAGES.read(message, int.class))
        .isInstanceOf(DecodeException.class)
        .hasMessage(
            "The data has the content type \"%s\"; read it as String or byte[] at body (offset %d)",
            type, message.length - 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      text/plain                        |          | c3a9         | é
      text/plain                        |          | efbbbf c3a9  | é
      text/plain; charset=ISO-8859-1    |          | e9           | é
      text/plain;a=b;CHARSET="utf-16le" |          | e900         | é
      application/xml                   |          | fffe e900    | é
      application/json                  | utf-8    | c3a9         | é
      application/json                  | UTF-16BE | 00e9         | é
      application/json                  | identity | c3a9         | é
      text/plain                        |          | 40           | @
      """)
  void textIsInTheCharsetThatItsLabelsName(
      String type, String encoding, String content, String text) {
    assertThat(MESSAGES.read(sent(type, encoding, content), String.class).body()).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a\0b", "\u001b[1m", "\ufeffa", "\ud83d\ude00"})
  void anyStringSurvivesAsText(String text) {
    for (String type : List.of("text/plain", "text/plain; charset=utf-16")) {
      AmqpMessage<String> message = data(type, null, text);
      assertThat(MESSAGES.read(MESSAGES.write(message), String.class)).isEqualTo(message);
    }
  }

  @Test
  void joinsTextThatIsSplitInsideACharacter() {
    byte[] message =
        bytes("005373 c01307 404040404040 a30a'text/plain' 005375 a001 c3 005375 a001 a9");
    assertThat(MESSAGES.read(message, String.class).body()).isEqualTo("é");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      text/plain               |        | e9   | content type "text/plain" but is not valid UTF-8; read it as byte[]
      text/plain;charset=ascii |        | e9   | content type "text/plain;charset=ascii" but is not valid ascii; read it as byte[]
      text/plain;charset=x     |        | 61   | content type "text/plain;charset=x", whose charset this JVM lacks; read it as byte[]
      application/json         | gzip   | 1f8b | content type "application/json" and content encoding "gzip"; read it as byte[] and undo the encoding
      text/plain               | base64 | 5458 | content type "text/plain" and content encoding "base64"; read it as byte[] and undo the encoding
                               | gzip   | 1f8b | content encoding "gzip"; read it as byte[] and undo the encoding
      """)
  void anErrorNamesTheLabels(String type, String encoding, String content, String reason) {
    for (Class<?> wanted : List.of(String.class, int.class, Book.class)) {
      assertThatThrownBy(() -> MESSAGES.read(sent(type, encoding, content), wanted))
          .isInstanceOfSatisfying(
              DecodeException.class,
              e -> assertThat(e.reason()).isEqualTo("The data has the " + reason));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "application/x-book,",
    "application/octet-stream,",
    "application/json,",
    "application/json, gzip",
    "text/plain; charset=iso-8859-1,",
    "text/plain; charset=unknown,"
  })
  void anEncodedValueIsDecodedUnderAnyLabels(String type, String encoding) {
    for (Object body : List.of(Book.EMMA, "text", 1, 256, Map.of("a", 1), List.of(1))) {
      Class<?> wanted =
          body instanceof Map ? Map.class : body instanceof List ? List.class : body.getClass();
      assertThat(STRICT.read(sent(type, encoding, hex(MAPPER.write(body))), wanted).body())
          .isEqualTo(body);
    }
  }

  @Test
  void aStringThatIsLabelledAsTextIsWrittenAsText() {
    assertThat(written(data("application/json", "UTF-8", "\"é\"")))
        .containsExactly(
            labels("application/json", "UTF-8"), new Data(Binary.of(bytes("'\"é\"'"))));
    assertThat(written(data("text/plain; charset=latin1", null, "é")))
        .endsWith(new Data(Binary.of(bytes("e9"))));
    assertThat(written(data(null, null, "é")))
        .containsExactly(labels(OURS, null), new Data(Binary.of(bytes("a102 c3a9"))));
  }

  @Test
  void noCharacterIsReplacedOnWrite() {
    assertThatThrownBy(() -> MESSAGES.write(data("text/plain; charset=ascii", null, "é")))
        .isInstanceOf(EncodeException.class)
        .hasMessage("The text has a character that US-ASCII cannot hold at body");
    assertThatThrownBy(() -> MESSAGES.write(data("text/plain", null, "\ud800")))
        .hasMessage("The text has a character that UTF-8 cannot hold at body");
    assertThatThrownBy(() -> MESSAGES.write(data("text/plain;charset=x", null, "a")))
        .hasMessage(
            "This JVM cannot write the charset of the content type \"text/plain;charset=x\" at body");
  }

  @Test
  void anEncodedObjectIsNeverLabelledAsTextOrAsCompressed() {
    assertThat(written(data("text/plain", null, 88))).startsWith(labels(OURS, null));
    assertThat(written(data("text/plain", "gzip", "a"))).startsWith(labels(OURS, null));
    assertThat(written(data("application/x-book", "gzip", Book.EMMA)))
        .startsWith(labels("application/x-book", null));
  }

  @ParameterizedTest
  @EnumSource(names = {"VALUE", "SEQUENCE"})
  void onlyDataHasAContentEncoding(BodyKind kind) {
    assertThat(written(data("a/b", "gzip", List.of(1)).withBodyKind(kind)))
        .startsWith(labels("a/b", null));
  }

  @Test
  void compressedBytesGoInADataSectionToKeepTheirEncoding() {
    assertThat(written(AmqpMessage.of(bytes(GZIP)).withProperties(labels("a/b", "gzip"))))
        .containsExactly(labels("a/b", "gzip"), new Data(Binary.of(bytes(GZIP))));
    assertThat(written(AmqpMessage.of(bytes("01")).withProperties(labels("a/b", "utf-8"))))
        .containsExactly(labels("a/b", null), new AmqpValue(Binary.of(bytes("01"))));
  }

  @Test
  void anObjectInPlaceOfBytesOrTextDropsTheirLabels() {
    AmqpMessage<byte[]> bytes = MESSAGES.read(sent("image/png", "gzip", GZIP), byte[].class);
    assertThat(bytes.withBody(Book.EMMA).properties()).isEqualTo(labels(null, null));
    assertThat(written(bytes.withBody(Book.EMMA))).startsWith(labels(OURS, null));
    assertThat(data(OURS, "gzip", bytes(GZIP)).withBody(1).properties())
        .isEqualTo(labels(OURS, null));
    assertThat(data("text/plain", "utf-8", "a").withBody(1).properties())
        .isEqualTo(labels(null, null));
  }

  @Test
  void aBodyOfTheSameKindKeepsTheLabels() {
    assertThat(data("image/png", "gzip", bytes(GZIP)).withBody(Binary.of(bytes("01"))).properties())
        .isEqualTo(labels("image/png", "gzip"));
    assertThat(data("text/plain", "utf-8", "a").withBody("b").properties())
        .isEqualTo(labels("text/plain", "utf-8"));
    assertThat(data("application/x-book", null, null).withBody(Book.EMMA).properties())
        .isEqualTo(labels("application/x-book", null));
  }
}
