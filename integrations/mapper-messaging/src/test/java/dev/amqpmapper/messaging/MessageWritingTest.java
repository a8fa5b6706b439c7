package dev.amqpmapper.messaging;

import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.Binary;
import java.nio.ByteBuffer;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MessageWritingTest {
  private static final MessageMapper MESSAGES = MessageMapper.create(AmqpMapper.create());

  private static void assertWrites(AmqpMessage<?> message, String expected) {
    assertThat(hex(MESSAGES.write(message))).isEqualTo(hex(bytes(expected)));
  }

  private static void assertRefuses(AmqpMessage<?> message, String expected) {
    assertThatThrownBy(() -> MESSAGES.write(message))
        .isInstanceOf(EncodeException.class)
        .hasMessage(expected);
  }

  @Test
  void writesEverySectionInOrder() {
    assertWrites(Messages.FULL, Messages.FULL_HEX);
  }

  @Test
  void leavesOutSectionsThatSayNothing() {
    assertWrites(
        AmqpMessage.of("a").withHeader(Header.builder().build()).withFooter(new Footer(Map.of())),
        "005377 a101'a'");
    assertWrites(AmqpMessage.of(null), "005377 40");
  }

  @Test
  void writesAListAsASequenceOnlyOnRequest() {
    AmqpMessage<List<Integer>> message = AmqpMessage.of(List.of(1, 2));
    assertWrites(message, "005377 c00502 5401 5402");
    assertWrites(message.withBodyKind(BodyKind.SEQUENCE), "005376 c00502 5401 5402");
  }

  @Test
  void labelsAnObjectInADataSectionUnlessItHasALabel() {
    AmqpMessage<Book> message = AmqpMessage.of(Book.EMMA).withBodyKind(BodyKind.DATA);
    String data = "005375 a028" + Book.EMMA_HEX;
    assertWrites(
        message, "005373 c02807 404040404040 a31f'application/vnd.amqpmapper.amqp'" + data);
    assertWrites(
        message.withProperties(Properties.builder().contentType("a/b").build()),
        "005373 c00c07 404040404040 a303'a/b'" + data);
  }

  @Test
  void putsBytesInADataSectionAsTheyAre() {
    ByteBuffer buffer = ByteBuffer.wrap(bytes("000102"), 1, 2);
    for (Object body : List.of(bytes("0102"), Binary.of(bytes("0102")), buffer)) {
      assertWrites(AmqpMessage.of(body).withBodyKind(BodyKind.DATA), "005375 a002 0102");
    }
    assertThat(buffer.remaining()).isEqualTo(2);
  }

  @Test
  void goesByADeclaredType() {
    var type = new TypeRef<List<Book>>() {};
    AmqpMapper mapper = AmqpMapper.builder().codec(type, new CountOnly()).build();
    assertThat(hex(MessageMapper.create(mapper).write(AmqpMessage.of(List.of(Book.EMMA)), type)))
        .isEqualTo("0053775401");
  }

  @Test
  void keepsSectionsNumericWhenTheMapperWritesSymbols() {
    MessageMapper symbolic =
        MessageMapper.create(AmqpMapper.builder().symbolicDescriptors(true).build());
    String expected = Messages.FULL_HEX.replace("800000000300000002", "a311'example:book:list'");
    assertThat(hex(symbolic.write(Messages.FULL))).isEqualTo(hex(bytes(expected)));
  }

  @Test
  void refusesASequenceThatIsNoList() {
    assertRefuses(
        AmqpMessage.of(Book.EMMA).withBodyKind(BodyKind.SEQUENCE),
        "An amqp-sequence must be a list, but found described at body");
    assertRefuses(
        AmqpMessage.of(null).withBodyKind(BodyKind.SEQUENCE),
        "An amqp-sequence must be a list, but found null at body");
  }

  @Test
  void refusesAnApplicationPropertyThatIsNotSimple() {
    String message =
        "An application property must be of a simple type, but found %s at application-properties[\"k\"]";
    AmqpMessage<String> plain = AmqpMessage.of("a");
    assertRefuses(plain.withApplicationProperty("k", Map.of()), message.formatted("map"));
    assertRefuses(plain.withApplicationProperty("k", new int[0]), message.formatted("array"));
    assertRefuses(plain.withApplicationProperty("k", Book.EMMA), message.formatted("list"));
  }

  @Test
  void mapsTheValuesOfApplicationProperties() {
    assertWrites(
        AmqpMessage.of(null).withApplicationProperty("k", DayOfWeek.MONDAY),
        "005374 c10c02 a101'k' a306'MONDAY' 005377 40");
  }

  @Test
  void namesTheSectionAndFieldOfABadValue() {
    assertRefuses(
        AmqpMessage.of(new Book(null, List.of(), 1)), "Mandatory field has no value at body.title");
    assertRefuses(
        AmqpMessage.of(1).withHeader(Header.builder().priority(256).build()),
        "256 does not fit in ubyte at header.priority");
  }

  private static final class CountOnly implements AmqpCodec<List<Book>> {
    @Override
    public void write(AmqpWriter writer, List<Book> books) {
      writer.writeInt(books.size());
    }

    @Override
    public List<Book> read(AmqpReader reader) {
      throw new UnsupportedOperationException();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 252, 253, 254, 255, 256, 70_000})
  void anObjectInADataBodyIsFramedAsItsBytesWouldBe(int length) {
    AmqpMapper mapper = AmqpMapper.create();
    MessageMapper messages = MessageMapper.create(mapper);
    String body = "x".repeat(length);
    AmqpMessage<String> message =
        AmqpMessage.of(body)
            .withBodyKind(BodyKind.DATA)
            .withProperties(Properties.builder().contentType(MessageMapper.CONTENT_TYPE).build())
            .withFooter(new Footer(Map.of("after", 1)));

    byte[] bytes = messages.write(message);

    assertThat(bytes).isEqualTo(messages.write(message.withBody(mapper.write(body))));
    assertThat(messages.read(bytes, String.class)).isEqualTo(message);
  }
}
