package dev.amqpmapper.dbus;

import static dev.amqpmapper.dbus.Checks.MAPPER;
import static dev.amqpmapper.dbus.Checks.assertNotWritten;
import static dev.amqpmapper.dbus.Checks.assertRefused;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.testing.Generation;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          b | 02000000 | A boolean must be 0 or 1, but found 2 (offset 0)
          yi | 01 000700 00000000 | Padding must be zero, but found 0x07 at [1] (offset 2)
          ax | 00000000 01000000 | Padding must be zero, but found 0x01 (offset 4)
          s | 01000000 ff 00 | The string is not valid UTF-8 (offset 0)
          s | 03000000 eda080 00 | The string is not valid UTF-8 (offset 0)
          s | 02000000 6100 00 | The string has a NUL at index 1 (offset 0)
          s | 01000000 61 62 | The string does not end with a NUL (offset 0)
          o | 02000000 '//' 00 | "//" is not a valid object path (offset 0)
          g | 01 'a' 00 | "a" is not a valid signature: it ends where a type is due (offset 0)
          v | 02 'yy' 00 0000 | Expected one complete type but found the signature "yy" (offset 0)
          ay | 01000004 | An array has at most 67108864 bytes, but found 67108865 (offset 0)
          ai | 03000000 00000000 | A value runs past the end of its array (offset 4)
          a{yy} | 0a000000 00000000 0101 000000000000 0102 | Duplicate map key 1 (offset 16)
          y | 0102 | 1 byte is left after the value (offset 1)
          """)
  void badBytesSayWhatAndWhere(String signature, String hex, String message) {
    DecodeException failure =
        catchThrowableOfType(
            DecodeException.class, () -> MAPPER.read(bytes(hex), Signature.of(signature)));
    assertThat(failure.getMessage().replaceAll(" at (\\[0])+", "")).isEqualTo(message);
  }

  @ParameterizedTest
  @CsvSource({
    "(), a struct has no fields",
    "(i, it ends where a type is due",
    "i), no type starts with the code at index 1",
    "{sv}, no type starts with the code at index 0",
    "a{vs}, the key of a dict entry must be a basic type",
    "a{sss}, a dict entry must end after one key and one value",
    "m, no type starts with the code at index 0"
  })
  void badSignaturesSayWhy(String text, String why) {
    assertThatThrownBy(() -> Signature.of(text))
        .hasMessage('"' + text + "\" is not a valid signature: " + why);
  }

  @Test
  void signaturesReachTheirLimitsAndNoFurther() {
    assertThat(Signature.of("y".repeat(255)).types()).hasSize(255);
    assertThatThrownBy(() -> Signature.of("y".repeat(256)))
        .hasMessageEndingWith("it has 256 codes, and the most is 255");
    assertThat(Signature.of("a(".repeat(32) + "y" + ")".repeat(32)).isSingleType()).isTrue();
    assertThatThrownBy(() -> Signature.of("a".repeat(33) + "y"))
        .hasMessageEndingWith("it nests more than 32 arrays");
    assertThatThrownBy(() -> Signature.of("(".repeat(33) + "y" + ")".repeat(33)))
        .hasMessageEndingWith("it nests more than 32 structs");
  }

  @Test
  void variantsCountTowardsTheDepthOf64() {
    String deepest = "017600".repeat(63) + "017900 07";
    Variant value = MAPPER.read(bytes(deepest), Variant.class);
    assertThat(MAPPER.write(value)).isEqualTo(bytes(deepest));
    assertRefused(
        "017600" + deepest,
        Variant.class,
        "Nesting is deeper than the 64 levels that D-Bus allows at Variant (offset 195)");
    assertNotWritten(
        Variant.of("v", value),
        "Nesting is deeper than the 64 levels that D-Bus allows; does the value contain itself? at Variant");
  }

  @Test
  void arraysReach64MibAndNoFurther() {
    assertThat(MAPPER.read(MAPPER.write(new byte[1 << 26]), byte[].class).length)
        .isEqualTo(1 << 26);
    assertNotWritten(
        new byte[(1 << 26) + 1], "An array has at most 67108864 bytes, but found 67108865");
    assertNotWritten(
        new byte[][] {new byte[1 << 26]},
        "An array has at most 67108864 bytes, but found 67108868");
  }

  @ParameterizedTest
  @ValueSource(ints = {0xfffe, 0xffff, 0xfdd0, 0x10ffff})
  void noncharactersAreRefusedOnlyOnRequest(int codePoint) {
    String text = Character.toString(codePoint);
    byte[] bytes = MAPPER.write(text);
    assertThat(MAPPER.read(bytes, String.class)).isEqualTo(text);
    DBusMapper old =
        DBusMapper.builder().generatedCode(Generation.ON).refuseNoncharacters(true).build();
    String reason =
        "The string has the noncharacter U+%04X (refuseNoncharacters)".formatted(codePoint);
    assertThatThrownBy(() -> old.write(text)).hasMessage(reason);
    assertThatThrownBy(() -> old.read(bytes, String.class)).hasMessage(reason + " (offset 0)");
  }

  @Test
  void valuesThatDoNotSuitTheirSignatureAreNotWritten() {
    assertNotWritten("a\0", "The string has a NUL at index 1");
    assertThatThrownBy(() -> Variant.of("au", List.of(1, -1)))
        .hasMessage("-1 does not fit in uint at [1]");
    assertThatThrownBy(() -> Variant.of("(is)", List.of(1, 2)))
        .hasMessage("Expected a value of \"s\" but found Integer at [1]");
    assertThatThrownBy(() -> Variant.of("(is)", List.of(1)))
        .hasMessage("Expected one value for each type of \"is\" but found 1");
    assertThatThrownBy(() -> Variant.of("a{xs}", Map.of(1, "", 1L, "")))
        .hasMessage("Duplicate map key at [1]");
    assertThatThrownBy(() -> Variant.of("o", "a")).hasMessage("\"a\" is not a valid object path");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 13})
  void paddingFollowsTheStartingOffsetEvenForAnEmptyArray(int offset) {
    DBusCodec<long[]> codec = MAPPER.codec(long[].class);
    DBusWriter writer = MAPPER.newWriter().startOffset(offset);
    codec.write(writer, new long[0]);
    int afterLength = (offset + 3) / 4 * 4 + 4;
    assertThat(writer.toByteArray()).isEqualTo(new byte[(afterLength + 7) / 8 * 8 - offset]);
    DBusReader reader = DBusReader.of(new byte[99], 3, writer.size()).startOffset(offset);
    assertThat(codec.read(reader)).isEmpty();
    assertThat(reader.hasNext()).isFalse();
  }

  @Test
  void containersMustBeEndedInTurn() {
    assertThatThrownBy(() -> new DBusWriter().beginStruct().endArray())
        .hasMessage("Cannot end an array: a struct is open");
    assertThatThrownBy(() -> new DBusWriter().beginMap().toByteArray())
        .hasMessage("The bytes are not complete: an array is open");
    DBusReader reader = DBusReader.of(bytes("01000000 07"));
    reader.beginArray(Signature.of("y"));
    assertThatThrownBy(reader::endArray)
        .hasMessage("Expected the end of the array but found more elements (offset 4)");
  }
}
