package dev.amqpmapper.checks.allformats;

import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.Mapper;
import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.checks.allformats.Model.Card;
import dev.amqpmapper.checks.allformats.Model.Cash;
import dev.amqpmapper.checks.allformats.Model.Color;
import dev.amqpmapper.checks.allformats.Model.Payment;
import dev.amqpmapper.checks.allformats.Model.Plain;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Decimal64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** One class goes over all four wires, and its annotations mean the same on each. */
class SameClassesTest {

  @AmqpComposite(descriptor = "ex:item", code = 7)
  record Annotated(
      @AmqpField(mandatory = true, type = AmqpType.SYMBOL) String name,
      @AmqpField(name = "n", type = AmqpType.UINT) long count) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          AMQP | c11604 a104'name' a101'a' a105'sizes' c003015401 | 005307 c00602 a301'a' 5202
          MESSAGE_PACK | 82 a4'name' a1'a' a5'sizes' 9101 | 92 a1'a' 02
          AMP | 0004'name' 0001'a' 0005'sizes' 0003 0001'1' 0000 | 0001'n' 0001'2' 0004'name' 0001'a' 0000
          DBUS | 01000000'a'00 0000 04000000 01000000 | 01000000'a'00 0000 02000000
          """)
  void aRecordAnnotatedOrNotHasTheseBytes(Wire wire, String plain, String annotated) {
    Mapper mapper = wire.mapper();
    assertThat(hex(mapper.write(new Plain("a", List.of(1))))).isEqualTo(hex(bytes(plain)));
    assertThat(mapper.read(bytes(plain), Plain.class)).isEqualTo(new Plain("a", List.of(1)));
    assertThat(hex(mapper.write(new Annotated("a", 2)))).isEqualTo(hex(bytes(annotated)));
    assertThat(mapper.read(bytes(annotated), Annotated.class)).isEqualTo(new Annotated("a", 2));
  }

  @ParameterizedTest
  @EnumSource
  void badValuesGiveTheSameErrors(Wire wire) {
    record Tagged(@AmqpField(multiple = true, mandatory = true) List<String> tags) {}
    record Bill(List<Payment> payments) {}
    Mapper mapper = wire.mapper(Limits.defaults(), Card.class);
    Map.of(
            new Annotated(null, 1), "Mandatory field has no value at Annotated.name",
            new Annotated("a", -1), "-1 does not fit in uint at Annotated.count",
            new Plain("\ud800", List.of()),
                "String has a lone surrogate, U+D800, at index 0 at Plain.name",
            new Tagged(List.of()), "Mandatory field has no value at Tagged.tags",
            new Bill(List.of(new Cash(1))),
                "Cash is not a known subtype of Payment; register it, or list it in @AmqpSubtypes at Bill.payments[0]")
        .forEach(
            (value, message) ->
                assertThatThrownBy(() -> mapper.write(value))
                    .isInstanceOf(EncodeException.class)
                    .hasMessage(message));
  }

  @ParameterizedTest
  @EnumSource
  void badInputGivesTheSameErrors(Wire wire) {
    record Sent(
        @AmqpField(type = AmqpType.UINT) long n, @AmqpField(type = AmqpType.SYMBOL) String c) {}
    record Wanted(@AmqpField(type = AmqpType.UINT) int n, Color c) {}
    Mapper mapper = wire.mapper();
    assertThatThrownBy(() -> mapper.read(mapper.write(new Sent(1L << 31, "RED")), Wanted.class))
        .hasMessageContaining("2147483648 does not fit in a Java int at Wanted.n (offset ");
    assertThatThrownBy(() -> mapper.read(mapper.write(new Sent(1, "BLUE")), Wanted.class))
        .hasMessageStartingWith(
            "Expected one of \"RED\", \"GREEN\" but found \"BLUE\" at Wanted.c (offset ");
  }

  static final class Masked implements AmqpCodec<String> {
    @Override
    public void write(AmqpWriter writer, String value) {
      writer.writeString("***");
    }

    @Override
    public String read(AmqpReader reader) {
      return reader.readString();
    }
  }

  @AmqpRestricted
  record Loop(Loop inner) {}

  @AmqpRestricted(source = AmqpType.UBYTE)
  enum TooHigh {
    @AmqpChoice("256")
    A
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "AMQP")
  void whatOnlyAmqpCanDoAndMistakesAreModelErrors(Wire wire) {
    record Secret(@AmqpUsing(Masked.class) String pin) {}
    record Exotic(Decimal64 price) {}
    record Mismatched(@AmqpField(type = AmqpType.UINT) String text) {}
    Mapper mapper = wire.mapper();
    Map.of(
            Secret.class, "Secret.pin: the codec in its @AmqpUsing cannot write ",
            Exotic.class, "Exotic.price: Decimal64 has no form in ",
            Mismatched.class, "cannot hold uint. Change the Java type or the wire type",
            Loop.class, "Loop: it is a restriction of itself",
            TooHigh.class, "TooHigh.A: \"256\" is not a value of ubyte")
        .forEach(
            (type, message) ->
                assertThatThrownBy(() -> mapper.read(new byte[8], type))
                    .isInstanceOf(ModelException.class)
                    .hasMessageContaining(message));
  }

  record Measured(double value) {}

  record Rough(float value) {}

  @ParameterizedTest
  @EnumSource
  void aFloatStandsForADoubleAndBackWhereNothingIsLost(Wire wire) {
    Mapper mapper = wire.mapper();

    assertThat(mapper.read(mapper.write(new Rough(0.5f)), Measured.class))
        .isEqualTo(new Measured(0.5));
    assertThat(mapper.read(mapper.write(new Measured(0.5)), Rough.class))
        .isEqualTo(new Rough(0.5f));
    assertThatThrownBy(() -> mapper.read(mapper.write(new Measured(0.1)), Rough.class))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining("0.1")
        .hasMessageContaining("at Rough.value");
  }

  record Loose(Number n, CharSequence s) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          AMQP         | c10c04 a101'n' 5507 a101's' a101'x'
          MESSAGE_PACK | 82 a1'n' 07 a1's' a1'x'
          AMP          | 0001'n' 0001'7' 0001's' 0001'x' 0000
          DBUS         | 01'x'00 0000000000 0700000000000000 01's'00 00 01000000'x'00
          """)
  void aNumberAndACharSequenceGoByTheirValues(Wire wire, String expected) {
    Mapper mapper = wire.mapper();
    assertThat(hex(mapper.write(new Loose(7L, "x")))).isEqualTo(hex(bytes(expected)));
    Loose read = mapper.read(bytes(expected), Loose.class);
    assertThat(read.n().longValue()).isEqualTo(7);
    assertThat(read.s()).isEqualTo("x");
  }

  record Mixed(Object[] all) {}

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          AMQP         | c10e02 a103'all' c00602 5507 a101'x'
          MESSAGE_PACK | 81 a3'all' 92 07 a1'x'
          DBUS         | 16000000 01'x'00 00 0700000000000000 01's'00 00 01000000'x'00
          """)
  void anArrayOfObjectsMayMixTypes(Wire wire, String expected) {
    Mapper mapper = wire.mapper();
    assertThat(hex(mapper.write(new Mixed(new Object[] {7L, "x"}))))
        .isEqualTo(hex(bytes(expected)));
    assertThat(mapper.read(bytes(expected), Mixed.class).all()).containsExactly(7L, "x");
  }
}
