package dev.amqpmapper.msgpack;

import static dev.amqpmapper.msgpack.Checks.MAPPER;
import static dev.amqpmapper.msgpack.Checks.assertBothWays;
import static dev.amqpmapper.msgpack.Checks.assertNotWritten;
import static dev.amqpmapper.msgpack.Checks.assertRefused;
import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpUnknownFields;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.testing.Trickle;
import dev.amqpmapper.value.Binary;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ObjectsTest {
  record Point(int x, int y) {}

  @AmqpComposite(code = 1)
  record Book(@AmqpField(mandatory = true) String title, Optional<String> isbn) {}

  sealed interface Expression {}

  record Literal(int n) implements Expression {}

  @AmqpComposite(descriptor = "sum")
  record Sum(Expression left, Expression right) implements Expression {}

  record Formula(Expression e) {}

  @Test
  void theManualsFirstExample() {
    MessagePackMapper mapper = MessagePackMapper.create();
    byte[] bytes = mapper.write(new Point(1, 2)); // 82 a1 78 01 a1 79 02
    Point point = mapper.read(bytes, Point.class);
    Object any = mapper.read(bytes); // {x=1, y=2}

    assertThat(hex(bytes)).isEqualTo("82a17801a17902");
    assertThat(point).isEqualTo(new Point(1, 2));
    assertThat(any).isEqualTo(Map.of("x", 1L, "y", 2L));
  }

  @Test
  void compositesAreArraysUnlessTheBuilderSaysOtherwise() {
    assertBothWays(new Book("t", Optional.empty()), "92 a1't' c0");
    assertBothWays(
        MessagePackMapper.builder()
            .generatedCode(Generation.ON)
            .objectEncoding(AmqpComposite.Encoding.MAP)
            .build(),
        new Book("t", Optional.of("i")),
        "82 a5'title'a1't' a4'isbn'a1'i'");
    assertBothWays(
        MessagePackMapper.builder()
            .generatedCode(Generation.ON)
            .objectEncoding(AmqpComposite.Encoding.LIST)
            .build(),
        new Point(1, 2),
        "92 01 02");
  }

  @Test
  void fieldsMayBeMissingExtraOrOutOfOrder() {
    assertThat(MAPPER.read(bytes("83 a1'y'02 07 9190 d901'x'01"), Point.class))
        .isEqualTo(new Point(1, 2));
    assertThat(MAPPER.read(bytes("80"), Point.class)).isEqualTo(new Point(0, 0));
    assertThat(MAPPER.read(bytes("91 a1't'"), Book.class))
        .isEqualTo(new Book("t", Optional.empty()));
    assertThat(MAPPER.read(bytes("93 a1't' c0 8101a0"), Book.class))
        .isEqualTo(new Book("t", Optional.empty()));
    assertRefused("82 a1'x'01 a1'x'02", Point.class, "Duplicate map key \"x\" at Point (offset 4)");
    assertRefused("90", Book.class, "Mandatory field has no value at Book.title (offset 1)");
    assertRefused(
        "81 a1'x' a0", Point.class, "Expected integer but found string at Point.x (offset 3)");
  }

  @Test
  void gapsAreNil() {
    @AmqpComposite
    record Sparse(@AmqpField(index = 2) int a) {}
    assertBothWays(new Sparse(1), "93 c0 c0 01");
  }

  @Test
  void unknownFieldsAreKeptOnRequest() {
    record Named(int a, @AmqpUnknownFields Map<Object, Object> rest) {}
    @AmqpComposite
    record Placed(int a, @AmqpUnknownFields List<Object> rest) {}
    assertBothWays(new Named(1, Map.of(7L, "z")), "82 a1'a'01 07a1'z'");
    assertBothWays(new Placed(1, Collections.nCopies(15, 2L)), "dc0010 01" + "02".repeat(15));
    assertNotWritten(new Named(1, Map.of("a", 2)), "Duplicate map key \"a\" at Named");
  }

  @Test
  void aSubtypeIsAMapWithOneEntry() {
    assertBothWays(
        new Formula(new Sum(new Literal(1), null)),
        "81 a1'e' 81 a3'sum' 92 81 a7'Literal' 81a1'n'01 c0");
    String expected = "Expected Expression (one of Literal, sum) but found ";
    assertRefused(
        "81 a4'File' 80", Expression.class, expected + "\"File\" at Expression (offset 0)");
    assertRefused("80", Expression.class, expected + "no entry at Expression (offset 0)");
    assertRefused(
        "81 a7'Literal' c0",
        Expression.class,
        expected + "\"Literal\" with no value at Expression (offset 0)");
    assertRefused(
        "82 a3'sum'90 0000",
        Expression.class,
        expected + "more than one entry at Expression (offset 0)");
  }

  @Test
  void aRegisteredExtensionServesUntypedReadsToo() {
    MessagePackMapper mapper =
        MessagePackMapper.builder()
            .extension(7, BitSet.class, BitSet::toByteArray, BitSet::valueOf)
            .build();

    BitSet bits = BitSet.valueOf(new long[] {5});
    assertBothWays(mapper, bits, "d40705");
    assertThat(mapper.read(bytes("92 d40705 d40805")))
        .isEqualTo(List.of(bits, Extension.of(8, Binary.of((byte) 5))));
    assertThat(mapper.write(List.of(bits))).isEqualTo(bytes("91d40705"));
    assertThatThrownBy(() -> mapper.read(bytes("d40805"), BitSet.class))
        .hasMessage("Expected extension 7 but found extension 8 (offset 0)");
    assertThatThrownBy(
            () ->
                MessagePackMapper.builder()
                    .generatedCode(Generation.ON)
                    .extension(-1, BitSet.class, BitSet::toByteArray, BitSet::valueOf))
        .hasMessage("An application's extension type is from 0 to 127, but found -1");
  }

  static final class TwoValues implements MessagePackCodec<Point> {
    @Override
    public void write(MessagePackWriter writer, Point value) {
      writer.writeInt(value.x()).writeInt(value.y());
    }

    @Override
    public Point read(MessagePackReader reader) {
      return new Point(reader.readInt(), reader.readInt());
    }
  }

  @Test
  void aCodecIsHeldToOneValue() {
    MessagePackMapper mapper =
        MessagePackMapper.builder()
            .generatedCode(Generation.ON)
            .codec(Point.class, new TwoValues())
            .build();
    assertThatThrownBy(() -> mapper.write(new Point(1, 2)))
        .hasMessage("TwoValues must write exactly one whole value at Point");
    assertThatThrownBy(() -> mapper.read(bytes("0102"), Point.class))
        .hasMessage("TwoValues must read exactly one whole value at Point (offset 0)");
    assertThatThrownBy(() -> mapper.read(bytes("920102"), Point[].class))
        .hasMessage("TwoValues must read exactly one whole value at Point[][0] (offset 1)");
  }

  @Test
  void aFactoryCanWrapTheUsualCodec() {
    MessagePackCodec.Factory boxing =
        (type, context) -> {
          if (type != Point.class) {
            return null;
          }
          MessagePackCodec<Object> usual = context.next();
          MessagePackCodec<Object> version = context.codec(Integer.class);
          return new MessagePackCodec<Object>() {
            @Override
            public void write(MessagePackWriter writer, Object value) {
              version.write(writer.beginArray(), 9);
              usual.write(writer, value);
              writer.endArray();
            }

            @Override
            public Object read(MessagePackReader reader) {
              reader.beginArray();
              version.read(reader);
              Object value = usual.read(reader);
              reader.endArray();
              return value;
            }
          };
        };
    assertBothWays(
        MessagePackMapper.builder().generatedCode(Generation.ON).codecFactory(boxing).build(),
        new Point(1, 2),
        "92 09 82a17801a17902");
  }

  @Test
  void theMappersCodecsWorkOnAWriterAndReaderOfYourOwn() {
    MessagePackWriter writer = MAPPER.newWriter().writeBoolean(true);
    MAPPER.codec(Point.class).write(writer, new Point(1, 2));
    MessagePackReader reader = MAPPER.newReader(new Trickle(writer.toByteArray()));
    assertThat(reader.readBoolean()).isTrue();
    assertThat(MAPPER.codec(Point.class).read(reader)).isEqualTo(new Point(1, 2));
    assertThat(reader.hasNext()).isFalse();
  }
}
