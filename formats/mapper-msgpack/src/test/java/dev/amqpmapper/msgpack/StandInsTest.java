package dev.amqpmapper.msgpack;

import static dev.amqpmapper.msgpack.Checks.MAPPER;
import static dev.amqpmapper.msgpack.Checks.assertRefused;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.Binary;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The values that peers send in place of those that a class declares. */
class StandInsTest {
  private static final String UNDEFINED = "d40000";
  private static final MessagePackMapper STRICT = builder().strict(true).build();

  private static MessagePackMapper.Builder builder() {
    return MessagePackMapper.builder().generatedCode(Generation.ON);
  }

  private static UUID uuidOf(String sixteenBytes) {
    ByteBuffer bits = ByteBuffer.wrap(bytes(sixteenBytes));
    return new UUID(bits.getLong(), bits.getLong());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          java.math.BigDecimal     | cb 4033e66666666666           | 19.9
          java.math.BigDecimal     | ca 3dcccccd                   | 0.1
          java.math.BigInteger     | cb 4008000000000000           | 3
          java.math.BigInteger     | b4'18446744073709551616'      | 18446744073709551616
          java.time.Instant        | b9'2026-01-02T03:04:05+01:00' | 2026-01-02T02:04:05Z
          java.time.OffsetDateTime | d6ff 00000001                 | 1970-01-01T00:00:01Z
          java.time.ZonedDateTime  | d7ff 0000000400000001         | 1970-01-01T00:00:01.000000001Z
          java.util.UUID           | d924'00000000-0000-0001-0000-00000000000A' | 00000000-0000-0001-0000-00000000000a
          """)
  void aStandInIsReadUnlessStrict(Class<?> type, String input, String expected) {
    assertThat((Object) MAPPER.read(bytes(input), type)).hasToString(expected);
    assertThat((Object) MAPPER.read(new Trickle(bytes(input)), type)).hasToString(expected);
    assertThatThrownBy(() -> STRICT.read(bytes(input), type))
        .isInstanceOf(DecodeException.class)
        .hasMessageMatching("Expected \\w+ but found \\w+ \\(offset 0\\)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"not a uuid value", "0123456789abcdef", "привет!!!!", "日本語のUUID"})
  void sixteenBytesOfTextAreNoUuid(String text) {
    assertRefused(
        "b0'" + text + "'",
        UUID.class,
        '"'
            + text
            + "\" is not a valid UUID; compatibilityMode(true) reads any string of 16 bytes as one (offset 0)");
  }

  @Test
  void otherStringsAreNoUuid() {
    assertRefused(
        "a3'abc'", UUID.class, "A UUID has 16 bytes or 36 characters, but found 3 (offset 0)");
    String text = "z".repeat(36);
    assertRefused(
        "d924'" + text + "'", UUID.class, '"' + text + "\" is not a valid UUID (offset 0)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "123e4567e89b42d3a456426614174000",
        "00000000000000010000000000000002",
        "'abcdefAé1234567'" // Text, but also a random UUID.
      })
  void theRawBytesOfAUuidAreReadFromAString(String raw) {
    assertThat(MAPPER.read(bytes("b0" + raw), UUID.class)).isEqualTo(uuidOf(raw));
    assertThatThrownBy(() -> STRICT.read(bytes("b0" + raw), UUID.class))
        .hasMessage("Expected binary but found string (offset 0)");
  }

  @Test
  void compatibilityModeReadsEveryUuidThatItWrites() {
    String raw = "'not a uuid value'";
    Checks.assertBothWays(
        builder().compatibilityMode(true).strict(true).build(), uuidOf(raw), "b0" + raw);
  }

  @Test
  void undefinedIsNullWhereATypeIsDeclared() {
    record Form(String a, Optional<Instant> b, int c, List<Form> d, Number e) {}
    @AmqpComposite
    record Row(String a, int b) {}
    String form = "85 a1'a' U a1'b' U a1'c' U a1'd' 91 U a1'e' U".replace("U", UNDEFINED);
    var expected = new Form(null, Optional.empty(), 0, Collections.singletonList(null), null);
    assertThat(MAPPER.read(bytes(form), Form.class)).isEqualTo(expected);
    assertThat(MAPPER.read(new Trickle(bytes(form)), Form.class)).isEqualTo(expected);
    assertThat(MAPPER.read(bytes("92" + UNDEFINED + "07"), Row.class)).isEqualTo(new Row(null, 7));
    assertThatThrownBy(() -> STRICT.read(bytes(form), Form.class))
        .hasMessage("Expected string but found extension at Form.a (offset 3)");
    assertRefused("d40001", String.class, "Expected string but found extension (offset 0)");
  }

  @Test
  void undefinedStaysAnExtensionForWhateverHasAUseForOne() {
    record Open(Object a, Extension b, Optional<Object> c) {}
    Extension undefined = Extension.of(0, Binary.of((byte) 0));
    String open = "83 a1'a' U a1'b' U a1'c' U".replace("U", UNDEFINED);
    Checks.assertBothWays(new Open(undefined, undefined, Optional.of(undefined)), open);
    assertThat(MAPPER.read(bytes(UNDEFINED))).isEqualTo(undefined);

    MessagePackMapper taken =
        builder().extension(0, BitSet.class, BitSet::toByteArray, BitSet::valueOf).build();
    assertThat(taken.read(bytes(UNDEFINED), BitSet.class)).isEqualTo(new BitSet());
    assertThatThrownBy(() -> taken.read(bytes(UNDEFINED), String.class))
        .isInstanceOf(DecodeException.class);
    MessagePackMapper free =
        builder().extension(7, BitSet.class, BitSet::toByteArray, BitSet::valueOf).build();
    assertThat(free.read(bytes(UNDEFINED), BitSet.class)).isNull();
  }
}
