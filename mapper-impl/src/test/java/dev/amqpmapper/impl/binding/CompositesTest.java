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

import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.impl.Checks;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.UnsignedInt;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CompositesTest {
  @AmqpComposite(descriptor = "example:point", code = 1)
  record Point(int x, Integer y) {}

  @AmqpComposite(descriptor = "example:named", encoding = AmqpComposite.Encoding.MAP)
  record Named(@AmqpField(name = "the-x", mandatory = true) Integer x, String y) {}

  @AmqpComposite(encoding = AmqpComposite.Encoding.MAP)
  record BareMap(int x) {}

  record Plain(String name, int age) {}

  @AmqpComposite(code = 0x8000_0000_0000_0001L)
  record Empty() {}

  @AmqpComposite(code = 0)
  record Zero() {}

  @AmqpComposite
  record Indexed(@AmqpField(index = 2) String last, @AmqpField(index = 0) String first) {}

  @AmqpComposite(code = 2)
  record Line(@AmqpField(mandatory = true) Point from, List<Point> via) {}

  enum Mode {
    @AmqpChoice(value = "f", name = "fast")
    FAST,
    SLOW
  }

  @AmqpComposite
  record Defaults(
      @AmqpField(defaultValue = "4", type = AmqpType.UBYTE) int priority,
      @AmqpField(defaultValue = "true") boolean durable,
      @AmqpField(defaultValue = "") String text,
      @AmqpField(defaultValue = "fast") Mode mode,
      @AmqpField(defaultValue = "0xffffffff") UnsignedInt limit,
      @AmqpField(defaultValue = {"a", "b"}) List<String> tags,
      @AmqpField(defaultValue = "PT1S") Optional<Duration> pause) {}

  @Test
  void aDescribedListGoesByPosition() {
    assertWire(new Point(1, 2), "00 5301" + list("5401", "5402"));
    assertWire(new Point(1, null), "00 5301" + list("5401"));
  }

  @Test
  void everyFormOfDescriptorAndListIsRead() {
    var point = new Point(1, null);
    assertReads(Checks.STRICT, "00" + sym("example:point") + list("5401"), point);
    assertReads(Checks.STRICT, "00 b3 0000000d 'example:point'" + list("5401"), point);
    assertReads(Checks.STRICT, "00 80 0000000000000001 d0 00000006 00000001 5401", point);
    assertReads(Checks.STRICT, "00 5301 45", new Point(0, null));
  }

  @Test
  void aStringDescriptorAndAnArrayOfFieldsAreReadUnlessStrict() {
    String input = "00" + str("example:point") + array("54", "01", "02");
    assertReads(input, new Point(1, 2));
    assertUnreadable(
        Checks.STRICT,
        input,
        Point.class,
        "Expected example:point (0x1) but found descriptor \"example:point\" at Point (offset 0)");
  }

  @Test
  void anotherDescriptorIsRefused() {
    assertUnreadable(
        "00 5302 45",
        Point.class,
        "Expected example:point (0x1) but found descriptor 0x2 at Point (offset 0)");
    assertUnreadable(
        "45", Point.class, "Expected example:point (0x1) but found list at Point (offset 0)");
  }

  @Test
  void aDescribedMapHasSymbolKeys() {
    assertWire(
        new Named(1, null),
        "00" + sym("example:named") + map(sym("the-x"), "5401", sym("y"), "40"));
  }

  @Test
  void bareMapsAndClassesWithNoAnnotationHaveStringKeys() {
    assertWire(new BareMap(1), map(str("x"), "5401"));
    assertWire(new Plain("n", 3), map(str("name"), str("n"), str("age"), "5403"));
  }

  @Test
  void keysComeInAnyOrderAndUnknownOnesAreSkipped() {
    assertReads(
        map("5407", list("41"), str("age"), "5403", sym("name"), str("n")), new Plain("n", 3));
    assertReads(
        map(str("name"), str("n"), str("age"), "5403", str("more"), "40"), new Plain("n", 3));
    assertReads(map(), new Plain(null, 0));
  }

  @Test
  void aRepeatedKeyIsRefusedWhereverItStands() {
    assertUnreadable(
        map(str("name"), "40", str("name"), "40"),
        Plain.class,
        "Duplicate map key \"name\" at Plain (offset 10)");
    assertUnreadable(
        map(str("age"), "40", sym("age"), "40"),
        Plain.class,
        "Duplicate map key age at Plain (offset 9)");
    assertUnreadable(
        map("41", "40", "41", "40"), Plain.class, "Duplicate map key true at Plain (offset 5)");
  }

  @Test
  void strictRefusesAKeyOfTheOtherTextType() {
    assertUnreadable(
        Checks.STRICT,
        map(sym("x"), "5401"),
        BareMap.class,
        "Expected a string key but found symbol at BareMap (offset 3)");
  }

  @Test
  void aCompositeMayHaveNoFieldsAndAnyCode() {
    assertWire(new Empty(), "00 80 8000000000000001 45");
    assertWire(new Zero(), "00 44 45");
  }

  @Test
  void indexesPinPositionsAndGapsAreNull() {
    assertWire(new Indexed("z", "a"), list(str("a"), "40", str("z")));
    assertWire(new Indexed(null, "a"), list(str("a")));
    assertReads(list(str("a"), list("41"), str("z")), new Indexed("z", "a"));
  }

  @Test
  void aMandatoryFieldMustHaveAValue() {
    assertUnwritable(new Line(null, null), "Mandatory field has no value at Line.from");
    assertUnreadable(
        "00 5302" + list("40"), Line.class, "Mandatory field has no value at Line.from (offset 6)");
    assertUnreadable(
        "00 5302 45", Line.class, "Mandatory field has no value at Line.from (offset 4)");
    assertUnreadable(
        "00" + sym("example:named") + map(),
        Named.class,
        "Mandatory field has no value at Named.x (offset 19)");
  }

  @Test
  void nullAndAbsentTakeTheDefault() {
    var defaults =
        new Defaults(
            4,
            true,
            "",
            Mode.FAST,
            UnsignedInt.of(0xffff_ffffL),
            List.of("a", "b"),
            Optional.of(Duration.ofSeconds(1)));
    assertReads("45", defaults);
    assertReads(list("40", "40", "40", "40", "40", "40", "40"), defaults);
  }

  @Test
  void aMutableDefaultIsNotShared() {
    Checks.MAPPER.read(bytes("45"), Defaults.class).tags().clear();
    assertThat(Checks.MAPPER.read(bytes("45"), Defaults.class).tags()).containsExactly("a", "b");
  }

  @Test
  void anErrorHasThePathAndOffset() {
    String point = "00 5301" + list("5401");
    assertUnreadable(
        "00 5302" + list(point, list(point, "00 5301" + list("5401", str("2")))),
        Line.class,
        "Expected int but found string at Line.via[1].y (offset 33)");
  }
}
