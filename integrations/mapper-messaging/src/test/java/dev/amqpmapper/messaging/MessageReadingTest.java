package dev.amqpmapper.messaging;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessageReadingTest {
  private static final AmqpMapper MAPPER = AmqpMapper.builder().register(Book.class).build();
  private static final MessageMapper MESSAGES = MessageMapper.create(MAPPER);
  private static final MessageMapper STRICT =
      MessageMapper.create(AmqpMapper.builder().strict(true).build());
  private static final String OUR_TYPE =
      "005373 c02807 404040404040 a31f'application/vnd.amqpmapper.amqp'";

  @AmqpComposite
  record Point(int x, int y) {}

  @Test
  void readsEverySection() {
    assertThat(MESSAGES.read(bytes(Messages.FULL_HEX), Book.class)).isEqualTo(Messages.FULL);
    assertThat(STRICT.read(bytes(Messages.FULL_HEX), Book.class)).isEqualTo(Messages.FULL);
    assertThat(MESSAGES.read(bytes(Messages.FULL_HEX))).isEqualTo(Messages.FULL);
  }

  @Test
  void givesDefaultsForWhatIsAbsent() {
    AmqpMessage<Object> message = MESSAGES.read(bytes("005370 45 005377 40"));
    assertThat(message.header()).isEqualTo(new Header(false, 4, null, false, 0));
    assertThat(message).isEqualTo(AmqpMessage.of(null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5377",
        "800000000000000077",
        "a311'amqp:amqp-value:*'",
        "b300000011'amqp:amqp-value:*'"
      })
  void readsEachFormOfADescriptor(String descriptor) {
    assertThat(STRICT.read(bytes("00" + descriptor + "5401"))).isEqualTo(AmqpMessage.of(1));
  }

  @ParameterizedTest
  @CsvSource({"74, c1 05 02 a1016b 45, 3", "75, a001 00, 2", "76, c0 02 01 40, 2"})
  void countsASectionsDescriptorAsALevelInEitherForm(String code, String value, int depth) {
    for (String start : List.of("0053", "0080 00000000000000")) {
      byte[] message = bytes(start + code + value + "005378 c10100");
      assertThat(withDepth(depth).read(message).footer().entries()).isEmpty();
      assertThatThrownBy(() -> withDepth(depth - 1).read(message))
          .isInstanceOf(DecodeException.class)
          .hasMessageContaining("maxDepth");
    }
  }

  private static MessageMapper withDepth(int depth) {
    return MessageMapper.create(
        AmqpMapper.builder().limits(Limits.defaults().withMaxDepth(depth)).build());
  }

  @Test
  void joinsSequencesOfEveryWidthIntoOneList() {
    byte[] message =
        bytes("005376 c00301 5401  005376 45  005376 d0 00000006 00000001 5402  005378 c10100");
    assertThat(MESSAGES.read(message, new TypeRef<List<Long>>() {}))
        .isEqualTo(AmqpMessage.of(List.of(1L, 2L)).withBodyKind(BodyKind.SEQUENCE));
    assertThat(MESSAGES.read(message, Point.class).body()).isEqualTo(new Point(1, 2));
  }

  @Test
  void decodesDataWhereverItIsSplit() {
    byte[] value = bytes(Book.EMMA_HEX);
    for (int cut = 0; cut <= value.length; cut++) {
      var message = new ByteArrayOutputStream();
      MAPPER.write(new Data(Binary.of(value, 0, cut)), message);
      MAPPER.write(new Data(Binary.of(value, cut, value.length - cut)), message);
      assertThat(MESSAGES.read(message.toByteArray(), Book.class))
          .isEqualTo(AmqpMessage.of(Book.EMMA).withBodyKind(BodyKind.DATA));
    }
  }

  @Test
  void givesDataAsItIsToTheTypesOfBytes() {
    byte[] message = bytes(OUR_TYPE + "005375 a001 54  005375 b000000001 01");
    assertThat(MESSAGES.read(message, byte[].class).body()).isEqualTo(bytes("5401"));
    assertThat(MESSAGES.read(message, Binary.class).body()).isEqualTo(Binary.of(bytes("5401")));
    assertThat(MESSAGES.read(message, ByteBuffer.class).body())
        .isEqualTo(ByteBuffer.wrap(bytes("5401")));
  }

  @Test
  void decodesUntypedDataOnlyWhenItIsLabelledAsOurs() {
    assertThat(MESSAGES.read(bytes(OUR_TYPE + "005375 a002 5401")).body()).isEqualTo(1);
    assertThat(MESSAGES.read(bytes("005375 a002 5401")).body()).isEqualTo(Binary.of(bytes("5401")));
  }

  @Test
  void knowsItsContentTypeWithParameters() {
    String labelled = "005373 c02d07 404040404040 a324'Application/vnd.amqpmapper.amqp; v=1'";
    assertThat(MESSAGES.read(bytes(labelled + "005375 a002 5401")).body()).isEqualTo(1);
  }

  @Test
  void holdsDataThatIsNotDecodedToTheSameLimit() {
    MessageMapper small =
        MessageMapper.create(
            AmqpMapper.builder().limits(Limits.defaults().withMaxSize(10)).build());
    byte[] message = bytes("005375 a004 'abcd'".repeat(3));
    String tooLarge = "The value is larger than 10 bytes (Limits.maxSize) at body (offset 5)";
    assertThatThrownBy(() -> small.read(message, byte[].class)).hasMessage(tooLarge);
    assertThatThrownBy(() -> small.read(message)).hasMessage(tooLarge);
    assertThatThrownBy(() -> small.readAsData(message)).hasMessage(tooLarge);
    assertThat(small.read(bytes("005375 a002 'ab'".repeat(2)), byte[].class).body())
        .isEqualTo(bytes("'abab'"));
  }

  @Test
  void readsNoBodyAsNull() {
    assertThat(MESSAGES.read(bytes("005370 45"), Book.class).body()).isNull();
    assertThat(MESSAGES.read(bytes("005370 45"), new TypeRef<Optional<Book>>() {}).body())
        .isEmpty();
    assertThatThrownBy(() -> STRICT.read(bytes("005370 45")))
        .hasMessage("The message has no body (offset 4)");
    assertThatThrownBy(() -> MESSAGES.read(bytes("005370 45"), int.class))
        .hasMessage("Expected int but found null at body (offset 4)");
  }

  @Test
  void toleratesLooseKeysAndIdsUnlessStrict() {
    byte[] stringKey = bytes("005372 c10502 a101'a' 41 005377 40");
    assertThat(MESSAGES.read(stringKey).messageAnnotations().entries())
        .isEqualTo(Map.of(Symbol.of("a"), true));
    assertThatThrownBy(() -> STRICT.read(stringKey))
        .hasMessage("Expected symbol or ulong but found string at message-annotations (offset 6)");

    byte[] longId = bytes("005373 c00301 5507 005377 40");
    assertThat(MESSAGES.read(longId).properties().messageId()).isEqualTo(UnsignedLong.of(7));
    assertThatThrownBy(() -> STRICT.read(longId))
        .hasMessage("Expected ulong but found long at properties.messageId (offset 6)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5507", "5407", "5107", "5207", "5007"})
  void readsAnyIntegerAsTheCodeOfAnAnnotationUnlessStrict(String key) {
    String map = " c10402 " + key + " 41 ";
    byte[] bytes = bytes("005371" + map + "005372" + map + "005377 40 005378" + map);
    AmqpMessage<Object> message = MESSAGES.read(bytes);
    assertThat(
            List.of(
                message.deliveryAnnotations().entries(),
                message.messageAnnotations().entries(),
                message.footer().entries()))
        .containsOnly(Map.of(UnsignedLong.of(7), true));
    assertThatThrownBy(() -> STRICT.read(bytes))
        .hasMessageMatching(
            "Expected symbol or ulong but found \\w+ at delivery-annotations \\(offset 6\\)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "005377 c00201 41",
        "005376 45 005376 c00201 41",
        "005375 a002 c002 005375 a002 0141"
      })
  void readsAFooterBeforeTheBodyUnlessStrict(String body) {
    byte[] bytes = bytes("005370 45 005378 c10502 a301'f' 41" + body);
    AmqpMessage<List<Boolean>> message = MESSAGES.read(bytes, new TypeRef<>() {});
    assertThat(message.body()).containsExactly(true);
    assertThat(message.footer().get("f")).isEqualTo(true);
    assertThatThrownBy(() -> STRICT.read(bytes))
        .hasMessageEndingWith("cannot come after footer (offset 14)");
  }

  @Test
  void readsTheShortSizesOfEarlyStreamClientsOnRequest() {
    byte[] bytes =
        bytes(
            """
            005373 d0 0000000f 0000000d a101'i' 404040404040404040404040
            005374 d1 00000005 00000002 a101'k' 5401
            005376 d0 00000002 00000001 5402
            005376 d0 0000000a 00000001 d0 00000001 00000001 41
            """);
    AmqpMessage<Object> message =
        MessageMapper.create(AmqpMapper.builder().shortSizes(true).build()).read(bytes);
    assertThat(message)
        .isEqualTo(
            AmqpMessage.of(List.of(2, List.of(true)))
                .withBodyKind(BodyKind.SEQUENCE)
                .withProperties(Properties.builder().messageId("i").build())
                .withApplicationProperty("k", 1));
    assertThatThrownBy(() -> MESSAGES.read(bytes))
        .hasMessageContaining("a size leaves out its count field, which shortSizes(true) reads");
  }

  @Test
  void readsNullMapsAndCompoundPropertiesThatPeersSend() {
    assertThat(MESSAGES.read(bytes("005372 40 005374 40 005377 40")))
        .isEqualTo(AmqpMessage.of(null));
    assertThat(
            MESSAGES
                .read(bytes("005374 c10502 a101'k' 45 005377 40"))
                .applicationProperties()
                .get("k"))
        .isEqualTo(List.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      ~~                                   | Expected a message section but found the end (offset 0)
      5401                                 | Expected a message section but found int (offset 0)
      005370 45 005379 40                  | Expected a message section but found descriptor 0x79 (offset 4)
      005373 45 005370 45                  | The section header cannot come after properties (offset 4)
      005370 45 005370 45                  | The section header cannot come after header (offset 4)
      005377 40 005377 40                  | The section amqp-value cannot come after amqp-value (offset 4)
      005375 a000 005377 40                | The section amqp-value cannot come after data (offset 5)
      005375 a000 005378 40 005375 a000    | The section data cannot come after footer (offset 9)
      005378 40 005377 45 005378 40        | The section footer cannot come after footer (offset 8)
      005378 40 005374 40 005377 45        | The section application-properties cannot come after footer (offset 4)
      005372 c10402 55ff 41                | MessageAnnotations refused the values: IllegalArgumentException: An annotation's key must be a symbol or a ulong, but found -1 at message-annotations (offset 0)
      005372 c10704 5501 41 5301 41        | MessageAnnotations refused the values: IllegalArgumentException: The annotation 1 occurs as two types of integer at message-annotations (offset 0)
      005377 40 00                         | Input is truncated: the value needs at least 2 bytes but has 1 (offset 5)
      005370 45 005373 c00201 41           | Expected string, uuid, ulong or binary but found boolean at properties.messageId (offset 10)
      005372 c10302 41 41                  | MessageAnnotations refused the values: IllegalArgumentException: An annotation's key must be a symbol or a ulong, but found true at message-annotations (offset 0)
      005372 c10904 a101'a' 41 a301'a' 41  | MessageAnnotations refused the values: IllegalArgumentException: The annotation a occurs both as a string and as a symbol at message-annotations (offset 0)
      005374 c10302 40 41                  | Expected string but found null at application-properties.entries (offset 6)
      005375 a101'a'                       | Expected binary but found string at body (offset 3)
      005375 a005 00                       | Input is truncated: the value needs at least 10 bytes but has 6 at body (offset 3)
      005375 a000                          | Input is truncated: expected a value but found the end at body (offset 5)
      005375 a001 45 005375 a002 4040      | 2 bytes are left after the value at body (offset 11)
      005376 e0020040                      | Expected list but found array at body (offset 3)
      005376 c00501 54                     | Input is truncated: the value needs at least 10 bytes but has 7 at body (offset 3)
      005376 c00301 5401 005376 c00201 41  | Expected int but found boolean at body[1] (offset 14)
      005376 c00201 54 005376 c00200 01    | The size of an amqp-sequence is not what its values take at body (offset 6)
      005376 c00501 5401 5402 005376 45    | The size of an amqp-sequence is not what its values take at body (offset 6)
      005370 45 005377 c00201 41           | Expected int but found boolean at body[0] (offset 10)
      """)
  void saysWhatIsWrongAndWhereInTheMessage(String message, String expected) {
    assertThatThrownBy(() -> MESSAGES.read(bytes(message), new TypeRef<List<Integer>>() {}))
        .isInstanceOf(DecodeException.class)
        .hasMessage(expected);
  }

  @Test
  void holdsAllSequencesTogetherToOneLimit() {
    byte[] message = bytes("005376 c00b01 f0 00000005 00010000 40".repeat(10_000));
    assertThatThrownBy(() -> MESSAGES.read(message))
        .hasMessage(
            "Arrays have more than 65536 elements that take no bytes (Limits.maxZeroWidthElements) at body (offset 22)");
  }

  @Test
  void holdsAllDataTogetherToOneLimit() {
    AmqpMapper small = AmqpMapper.builder().limits(Limits.defaults().withMaxSize(10)).build();
    byte[] message = bytes("005375 a004 a10a'ab' 005375 a004 'cdef' 005375 a004 'ghij'");
    assertThat(MESSAGES.read(message, String.class).body()).isEqualTo("abcdefghij");
    assertThatThrownBy(() -> MessageMapper.create(small).read(message, String.class))
        .hasMessage("The value is larger than 10 bytes (Limits.maxSize) at body (offset 5)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      005377 7100000001                   | 7100000001                    | application/vnd.amqpmapper.amqp
      005376 c00201 41 005376 c00201 42   | d0 00000006 00000002 41 42    | application/vnd.amqpmapper.amqp
      005374 c10100                       | 40                            | application/vnd.amqpmapper.amqp
      005377 a002 0102                    | 0102                          | a/b
      005375 a001 01 005375 a001 02       | 0102                          | a/b
      """)
  void readsAnyBodyAsData(String body, String data, String contentType) {
    AmqpMessage<Binary> message =
        MESSAGES.readAsData(
            bytes("005373 c00c07 404040404040 a303'a/b'" + body + "005378 c10402 5301 41"));
    assertThat(message)
        .isEqualTo(
            AmqpMessage.of(Binary.of(bytes(data)))
                .withBodyKind(BodyKind.DATA)
                .withProperties(Properties.builder().contentType(contentType).build())
                .withFooter(new Footer(Map.of(UnsignedLong.of(1), true))));
  }
}
