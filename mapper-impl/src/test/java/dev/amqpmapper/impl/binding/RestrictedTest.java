package dev.amqpmapper.impl.binding;

import static dev.amqpmapper.impl.Checks.assertReads;
import static dev.amqpmapper.impl.Checks.assertUnreadable;
import static dev.amqpmapper.impl.Checks.assertUnwritable;
import static dev.amqpmapper.impl.Checks.assertWire;
import static dev.amqpmapper.impl.Spelling.array;
import static dev.amqpmapper.impl.Spelling.list;
import static dev.amqpmapper.impl.Spelling.map;
import static dev.amqpmapper.impl.Spelling.str;
import static dev.amqpmapper.impl.Spelling.sym;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.impl.Checks;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class RestrictedTest {
  @AmqpRestricted(source = AmqpType.UINT)
  record Seconds(long value) {}

  @AmqpRestricted(descriptor = "example:timeout", code = 9)
  record Timeout(Seconds seconds) {}

  @AmqpRestricted(code = 10, source = AmqpType.UINT)
  record Stacked(Timeout timeout) {}

  @AmqpRestricted(code = 11, source = AmqpType.LIST)
  record Sequence(List<Object> items) {}

  @AmqpRestricted(code = 12, source = AmqpType.MAP)
  record Annotations(Map<Symbol, Object> entries) {}

  @AmqpRestricted(code = 13)
  record Anything(Object value) {}

  @AmqpRestricted
  record Id<T>(T value) {}

  @AmqpComposite
  record Lease(@AmqpField(defaultValue = "30") Seconds length) {}

  enum Plain {
    ONE {
      @Override
      public String toString() {
        return "1";
      }
    },
    @AmqpChoice("link-detach")
    TWO
  }

  @AmqpRestricted(source = AmqpType.UBYTE, code = 14)
  enum Numbered {
    @AmqpChoice("0")
    FIRST,
    @AmqpChoice("0xff")
    LAST,
    @AmqpChoice(fallback = true)
    UNKNOWN
  }

  @AmqpRestricted(source = AmqpType.STRING)
  enum Text {
    @AmqpChoice("é")
    ACCENT,
    @AmqpChoice(fallback = true)
    OTHER
  }

  @AmqpRestricted(source = AmqpType.BOOLEAN)
  enum Role {
    @AmqpChoice("false")
    SENDER,
    @AmqpChoice("true")
    RECEIVER
  }

  @Test
  void aWrapperWithNoDescriptorIsItsSource() {
    assertWire(new Seconds(5), "52 05");
    assertWire(new Seconds[] {new Seconds(5)}, array("70", "00000005"));
    assertWire(
        new TypeRef<Id<UUID>>() {},
        new Id<>(new UUID(0, 1)),
        "98 0000000000000000 0000000000000001");
    assertUnwritable(
        new Id<>(null),
        "A restricted type with no descriptor cannot hold null, which would read back as no value at Id<Object>.value");
  }

  @Test
  void aRestrictionOfARestrictionStacksTheDescriptors() {
    var stacked = new Stacked(new Timeout(new Seconds(5)));
    assertWire(stacked, "00 530a 00 5309 52 05");
    assertWire(
        new Stacked[] {stacked, stacked}, array("00 530a 00 5309 70", "00000005", "00000005"));
    assertWire(new Stacked[0], array("00 530a 00 5309 70"));
  }

  @Test
  void theSourceMayBeAContainerOrAnyValue() {
    assertWire(new Sequence(List.of(1, "a")), "00 530b" + list("5401", str("a")));
    assertWire(new Annotations(Map.of(Symbol.of("k"), true)), "00 530c" + map(sym("k"), "41"));
    assertWire(new Anything(null), "00 530d 40");
  }

  @Test
  void aDefaultIsThatOfTheWrappedValue() {
    assertReads("45", new Lease(new Seconds(30)));
  }

  @Test
  void anEnumIsTheSymbolOfItsNameUnlessAnnotated() {
    assertWire(
        new TypeRef<List<Plain>>() {},
        List.of(Plain.ONE, Plain.TWO),
        list(sym("ONE"), sym("link-detach")));
    assertThat(Checks.MAPPER.write(Plain.ONE)).isEqualTo(bytes(sym("ONE")));
  }

  @Test
  void choicesMayBeNumbersStringsOrBooleans() {
    assertWire(Numbered.LAST, "00 530e 50 ff");
    assertWire(Text.ACCENT, str("é"));
    assertWire(Role.RECEIVER, "41");
  }

  @Test
  void anUnknownChoiceIsTheFallbackOrAnError() {
    assertReads("00 530e 50 07", Numbered.UNKNOWN);
    assertReads(str("new"), Text.OTHER);
    assertUnreadable(
        sym("THREE"),
        Plain.class,
        "Expected one of \"ONE\", \"link-detach\" but found \"THREE\" at Plain (offset 0)");
    assertUnwritable(Numbered.UNKNOWN, "The fallback UNKNOWN has no value to write at Numbered");
  }
}
