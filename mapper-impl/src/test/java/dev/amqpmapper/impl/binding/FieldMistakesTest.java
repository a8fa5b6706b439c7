package dev.amqpmapper.impl.binding;

import static dev.amqpmapper.impl.Checks.assertMistake;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpIgnore;
import dev.amqpmapper.annotation.AmqpUnknownFields;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.value.AmqpType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;

class FieldMistakesTest {
  @Test
  void multipleOnAScalar() {
    record Bad(@AmqpField(multiple = true) int count) {}
    assertMistake(
        Bad.class,
        "Bad.count: multiple needs a collection or array, not int. Make it a List<Integer>, or remove multiple");
  }

  @Test
  void aWireTypeThatTheJavaTypeCannotHold() {
    record Narrow(@AmqpField(type = AmqpType.LONG) int count) {}
    record Other(@AmqpField(type = AmqpType.UINT) List<String> names) {}
    assertMistake(
        Narrow.class,
        "Narrow.count: int cannot hold AMQP long. Change the Java type or the wire type");
    assertMistake(
        Other.class,
        "Other.names: String cannot hold AMQP uint. Change the Java type or the wire type");
  }

  @Test
  void aDefaultThatDoesNotParse() {
    record Bad(@AmqpField(defaultValue = "many") int count) {}
    record Large(@AmqpField(defaultValue = "128") byte count) {}
    record Tiny(@AmqpField(defaultValue = "1e-999") double x) {}
    assertMistake(
        Tiny.class,
        "Tiny.x: the default \"1e-999\" is not a value of double. Correct or remove defaultValue");
    assertMistake(
        Bad.class,
        "Bad.count: the default \"many\" is not a value of int. Correct or remove defaultValue");
    assertMistake(
        Large.class,
        "Large.count: the default \"128\" is not a value of byte. Correct or remove defaultValue");
  }

  @Test
  void aDefaultThatTheWireTypeCannotHold() {
    record Bad(@AmqpField(defaultValue = "256", type = AmqpType.UBYTE) int count) {}
    assertMistake(
        Bad.class,
        "Bad.count: the default cannot be written: 256 does not fit in ubyte. Correct or remove defaultValue");
  }

  @Test
  void aDefaultOnAMandatoryField() {
    record Bad(@AmqpField(defaultValue = "1", mandatory = true) int count) {}
    assertMistake(
        Bad.class,
        "Bad.count: a mandatory field never takes its default. Remove mandatory or defaultValue");
  }

  @Test
  void clashingIndexes() {
    record Same(@AmqpField(index = 0) int a, @AmqpField(index = 0) int b) {}
    record Partial(@AmqpField(index = 0) int a, int b) {}
    record Negative(@AmqpField(index = -2) int a) {}
    assertMistake(
        Same.class, "Same.b: index 0 is also that of Same.a. Give each field its own index");
    assertMistake(
        Partial.class,
        "Partial.b: it has no index, but Partial.a has one. Give an index to every field or to none");
    assertMistake(Negative.class, "Negative.a: index -2 is out of range. Use 0 to 799");
  }

  @Test
  void clashingNames() {
    record Bad(int a, @AmqpField(name = "a") int b) {}
    assertMistake(
        Bad.class,
        "Bad.b: the name \"a\" is also that of Bad.a. Rename one with @AmqpField(name = ...)");
  }

  @Test
  void aSymbolKeyThatIsNotAscii() {
    @AmqpComposite(code = 1, encoding = AmqpComposite.Encoding.MAP)
    record Bad(@AmqpField(name = "größe") int size) {}
    assertMistake(
        Bad.class,
        "Bad.size: the key of a described map is a symbol, which must be ASCII. Give it an ASCII name with @AmqpField(name = ...)");
  }

  @Test
  void aJdkClassWithNoCodec() {
    record Bad(List<Thread> workers) {}
    assertMistake(
        Bad.class,
        "Bad.workers: java.lang.Thread has no codec. Add one to the builder, or use another type");
  }

  @Test
  void aFieldThatIsBothMappedAndIgnored() {
    record Bad(@AmqpField @AmqpIgnore int a) {}
    assertMistake(
        Bad.class, "Bad.a: it has @AmqpField but is transient or ignored. Remove one of the two");
  }

  @Test
  void unknownFieldsOfTheWrongType() {
    @AmqpComposite
    record Bad(@AmqpUnknownFields Map<Object, Object> rest) {}
    assertMistake(
        Bad.class,
        "Bad.rest: Map<Object, Object> cannot keep the unknown fields of a list. Make it a List<Object>");
  }

  @Test
  void anArchetypeThatTheTypeDoesNotProvide() {
    record Part() {}
    record Bad(@AmqpField(requires = "frame") Part part) {}
    assertMistake(
        Bad.class,
        "Bad.part: Part does not provide frame. Add that to its provides, or remove requires from the field");
  }

  @Test
  void aCodecOfAnotherType() {
    record Bad(@AmqpUsing(CustomCodecsTest.MoneyCodec.class) String text) {}
    assertMistake(
        Bad.class,
        "Bad.text: MoneyCodec is a codec of Money, not of String. Name another in @AmqpUsing");
  }

  @Test
  void aSortedSetOfWhatHasNoOrder() {
    record Part() {}
    record Bad(SortedSet<Part> parts) {}
    assertMistake(
        Bad.class,
        "Bad.parts: SortedSet<Part> needs an order, but Part is not Comparable. Implement Comparable, or use an unsorted collection");
  }

  @Test
  void anOptionalOfAnOptional() {
    record Bad(Optional<Optional<String>> text) {}
    assertMistake(
        Bad.class,
        "Bad.text: Optional<Optional<String>> has two levels, and one null cannot stand for both. Use one Optional");
  }

  @Test
  void registeringFindsTheMistakeAtOnce() {
    record Bad(@AmqpField(multiple = true) String name) {}
    assertThatThrownBy(
            () -> AmqpMapper.builder().generatedCode(Generation.ON).register(Bad.class).build())
        .isInstanceOf(ModelException.class)
        .hasMessage(
            "Bad.name: multiple needs a collection or array, not String. Make it a List<String>, or remove multiple");
  }
}
