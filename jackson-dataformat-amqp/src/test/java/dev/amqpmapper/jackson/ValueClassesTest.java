package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.NATIVE;
import static dev.amqpmapper.jackson.Checks.assertFailure;
import static dev.amqpmapper.jackson.Checks.assertWire;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedInt;
import java.time.Year;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.exc.MismatchedInputException;

/** An {@link AmqpObjectMapper} knows AMQP's value classes with no module. */
class ValueClassesTest {
  record Values(Symbol a, Binary b, UnsignedInt c, Described d) {}

  @Test
  void eachKeepsItsType() throws Exception {
    var values =
        new Values(
            Symbol.of("s"),
            Binary.of((byte) 7),
            UnsignedInt.of(9),
            Described.of(Symbol.of("x"), true));
    String wire = "c11a08 a101'a' a301's' a101'b' a00107 a101'c' 5209 a101'd' 00a301'x' 41";
    assertWire(NATIVE.writeValueAsBytes(values), wire);
    assertThat(NATIVE.readValue(bytes(wire), Values.class)).isEqualTo(values);
  }

  @Test
  void aYearIsTextAsTheNativeMapperReadsIt() throws Exception {
    assertWire(NATIVE.writeValueAsBytes(Year.of(2024)), "a104'2024'");
    assertThat(NATIVE.readValue(bytes("a104'2024'"), Year.class)).isEqualTo(Year.of(2024));
  }

  @Test
  void anotherTypeIsRefused() {
    assertFailure(
        () -> NATIVE.readValue(bytes("a101's'"), Symbol.class),
        MismatchedInputException.class,
        "Expected Symbol but found string; an AmqpModule reads more forms");
  }
}
