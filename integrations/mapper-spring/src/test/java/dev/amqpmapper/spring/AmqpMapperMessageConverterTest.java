package dev.amqpmapper.spring;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.testing.Jvm;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.amqp.core.Message;
import org.springframework.amqp.core.MessageProperties;
import org.springframework.amqp.support.converter.MessageConversionException;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.messaging.handler.annotation.Header;

class AmqpMapperMessageConverterTest {
  private static final String OURS = "application/vnd.amqpmapper.amqp";
  private static final Type ORDERS = new TypeRef<List<Order>>() {}.type();
  private static final AmqpMapper MAPPER = AmqpMapper.create();

  private final AmqpMapperMessageConverter converter = new AmqpMapperMessageConverter(MAPPER);

  private static Message message(String body, Type inferred) {
    var properties = new MessageProperties();
    properties.setInferredArgumentType(inferred);
    return new Message(bytes(body), properties);
  }

  private static Message sections(String body, Type inferred) {
    Message message = message(body, inferred);
    message.getMessageProperties().setType("amqp-1.0");
    return message;
  }

  private void assertRefuses(Message message, String expected) {
    assertThatThrownBy(() -> converter.fromMessage(message))
        .isInstanceOf(MessageConversionException.class)
        .hasMessage(expected);
  }

  @Test
  void runsOnTheVersionThatTheBuildMeans() {
    assertThat(Jvm.locationOf(Message.class).getFileName())
        .hasToString("spring-amqp-" + System.getProperty("expected.spring-amqp", "4.2.0") + ".jar");
  }

  @Test
  void writesTheValueWithItsContentTypeAndNoTypeHeader() {
    Message message = converter.toMessage(Order.TEA, new MessageProperties());
    MessageProperties properties = message.getMessageProperties();

    assertThat(message.getBody()).isEqualTo(bytes(Order.TEA_HEX));
    assertThat(properties.getContentType()).isEqualTo(OURS);
    assertThat(properties.getContentLength()).isEqualTo(20);
    assertThat(properties.getContentEncoding()).isNull();
    assertThat(properties.getHeaders()).isEmpty();
  }

  @Test
  void clearsLabelsCopiedFromAnotherMessage() {
    var properties = new MessageProperties();
    properties.setContentEncoding("UTF-8");
    properties.setType("amqp-1.0");
    converter.toMessage(Order.TEA, properties);
    assertThat(properties.getContentEncoding()).isNull();
    assertThat(properties.getType()).isNull();

    properties.setType("order");
    assertThat(converter.toMessage(Order.TEA, properties).getMessageProperties().getType())
        .isEqualTo("order");
  }

  @Test
  void writesByADeclaredTypeOnlyWhereItDescribesTheValue() {
    var type = new TypeRef<List<Order>>() {};
    AmqpCodec<List<Order>> countOnly =
        new AmqpCodec<>() {
          @Override
          public void write(AmqpWriter writer, List<Order> orders) {
            writer.writeInt(orders.size());
          }

          @Override
          public List<Order> read(AmqpReader reader) {
            throw new UnsupportedOperationException();
          }
        };
    var counting =
        new AmqpMapperMessageConverter(AmqpMapper.builder().codec(type, countOnly).build());
    assertThat(counting.toMessage(List.of(Order.TEA), null, ORDERS).getBody())
        .isEqualTo(bytes("5401"));

    for (Type declared : List.of(Record.class, new TypeRef<Future<Order>>() {}.type())) {
      assertThat(converter.toMessage(Order.TEA, null, declared).getBody())
          .isEqualTo(bytes(Order.TEA_HEX));
    }
  }

  @Test
  void takesTheTypeFromTheHintThenTheListenerThenTheDescriptor() {
    var registered =
        new AmqpMapperMessageConverter(AmqpMapper.builder().register(Order.class).build());
    Message list = message("c01501" + Order.TEA_HEX, ORDERS);

    assertThat(converter.fromMessage(list, new ParameterizedTypeReference<Set<Order>>() {}))
        .isEqualTo(Set.of(Order.TEA));
    assertThat(converter.fromMessage(list, Order[].class)).isEqualTo(new Order[] {Order.TEA});
    assertThat(converter.fromMessage(list, "not a type")).isEqualTo(List.of(Order.TEA));
    assertThat(converter.fromMessage(list)).isEqualTo(List.of(Order.TEA));
    assertThat(registered.fromMessage(message(Order.TEA_HEX, null))).isEqualTo(Order.TEA);
    assertThat(registered.fromMessage(message(Order.TEA_HEX, Described.class)))
        .isInstanceOf(Described.class);
  }

  static class Listener<T> {
    void onMessage(List<T> batch) {}

    void onOptional(Optional<T> order) {}

    void onOrder(T order, @Header("region") Optional<String> region) {}
  }

  @Test
  void resolvesTheVariablesOfAGenericListener() throws Exception {
    Type inferred =
        Listener.class.getDeclaredMethod("onMessage", List.class).getGenericParameterTypes()[0];
    Message message = message("c01501" + Order.TEA_HEX, inferred);
    message.getMessageProperties().setTargetBean(new Listener<Order>() {});
    assertThat(converter.fromMessage(message)).isEqualTo(List.of(Order.TEA));
  }

  @Test
  void ignoresAClassThatAHeaderNames() {
    Message message = message(Order.TEA_HEX, null);
    message.getMessageProperties().setHeader("__TypeId__", Order.class.getName());
    assertThat(converter.fromMessage(message))
        .isEqualTo(
            Described.of(UnsignedLong.of(0x1_0000_0001L), List.of("tea", UnsignedInt.of(3))));
  }

  @Test
  void neverReturnsNull() throws Exception {
    Message message = message("40", Order.class);
    assertRefuses(
        message, "Cannot read the message as dev.amqpmapper.spring.Order: Its body is null");
    assertRefuses(message("40", null), "Cannot read the message: Its body is null");

    message
        .getMessageProperties()
        .setTargetMethod(Listener.class.getDeclaredMethod("onOptional", Optional.class));
    assertThat(converter.fromMessage(message)).isEqualTo(Optional.empty());
  }

  @ParameterizedTest
  @org.junit.jupiter.params.provider.NullAndEmptySource
  @ValueSource(
      strings = {"application/x-mine", "Application/X-Mine; v=2", OURS, "application/octet-stream"})
  void acceptsItsOwnContentTypeAndNone(String contentType) {
    Message message = message(Order.TEA_HEX, Order.class);
    message.getMessageProperties().setContentType(contentType);
    assertThat(new AmqpMapperMessageConverter(MAPPER, "application/x-mine").fromMessage(message))
        .isEqualTo(Order.TEA);
  }

  @Test
  void writesAConfiguredContentTypeAndRefusesOthers() {
    Message message =
        new AmqpMapperMessageConverter(MAPPER, "application/x-mine").toMessage(Order.TEA, null);
    assertRefuses(
        message,
        "Cannot read the message: Expected content type "
            + OURS
            + " but found \"application/x-mine\"");
    assertThatThrownBy(() -> new AmqpMapperMessageConverter(MAPPER, "application/*"))
        .hasMessage("The content type must have no wildcard, but is application/*");
  }

  @Test
  void passesBytesThroughWhateverTheirContentType() {
    var properties = new MessageProperties();
    properties.setContentType("image/png");
    for (Object bytes :
        List.of(bytes("ff01"), Binary.of(bytes("ff01")), ByteBuffer.wrap(bytes("ff01")))) {
      Message message = converter.toMessage(bytes, properties);
      assertThat(message.getBody()).isEqualTo(bytes("ff01"));
      assertThat(message.getMessageProperties().getContentType()).isEqualTo("image/png");
      assertThat(
              converter.fromMessage(
                  message, bytes instanceof ByteBuffer ? ByteBuffer.class : bytes.getClass()))
          .isEqualTo(bytes);
    }
  }

  @Test
  void forwardsUnwrappedBytesWithoutTheMarkOfSections() {
    Message received = sections("005375 a001 ff", byte[].class);
    Message forwarded =
        converter.toMessage(converter.fromMessage(received), received.getMessageProperties());

    assertThat(forwarded.getMessageProperties().getType()).isNull();
    assertThat(converter.fromMessage(forwarded)).isEqualTo(bytes("ff"));
  }

  @Test
  void anOptionalHeaderDoesNotMakeTheBodyOptional() throws Exception {
    Message message = message("40", Order.class);
    message
        .getMessageProperties()
        .setTargetMethod(Listener.class.getDeclaredMethod("onOrder", Object.class, Optional.class));
    assertRefuses(
        message, "Cannot read the message as dev.amqpmapper.spring.Order: Its body is null");
  }

  @Test
  void everyFailureIsAConversionException() {
    String prefix = "Cannot read the message as dev.amqpmapper.spring.Order: ";
    assertRefuses(
        message("", Order.class),
        prefix + "Input is truncated: expected a value but found the end at Order (offset 0)");
    assertRefuses(
        message("00 800000000100000001 c00201 41", Order.class),
        prefix + "Expected string but found boolean at Order.item (offset 13)");
    assertRefuses(
        message(Order.TEA_HEX + "40", Order.class),
        prefix + "1 byte is left after the value (offset 20)");
    assertRefuses(
        sections(Order.TEA_HEX, Order.class),
        prefix + "Expected a message section but found descriptor 0x100000001 (offset 0)");
    assertThatThrownBy(() -> converter.fromMessage(message("45", Runnable.class)))
        .isInstanceOf(MessageConversionException.class)
        .hasCauseInstanceOf(ModelException.class);
    assertThatThrownBy(() -> converter.toMessage(new Order("tea", -1), null))
        .isInstanceOf(MessageConversionException.class)
        .hasMessage(
            "Cannot write dev.amqpmapper.spring.Order: -1 does not fit in uint at quantity");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "005377 %s",
        "00 800000000000000077 %s",
        "00 a311'amqp:amqp-value:*' %s",
        "005377 %s 005378 c10502 a301'x' 41",
        "005375 a000 005375 a014 %s"
      })
  void unwrapsTheSectionsThatRabbitMqPassesOn(String body) {
    assertThat(converter.fromMessage(sections(body.formatted(Order.TEA_HEX), Order.class)))
        .isEqualTo(Order.TEA);
  }

  @Test
  void unwrapsASequenceAndABinary() {
    assertThat(
            converter.fromMessage(sections("005376 c01501" + Order.TEA_HEX + "005376 45", ORDERS)))
        .isEqualTo(List.of(Order.TEA));
    assertThat(converter.fromMessage(sections("005377 a001 ff", byte[].class)))
        .isEqualTo(bytes("ff"));
  }

  @AmqpRestricted
  record Token(byte[] bytes) {}

  @ParameterizedTest
  @ValueSource(strings = {"", "0102", "a0020102", "40"})
  void aTypeThatMapsToBinaryIsDecodedOnceFromAnAmqpValue(String content) {
    converter.setAmqpValueBody(true);
    Message message = converter.toMessage(new Token(bytes(content)), null);
    assertThat(((Token) converter.fromMessage(message, Token.class)).bytes())
        .isEqualTo(bytes(content));
  }

  @Test
  void aBinaryValueIsDataForOtherTypesAndUnderTheOwnContentType() {
    assertThat(converter.fromMessage(sections("005377 a014" + Order.TEA_HEX, Order.class)))
        .isEqualTo(Order.TEA);
    assertThat(converter.fromMessage(sections("005377 a005 a103'tea'", String.class)))
        .isEqualTo("tea");
    assertRefuses(
        sections("005377 a001 41", Order.class),
        "Cannot read the message as dev.amqpmapper.spring.Order: Expected test:order:list (0x100000001) but found boolean at Order (offset 0)");

    Message labelled = sections("005377 a004 a0020102", Token.class);
    labelled.getMessageProperties().setContentType(OURS);
    assertThat(((Token) converter.fromMessage(labelled)).bytes()).isEqualTo(bytes("0102"));
  }

  private static AmqpMapperMessageConverter cautious() {
    var converter =
        new AmqpMapperMessageConverter(AmqpMapper.builder().register(Order.class).build());
    converter.setDecodeUnlabelled(false);
    return converter;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "41",
        "40",
        "ff",
        "00",
        "00ff",
        "004040",
        "005301 45",
        "005301 ff",
        "00a301ff"
      })
  void unlabelledBytesCanStayBytes(String body) {
    Message message = message(body, null);
    assertThat(cautious().fromMessage(message)).isEqualTo(bytes(body));
    message.getMessageProperties().setContentType(null);
    assertThat(cautious().fromMessage(message)).isEqualTo(bytes(body));
  }

  @Test
  void aTypeALabelOrARegisteredDescriptorStillHasThemDecoded() {
    assertThat(converter.fromMessage(message("41", null))).isEqualTo(true);
    assertThat(cautious().fromMessage(message("41", Boolean.class))).isEqualTo(true);
    assertThat(cautious().fromMessage(converter.toMessage(true, null))).isEqualTo(true);
    assertThat(cautious().fromMessage(sections("005377 41", null))).isEqualTo(true);
    assertThat(cautious().fromMessage(message(Order.TEA_HEX, null))).isEqualTo(Order.TEA);
    assertThat(cautious().fromMessage(message("00 a30f'test:order:list' c00601 a103'tea'", null)))
        .isEqualTo(new Order("tea", 0));
    assertThatThrownBy(() -> cautious().fromMessage(message(Order.TEA_HEX + "40", null)))
        .hasMessage("Cannot read the message: 1 byte is left after the value (offset 20)");
  }

  private static Message labelled(String body, Type inferred, String type, String encoding) {
    Message message = message(body, inferred);
    message.getMessageProperties().setContentType(type);
    message.getMessageProperties().setContentEncoding(encoding);
    return message;
  }

  @ParameterizedTest
  @CsvSource({
    "5458, text/plain, , TX",
    "7b7d, application/json, UTF-8, {}",
    "e9, application/soap+xml; charset=ISO-8859-1, , é",
    "a1025458, text/plain, , TX"
  })
  void readsTextAsAString(String body, String type, String encoding, String expected) {
    assertThat(converter.fromMessage(labelled(body, String.class, type, encoding)))
        .isEqualTo(expected);
  }

  @Test
  void readsTextAsNothingElseAndNothingElseAsText() {
    String expected = ": Expected content type " + OURS + " but found ";
    assertRefuses(
        labelled("'TX'", int.class, "text/plain", null),
        "Cannot read the message as int" + expected + "\"text/plain\"");
    assertRefuses(
        labelled("a102'TX'", String.class, "image/png", null),
        "Cannot read the message as java.lang.String" + expected + "\"image/png\"");
    assertRefuses(
        labelled("'TX'", String.class, "tëxt/plain", null),
        "Cannot read the message as java.lang.String" + expected + "\"tëxt/plain\"");
  }

  @Test
  void namesAContentEncodingThatIsInTheWay() {
    assertRefuses(
        labelled("1f8b08", Order.class, OURS, "gzip"),
        "Cannot read the message as dev.amqpmapper.spring.Order: It has the content encoding \"gzip\"; undo that first, or read it as byte[]");
    assertRefuses(
        labelled("1f8b08", String.class, "text/plain", "gzip"),
        "Cannot read the message as java.lang.String: The data has the content type \"text/plain\" and content encoding \"gzip\"; read it as byte[] and undo the encoding (offset 0)");
    assertRefuses(
        labelled("41 41", Boolean.class, OURS, "UTF-8"),
        "Cannot read the message as java.lang.Boolean: 1 byte is left after the value (offset 1)");
    assertThat(converter.fromMessage(labelled(Order.TEA_HEX, Order.class, OURS, "gzip")))
        .isEqualTo(Order.TEA);
  }

  @Test
  void bytesWithAContentEncodingStayData() {
    converter.setAmqpValueBody(true);
    var properties = new MessageProperties();
    properties.setContentEncoding("gzip");
    assertThat(converter.toMessage(bytes("1f8b"), properties).getBody()).isEqualTo(bytes("1f8b"));
    assertThat(properties.getContentEncoding()).isEqualTo("gzip");
    assertThat(properties.getType()).isNull();
  }

  @Test
  void writesAnAmqpValueOnRequest() {
    converter.setAmqpValueBody(true);
    Message message = converter.toMessage(Order.TEA, null);

    assertThat(message.getBody()).isEqualTo(bytes("005377" + Order.TEA_HEX));
    assertThat(message.getMessageProperties().getType()).isEqualTo("amqp-1.0");
    assertThat(message.getMessageProperties().getContentType()).isNull();
  }
}
