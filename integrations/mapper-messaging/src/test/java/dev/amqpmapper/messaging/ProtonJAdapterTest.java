package dev.amqpmapper.messaging;

import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.UnsignedLong;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.qpid.proton.amqp.DescribedType;
import org.apache.qpid.proton.amqp.Symbol;
import org.apache.qpid.proton.amqp.UnknownDescribedType;
import org.apache.qpid.proton.amqp.UnsignedInteger;
import org.apache.qpid.proton.amqp.messaging.Accepted;
import org.apache.qpid.proton.message.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtonJAdapterTest {
  private static final AmqpMapper MAPPER = AmqpMapper.create();
  private static final ProtonJAdapter PROTON = ProtonJAdapter.create(MAPPER);

  @Test
  void convertsACompositeToAndFromADescribedType() {
    var value = (DescribedType) PROTON.writeValue(Book.EMMA);
    assertThat(value.getDescriptor())
        .isEqualTo(org.apache.qpid.proton.amqp.UnsignedLong.valueOf(0x3_0000_0002L));
    assertThat(((List<?>) value.getDescribed()).toArray())
        .isEqualTo(
            new Object[] {"Emma", new String[] {"Jane Austen"}, UnsignedInteger.valueOf(474)});

    var byHand =
        new UnknownDescribedType(
            Symbol.valueOf("example:book:list"),
            List.of("Emma", "Jane Austen", UnsignedInteger.valueOf(474)));
    assertThat(PROTON.readValue(byHand, Book.class)).isEqualTo(Book.EMMA);
  }

  @Test
  void convertsGenericTypesAndArraysOfComposites() {
    var type = new TypeRef<Map<String, Book[]>>() {};
    Object value = PROTON.writeValue(Map.of("shelf", new Book[] {Book.EMMA, Book.EMMA}), type);
    assertThat(PROTON.readValue(value, type).get("shelf")).containsExactly(Book.EMMA, Book.EMMA);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "40",
        "41",
        "50ff",
        "60ffff",
        "70ffffffff",
        "80ffffffffffffffff",
        "51ff",
        "61ffff",
        "54ff",
        "55ff",
        "723fc00000",
        "823ff8000000000000",
        "7432800001",
        "8431c0000000000001",
        "94 3040000000000000 0000000000000001",
        "73000020ac",
        "83ffffffffffffffff",
        "98 0000000000000001 0000000000000002",
        "a0020102",
        "a103e282ac",
        "a301'a'",
        "45",
        "c00302 40 41",
        "c10904 a301'b' 41 a301'a' 42",
        "00 a301'd' 41",
        "e00301 56 01",
        "e00301 50 ff",
        "e00301 51 ff",
        "e00401 60 ffff",
        "e00401 61 ffff",
        "e00601 70 ffffffff",
        "e00601 71 00000001",
        "e00a01 80 0000000000000001",
        "e00a01 81 0000000000000001",
        "e00601 72 3fc00000",
        "e00a01 82 3ff8000000000000",
        "e00601 73 00000061",
        "e00a01 83 0000000000000001",
        "e00401 a0 01ff",
        "e00401 a1 01'a'",
        "e00401 a3 01'a'",
        "e00200 a3",
        "e00200 71"
      })
  void givesTheValueThatProtonDecodesAndTakesItBack(String encoded) {
    Object protons = ProtonJCodec.decode(bytes(encoded));
    Object ours = MAPPER.read(bytes(encoded));

    assertThat(new Object[] {PROTON.writeValue(ours)})
        .usingRecursiveComparison()
        .isEqualTo(new Object[] {protons});
    assertThat(hex(MAPPER.write(PROTON.readValue(protons, Object.class))))
        .isEqualTo(hex(bytes(encoded)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "e01902 00 a301'd' d0 00000005 00000001 41 00000006 00000001 5401",
        "e00a01 d1 00000004 00000000",
        "e00f01 f0 00000009 00000001 71 00000001",
        "e00802 00 5301 a1 00 01'a'"
      })
  void givesNestedArraysThatProtonCanWrite(String encoded) {
    Object ours = MAPPER.read(bytes(encoded));
    assertThat(MAPPER.read(ProtonJCodec.encode(PROTON.writeValue(ours)))).isEqualTo(ours);
    assertThat(PROTON.readValue(ProtonJCodec.decode(bytes(encoded)), Object.class)).isEqualTo(ours);
  }

  @Test
  void takesProtonsClassesForTheTypesOfTheSpecification() {
    assertThat(hex(MAPPER.write(PROTON.readValue(List.of(Accepted.getInstance()), Object.class))))
        .isEqualTo("c0050100532445");
  }

  @Test
  void refusesWhatWouldBeChanged() {
    assertThatThrownBy(() -> PROTON.writeValue(Map.of("k", List.of(CodePoint.of(0x1f600)))))
        .isInstanceOf(EncodeException.class)
        .hasMessage(
            "Proton-J cannot hold the char U+1F600, which takes more than 16 bits at [\"k\"][0]");
    assertThatThrownBy(
            () ->
                PROTON.write(
                    AmqpMessage.of(1).withFooter(new Footer(Map.of(UnsignedLong.of(1), 2)))))
        .hasMessage("Proton-J cannot hold the numeric key 1 at footer");
    assertThatThrownBy(
            () ->
                PROTON.writeValue(
                    AmqpArray.of(AmqpType.LIST, List.of(UnsignedLong.of(1)), List.of())))
        .hasMessage("Proton-J cannot hold an empty array of described values");
    assertThatThrownBy(() -> PROTON.readValue(List.of(Book.EMMA), Object.class))
        .isInstanceOf(EncodeException.class)
        .hasMessage("Proton-J cannot encode this dev.amqpmapper.messaging.Book at [0]");
  }

  @Test
  void refusesPropertiesThatProtonsEncoderWouldChange() {
    Message surrogate = Message.Factory.create();
    surrogate.setSubject("a\ud800");
    assertThatThrownBy(() -> PROTON.read(surrogate))
        .isInstanceOf(EncodeException.class)
        .hasMessage("String has a lone surrogate, U+D800, at index 1 at properties.subject");

    Message notAscii = Message.Factory.create();
    notAscii.setContentType("text/\u00e9");
    assertThatThrownBy(() -> PROTON.read(notAscii))
        .isInstanceOf(EncodeException.class)
        .hasMessage("A symbol must be ASCII, but found \"text/\u00e9\" at properties.contentType");
  }

  @Test
  void readsNoBodyAsNullUnlessStrict() {
    Message empty = Message.Factory.create();
    assertThat(PROTON.read(empty)).isEqualTo(AmqpMessage.of(null));
    assertThatThrownBy(
            () -> ProtonJAdapter.create(AmqpMapper.builder().strict(true).build()).read(empty))
        .isInstanceOf(DecodeException.class)
        .hasMessage("The message has no body (offset 4)");
  }

  @Test
  void takesBackAnEmptyArrayOfArrays() {
    AmqpArray empty = AmqpArray.of(AmqpType.ARRAY, List.of());
    assertThat(PROTON.readValue(PROTON.writeValue(empty), Object.class)).isEqualTo(empty);
  }

  @Test
  void stopsAtAValueThatHoldsItself() {
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);
    assertThatThrownBy(() -> PROTON.readValue(cycle, Object.class))
        .isInstanceOf(EncodeException.class)
        .hasMessageContaining("Limits.maxDepth");
  }

  @Test
  void convertsWholeMessages() {
    byte[] full = bytes(Messages.FULL_HEX);
    Message decodedByProton = Message.Factory.create();
    decodedByProton.decode(full, 0, full.length);
    assertThat(PROTON.read(decodedByProton, Book.class)).isEqualTo(Messages.FULL);

    byte[] buffer = new byte[1024];
    int length = PROTON.write(Messages.FULL).encode(buffer, 0, buffer.length);
    assertThat(MessageMapper.create(MAPPER).read(Arrays.copyOf(buffer, length), Book.class))
        .isEqualTo(Messages.FULL);
  }

  @ParameterizedTest
  @EnumSource
  void convertsEachKindOfBody(BodyKind kind) {
    var type = new TypeRef<List<Book>>() {};
    Message message = PROTON.write(AmqpMessage.of(List.of(Book.EMMA)).withBodyKind(kind), type);
    assertThat(message.getBody().getType().name()).endsWithIgnoringCase(kind.name());
    assertThat(PROTON.read(message, type).body()).containsExactly(Book.EMMA);
  }
}
