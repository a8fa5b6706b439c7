package dev.amqpmapper.impl.binding;

import static dev.amqpmapper.impl.Checks.assertReads;
import static dev.amqpmapper.impl.Checks.assertUnreadable;
import static dev.amqpmapper.impl.Checks.assertUnwritable;
import static dev.amqpmapper.impl.Checks.assertWire;
import static dev.amqpmapper.impl.Spelling.list;
import static dev.amqpmapper.impl.Spelling.map;
import static dev.amqpmapper.impl.Spelling.str;
import static dev.amqpmapper.impl.Spelling.sym;
import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpUnknownFields;
import dev.amqpmapper.impl.Checks;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EvolutionTest {
  @AmqpComposite(code = 1)
  record Old(String name) {}

  @AmqpComposite(code = 1)
  record New(String name, @AmqpField(defaultValue = "3") int retries, Symbol[] tags) {}

  @AmqpComposite(code = 1)
  record Relay(String name, @AmqpUnknownFields List<Object> rest) {}

  static final class MapRelay {
    String name;
    @AmqpUnknownFields Map<Object, Object> rest;
  }

  private static final String OLD = "00 53 01 c0 04 01 a1 01 6e";
  private static final String NEW = "00 53 01 c0 0c 03 a1 01 6e 54 09 e0 04 01 a3 01 74";

  @Test
  void oldBytesFillAddedFieldsWithTheirDefaults() {
    assertReads(Checks.STRICT, OLD, new New("n", 3, null));
  }

  @Test
  void anOldClassSkipsAddedFields() {
    assertWire(new New("n", 9, new Symbol[] {Symbol.of("t")}), NEW);
    assertReads(Checks.STRICT, NEW, new Old("n"));
  }

  @Test
  void skippedFieldsAreStillChecked() {
    assertUnreadable(
        "00 5301" + list("40", "a1 01 ff"),
        Old.class,
        "The string is not valid UTF-8 at Old (offset 7)");
  }

  @Test
  void aRelayWritesUnknownFieldsBack() {
    assertWire(
        new Relay("n", List.of(9, AmqpArray.of(AmqpType.SYMBOL, List.of(Symbol.of("t"))))), NEW);
    assertWire(new Relay("n", List.of()), OLD);
  }

  @Test
  void aRelayWritesUnknownEntriesBackAfterTheKnownOnes() {
    MapRelay relay =
        Checks.MAPPER.read(
            bytes(map("5307", "00 5301 45", str("name"), str("n"), sym("x"), "43")),
            MapRelay.class);
    assertThat(hex(Checks.MAPPER.write(relay)))
        .isEqualTo(hex(bytes(map(str("name"), str("n"), "5307", "00 5301 45", sym("x"), "43"))));
  }

  @Test
  void anUnknownEntryCannotShadowAField() {
    var relay = new MapRelay();
    relay.rest = Map.of("name", "other");
    assertUnwritable(relay, "Duplicate map key \"name\" at MapRelay");
    relay.rest = Map.of(Symbol.of("name"), "other");
    assertUnwritable(relay, "Duplicate map key name at MapRelay");
  }
}
