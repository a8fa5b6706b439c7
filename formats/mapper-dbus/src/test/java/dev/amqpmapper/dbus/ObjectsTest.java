package dev.amqpmapper.dbus;

import static dev.amqpmapper.dbus.Checks.BIG;
import static dev.amqpmapper.dbus.Checks.MAPPER;
import static dev.amqpmapper.dbus.Checks.assertBothWays;
import static dev.amqpmapper.dbus.Checks.assertNotMapped;
import static dev.amqpmapper.dbus.Checks.assertNotWritten;
import static dev.amqpmapper.dbus.Checks.assertRefused;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpUnknownFields;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.UnsignedLong;
import dev.amqpmapper.value.UnsignedShort;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ObjectsTest {
  @Test
  void bareBytesOfAGenericValueNeedItsTypeRef() {
    DBusMapper mapper = DBusMapper.builder().generatedCode(Generation.ON).build();
    assertThatThrownBy(() -> mapper.write(List.of(1, 2)))
        .isInstanceOf(ModelException.class)
        .hasMessage(
            "List: an object does not tell its type arguments, and bare D-Bus bytes do not either."
                + " Write it with the TypeRef that will read it");
    assertThat(mapper.writeBody(List.of(1, 2)).signature()).hasToString("av");
    assertThat(mapper.writeVariant(Map.of("a", 1)).signature()).hasToString("a{sv}");
  }

  @Test
  void aNullBodyOrVariantIsRefusedAsAnyNullIs() {
    assertThatThrownBy(() -> MAPPER.writeBody(null))
        .isInstanceOf(EncodeException.class)
        .hasMessage("D-Bus has no null");
    assertThatThrownBy(() -> MAPPER.writeVariant(null))
        .isInstanceOf(EncodeException.class)
        .hasMessage("D-Bus has no null");
  }

  record Point(int x, int y) {}

  sealed interface Expression {}

  record Literal(byte n) implements Expression {}

  record Sum(Expression left, Expression right) implements Expression {}

  @AmqpComposite(encoding = AmqpComposite.Encoding.MAP)
  record Options(Optional<Byte> a, Object b, @AmqpUnknownFields Map<Object, Object> rest) {}

  @Test
  void theManualsFirstExample() {
    DBusMapper mapper = DBusMapper.create();
    Signature signature = mapper.signature(Point.class); // (ii)
    byte[] bytes = mapper.write(new Point(1, 2));
    Point point = mapper.read(bytes, Point.class);
    List<Object> values = mapper.read(bytes, signature); // [[1, 2]]

    assertThat(signature).hasToString("(ii)");
    assertThat(bytes).isEqualTo(bytes("01000000 02000000"));
    assertThat(point).isEqualTo(new Point(1, 2));
    assertThat(values).isEqualTo(List.of(List.of(1, 2)));
  }

  @Test
  void allThirteenBasicTypes() {
    record Basics(
        byte y,
        boolean b,
        short n,
        UnsignedShort q,
        int i,
        @AmqpField(type = AmqpType.UINT) long u,
        long x,
        UnsignedLong t,
        double d,
        String s,
        ObjectPath o,
        Signature g,
        UnixFd h) {}
    var value =
        new Basics(
            (byte) -1,
            true,
            (short) -2,
            UnsignedShort.of(3),
            4,
            5,
            6,
            UnsignedLong.ofBits(-1),
            2.0,
            "é",
            ObjectPath.of("/"),
            Signature.of("i"),
            UnixFd.of(7));
    assertBothWays(
        value,
        "(ybnqiuxtdsogh)",
        "ff000000 01000000 feff 0300 04000000 05000000 00000000 0600000000000000 ffffffffffffffff"
            + "0000000000000040 02000000c3a900 00 010000002f00 016900 000000 07000000");
    assertThat(BIG.read(BIG.write(value), Basics.class)).isEqualTo(value);
    assertThat(BIG.write(value))
        .isEqualTo(
            DBusBody.of("ybnqiuxtdsogh", MAPPER.writeBody(value).values(), ByteOrder.BIG_ENDIAN)
                .toByteArray());
  }

  @Test
  void collectionsAreArraysAndMapsAreDicts() {
    record Shelf(List<Point> points, Map<Byte, Short> dict) {}
    assertBothWays(
        new Shelf(List.of(new Point(1, 2)), Map.of((byte) 3, (short) 4)),
        "(a(ii)a{yn})",
        "08000000 00000000 01000000 02000000 04000000 00000000 0300 0400");
    assertBothWays(new short[] {1, 2, 3}, "an", "06000000 0100 0200 0300");
  }

  @Test
  void instantsAreMicroseconds() {
    assertBothWays(Instant.ofEpochSecond(-1, 999_999_000), "x", "ffffffffffffffff");
    assertThat(MAPPER.write(MAPPER.read(bytes("0000000000000080"), Instant.class)))
        .isEqualTo(bytes("0000000000000080"));
    assertNotWritten(Instant.MAX, Instant.MAX + " does not fit in 64 bits of microseconds");
    record Log(Map<Instant, Byte> entries) {}
    var entries =
        new TreeMap<>(Map.of(Instant.EPOCH, (byte) 1, Instant.ofEpochSecond(0, 1), (byte) 2));
    assertNotWritten(
        new Log(entries), "Duplicate map key at Log.entries[1970-01-01T00:00:00.000000001Z]");
  }

  @Test
  void aSubtypeIsAVariantThatBindsBackByItsSignature() {
    assertBothWays(
        new Sum(new Literal((byte) 1), new Literal((byte) 2)),
        "(vv)",
        "03'(y)'00 000000 01 03'(y)'00 0000 02");
    assertRefused(
        "01'y'00 01",
        Expression.class,
        "Expected Expression (one of (y), (vv)) but found \"y\" at Expression (offset 0)");
  }

  @Test
  void aRegisteredStructInAVariantBindsBackToItsClass() {
    record Properties(Map<String, Object> all) {}
    DBusMapper mapper =
        DBusMapper.builder().generatedCode(Generation.ON).register(Point.class).build();

    Object strings = Variant.of("as", List.of("x"));
    var value =
        new Properties(
            Map.of(
                "p",
                new Point(1, 2),
                "l",
                List.of(new Point(3, 4), 5L),
                "m",
                Map.of("k", UnixFd.of(1)),
                "s",
                strings));
    assertThat(mapper.read(mapper.write(value), Properties.class)).isEqualTo(value);
    assertThat(MAPPER.read(mapper.write(value), Properties.class).all())
        .containsEntry("p", Variant.of("(ii)", List.of(1, 2)));
    assertNotWritten(
        new Properties(Map.of("m", Map.of(1, 2))),
        "A map of undeclared types needs strings as keys, but found 1; declare its type at Properties.all[\"m\"]");
  }

  @Test
  void aVariantIsMadeFromAClassAndBoundToOne() {
    DBusMapper mapper = DBusMapper.builder().generatedCode(Generation.ON).build();
    TypeRef<List<Point>> points = new TypeRef<>() {};
    Variant variant = mapper.writeVariant(List.of(new Point(1, 2)), points); // <a(ii) [[1, 2]]>
    List<Point> back = mapper.readVariant(variant, points);

    assertThat(variant).hasToString("<a(ii) [[1, 2]]>");
    assertThat(back).containsExactly(new Point(1, 2));
    assertThat(BIG.readVariant(BIG.writeVariant(new Point(1, 2)), Point.class))
        .isEqualTo(new Point(1, 2));
    assertThatThrownBy(() -> MAPPER.readVariant(variant, Point.class))
        .hasMessage("Expected Point, which is \"(ii)\", but found \"a(ii)\" (offset 0)");
  }

  @Test
  void aClassThatGoesByNameIsADictWithOptionalEntries() {
    assertBothWays(new Options(Optional.empty(), null, Map.of()), "a{sv}", "00000000 00000000");
    assertBothWays(
        new Options(Optional.of((byte) 1), (short) 2, Map.of("c", Variant.of("y", 3))),
        "a{sv}",
        "2a000000 00000000 01000000'a'00 01'y'00 01 000000000000 01000000'b'00 01'n'00 00 0200 00000000 01000000'c'00 01'y'00 03");
    assertRefused(
        "0c000000 00000000 01000000'a'00 01'g'00 00 00 00",
        Options.class,
        "Expected a variant of \"y\" but found \"g\" at Options.a (offset 14)");
  }

  @Test
  void nullIsAnErrorUnlessTheFieldSaysWhatItMeans() {
    record Named(String name) {}
    record Lenient(
        @AmqpField(defaultValue = "7") Byte n, @AmqpField(multiple = true) List<Byte> more) {}
    assertNotWritten(new Named(null), "D-Bus has no null at Named.name");
    assertThat(MAPPER.write(new Lenient(null, null))).isEqualTo(bytes("07000000 00000000"));
  }

  record Chain(List<Chain> next) {}

  sealed interface Twins {}

  record Left(int n) implements Twins {}

  record Right(int n) implements Twins {}

  record Four<T>(T a, T b, T c, T d) {}

  @Test
  void whatDBusCannotCarryIsAModelError() {
    record Empty() {}
    record Maybe(OptionalInt n) {}
    record Keyed(Map<Point, String> map) {}
    record Wide(Four<Four<Four<Four<Byte>>>> all) {}
    record Envelope(DBusMessage message) {}
    assertNotMapped(Empty.class, "Empty: D-Bus cannot carry a struct with no fields. Give it one");
    assertNotMapped(
        Maybe.class,
        "Maybe.n: D-Bus cannot carry an optional field in a struct. Annotate the class with @AmqpComposite(encoding = MAP), which makes it a dict");
    assertNotMapped(
        Keyed.class,
        "Map<Point, String>: D-Bus cannot carry Point as a key. Use a basic type, or a list of records (in field Keyed.map)");
    assertNotMapped(
        Chain.class,
        "Chain.next: Chain contains itself, so its D-Bus signature would never end. Hold it through a sealed interface or Object, which is a variant");
    assertNotMapped(
        Twins.class,
        "Right: it and Left are both \"(i)\" on the wire, so a Twins could be either. Give them different fields, or add a codec to the builder");
    assertNotMapped(
        Wide.class,
        "Four<Four<Four<Four<Byte>>>>: D-Bus does not allow its signature, as it has 426 codes, and the most is 255. Put a part of it in a variant (in field Wide.all)");
    assertNotMapped(
        Envelope.class,
        "Envelope.message: DBusMessage has no signature, and cannot be part of a value. Write and read it on its own");
    assertThatThrownBy(
            () ->
                DBusMapper.builder()
                    .generatedCode(Generation.ON)
                    .register(Left.class, Right.class)
                    .build())
        .hasMessage(
            "Right: it and Left are both \"(i)\" on the wire, so a variant could be either. Register only one of them");
  }

  record IntCodec(Signature signature) implements DBusCodec<Left> {
    @Override
    public void write(DBusWriter writer, Left value) {
      writer.writeInt(value.n());
    }

    @Override
    public Left read(DBusReader reader) {
      return new Left(reader.readInt());
    }
  }

  @Test
  void aCodecIsHeldToItsSignature() {
    record Pair(byte first, Left second) {}
    var value = new Pair((byte) 1, new Left(2));
    DBusMapper honest =
        DBusMapper.builder()
            .generatedCode(Generation.ON)
            .codecFactory(
                (type, context) ->
                    type == Left.class ? new IntCodec(context.codec(int.class).signature()) : null)
            .build();
    assertThat(honest.signature(Pair.class)).hasToString("(yi)");
    assertThat(honest.write(value)).isEqualTo(bytes("01000000 02000000"));
    assertThat(honest.read(bytes("01000000 02000000"), Pair.class)).isEqualTo(value);
    DBusMapper lying =
        DBusMapper.builder()
            .generatedCode(Generation.ON)
            .codec(Left.class, new IntCodec(Signature.of("x")))
            .build();
    assertThatThrownBy(() -> lying.write(value))
        .hasMessage("IntCodec must write exactly one whole value of \"x\" at Pair.second");
    assertThatThrownBy(() -> lying.read(new byte[16], Pair.class))
        .hasMessage(
            "IntCodec must read exactly one whole value of \"x\" at Pair.second (offset 1)");
  }
}
