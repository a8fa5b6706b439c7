package dev.amqpmapper.messaging;

import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SectionTest {
  private static final AmqpMapper MAPPER = AmqpMapper.create();

  @Test
  void sectionsAreOrdinaryAnnotatedTypes() {
    byte[] message = bytes(Messages.FULL_HEX + "005375 a00101 005376 c00302 40 41");
    AmqpMessage<Book> full = Messages.FULL;
    List<Section> sections =
        List.of(
            full.header(),
            full.deliveryAnnotations(),
            full.messageAnnotations(),
            full.properties(),
            full.applicationProperties(),
            new AmqpValue<>(MAPPER.read(bytes(Book.EMMA_HEX))),
            full.footer(),
            new Data(Binary.of((byte) 1)),
            new AmqpSequence<>(Arrays.asList(null, true)));

    assertThat(MAPPER.readAll(message, Section.class)).isEqualTo(sections);
    assertThat(sections.stream().map(section -> hex(MAPPER.write(section))).collect(joining()))
        .isEqualTo(hex(message));
  }

  @Test
  void buildersCarryEveryField() {
    assertThat(Messages.FULL.header().toBuilder().build()).isEqualTo(Messages.FULL.header());
    assertThat(Messages.FULL.properties().toBuilder().build())
        .isEqualTo(Messages.FULL.properties());
  }

  @Test
  void mapsAreCopiedAndUnmodifiable() {
    var source = new HashMap<String, Object>(Map.of("a", 1));
    var properties = new ApplicationProperties(source);
    source.clear();
    assertThat(properties.with("b", 2).entries()).containsExactly(entry("a", 1), entry("b", 2));
    assertThat(properties.entries()).isEqualTo(Map.of("a", 1)).isUnmodifiable();
    assertThat(new Footer(Map.of("a", 1)).with("a", 2).entries())
        .isEqualTo(Map.of(Symbol.of("a"), 2))
        .isUnmodifiable();
  }

  @Test
  void findsAnnotationsAmongManyKeysOfBothKinds() {
    Map<Object, Object> entries = new HashMap<>();
    for (int i = 0; i < 100; i++) {
      entries.put(UnsignedLong.of(i), "code");
      entries.put(Symbol.of("" + i), "name");
    }
    var annotations = new MessageAnnotations(entries);
    assertThat(annotations.entries()).isEqualTo(entries);
    assertThat(annotations.get("7")).isEqualTo("name");
  }

  @Test
  void keepsTheOrderOfManyAnnotationsOfBothKinds() {
    Map<Object, Object> entries = new LinkedHashMap<>();
    for (int i = 100; i > 0; i--) {
      entries.put(UnsignedLong.of(i), i);
      entries.put(Symbol.of("" + i), null);
    }
    Footer footer = new Footer(entries).with("7", "replaced").with("0", "added");
    entries.put(Symbol.of("7"), "replaced");
    entries.put(Symbol.of("0"), "added");
    assertThat(footer.entries()).containsExactlyEntriesOf(entries).isUnmodifiable();
    assertThat(footer.entries().get(null)).isNull();
  }

  @Test
  void refusesAnIdentifierOfAnotherType() {
    assertThatThrownBy(() -> Properties.builder().correlationId(7L).build())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage(
            "correlationId must be a String, UUID, UnsignedLong or Binary, but is a java.lang.Long");
  }

  @Test
  void aMessageIsAValue() {
    AmqpMessage<byte[]> message = AmqpMessage.of(bytes("01")).withApplicationProperty("k", 1);
    assertThat(message)
        .isEqualTo(message.withBody(bytes("01")))
        .hasSameHashCodeAs(message.withBody(bytes("01")))
        .isNotEqualTo(message.withBody(bytes("02")))
        .isNotEqualTo(message.withBodyKind(BodyKind.DATA))
        .isNotEqualTo(message.withApplicationProperty("k", 2));
    assertThat(message.withBody("b"))
        .hasToString("AmqpMessage[ApplicationProperties[entries={k=1}], VALUE=b]");
  }
}
