package dev.amqpmapper.stream;

import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Described;
import dev.amqpmapper.value.UnsignedByte;
import dev.amqpmapper.value.UnsignedLong;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AmqpWriterTest {
  private static void assertWrites(UnaryOperator<AmqpWriter> calls, String expected) {
    assertThat(hex(calls.apply(new AmqpWriter()).toByteArray())).isEqualTo(hex(bytes(expected)));
  }

  private static void assertRefuses(
      UnaryOperator<AmqpWriter> calls, Class<?> type, String message) {
    assertThatThrownBy(() -> assertThat(calls.apply(new AmqpWriter()).toByteArray()).isNull())
        .isInstanceOf(type)
        .hasMessage(message);
  }

  private static String text(int length) {
    return "'" + "x".repeat(length) + "'";
  }

  @Test
  void integersTakeTheirShortestForm() {
    assertWrites(w -> w.writeUint(0).writeUint(255).writeUint(256), "43 52ff 7000000100");
    assertWrites(w -> w.writeUlong(0).writeUlong(255).writeUlong(-1), "44 53ff 80ffffffffffffffff");
    assertWrites(w -> w.writeInt(-128).writeInt(127).writeInt(128), "5480 547f 7100000080");
    assertWrites(w -> w.writeLong(-128).writeLong(-129), "5580 81ffffffffffffff7f");
    assertWrites(
        w -> w.writeUbyte(255).writeUshort(1).writeByte((byte) -1).writeShort((short) 1),
        "50ff 600001 51ff 610001");
  }

  @Test
  void aNanKeepsItsBits() {
    assertWrites(
        w ->
            w.writeFloat(Float.intBitsToFloat(0x7fc00001))
                .writeDouble(Double.longBitsToDouble(0xfff8000000000002L)),
        "72 7fc00001 82 fff8000000000002");
  }

  @Test
  void sizesWidenAfter255Bytes() {
    assertWrites(w -> w.writeString("x".repeat(255)), "a1 ff" + text(255));
    assertWrites(w -> w.writeString("x".repeat(254) + "é"), "b1 00000100" + text(254) + "c3a9");
    assertWrites(w -> w.writeSymbol("x".repeat(256)), "b3 00000100" + text(256));
    assertWrites(
        w -> w.beginList().writeString("x".repeat(252)).endList(), "c0 ff 01 a1 fc" + text(252));
    assertWrites(
        w -> w.beginList().writeString("x".repeat(253)).endList(),
        "d0 00000103 00000001 a1 fd" + text(253));
  }

  @Test
  void aLargeValueWidensAllThatEncloseItAndNothingElse() {
    assertWrites(
        w ->
            w.beginMap()
                .beginList()
                .writeNull()
                .endList()
                .beginComposite(Descriptor.of(1))
                .writeString("x".repeat(300))
                .endComposite()
                .endMap(),
        "d1 00000145 00000002 c0 02 01 40 00 5301 d0 00000135 00000001 b1 0000012c" + text(300));
  }

  @Test
  void emptyContainersAreShortest() {
    assertWrites(
        w ->
            w.beginList()
                .endList()
                .beginMap()
                .endMap()
                .beginArray(AmqpType.UUID)
                .endArray()
                .beginArray()
                .endArray(),
        "45 c10100 e0020098 e0020040");
  }

  @Test
  void elementsTakeTheirFullWidth() {
    assertWrites(w -> w.beginArray().writeBoolean(true).endArray(), "e0 03 01 56 01");
    assertWrites(w -> w.beginArray().writeUint(0).endArray(), "e0 06 01 70 00000000");
    assertWrites(w -> w.beginArray().writeUlong(1).endArray(), "e0 0a 01 80 0000000000000001");
    assertWrites(
        w -> w.beginArray().beginList().endList().endArray(), "e0 0a 01 d0 00000004 00000000");
    assertWrites(
        w -> w.beginArray().beginMap().endMap().endArray(), "e0 0a 01 d1 00000004 00000000");
    assertWrites(w -> w.beginArray().writeNull().writeNull().endArray(), "e0 02 02 40");
  }

  @Test
  void textElementsStayShortUnlessOneIsLong() {
    assertWrites(
        w -> w.beginArray().writeSymbol("a").writeSymbol("").endArray(), "e0 05 02 a3 01'a' 00");
    assertWrites(
        w ->
            w.beginArray()
                .writeString("a")
                .writeString("x".repeat(256))
                .writeString("b")
                .endArray(),
        "f0 00000113 00000003 b1 00000001 'a' 00000100" + text(256) + "00000001 'b'");
  }

  @Test
  void describedElementsShareOneConstructor() {
    String expected = "e0 0a 02 00 5301 00 5302 50 07 08";
    assertWrites(
        w ->
            w.beginArray(AmqpType.UBYTE, List.of(UnsignedLong.of(1), UnsignedLong.of(2)))
                .writeUbyte(7)
                .writeUbyte(8)
                .endArray(),
        expected);
    assertWrites(
        w -> w.beginArray().writeValue(stacked(7)).writeValue(stacked(8)).endArray(), expected);
  }

  private static Described stacked(int value) {
    return Described.of(
        UnsignedLong.of(1), Described.of(UnsignedLong.of(2), UnsignedByte.of(value)));
  }

  @Test
  void onlyNullsAtTheEndAreDropped() {
    assertWrites(
        w ->
            w.beginList()
                .writeNull()
                .writeUbyte(0x40)
                .writeNull()
                .writeNull()
                .dropTrailingNulls()
                .endList(),
        "c0 04 02 40 5040");
    assertWrites(
        w ->
            w.beginList()
                .beginDescribedBy(null)
                .writeNull()
                .endDescribed()
                .dropTrailingNulls()
                .endList(),
        "c0 04 01 00 40 40");
    assertWrites(
        w ->
            w.beginList()
                .writeNull()
                .beginList()
                .writeNull()
                .dropTrailingNulls()
                .endList()
                .endList(),
        "c0 03 02 40 45");
  }

  @Test
  void droppingNullsOutsideAListIsRefused() {
    assertRefuses(
        w -> w.beginMap().writeInt(1).writeNull().dropTrailingNulls(),
        IllegalStateException.class,
        "Cannot drop trailing nulls: a map is open");
  }

  @Test
  void whatCannotBeWrittenExactlyIsRefused() {
    assertRefuses(w -> w.writeUbyte(256), EncodeException.class, "256 does not fit in ubyte");
    assertRefuses(w -> w.writeUint(-1), EncodeException.class, "-1 does not fit in uint");
    assertRefuses(
        w -> w.writeChar(0x110000), EncodeException.class, "U+110000 is not a Unicode character");
    assertRefuses(
        w -> w.writeString("?\udc00"),
        EncodeException.class,
        "String has a lone surrogate, U+DC00, at index 1");
    assertRefuses(
        w -> w.writeString("x".repeat(500) + "\ud83d"),
        EncodeException.class,
        "String has a lone surrogate, U+D83D, at index 500");
    assertRefuses(
        w -> w.writeSymbol("é"), EncodeException.class, "A symbol must be ASCII, but found \"é\"");
    assertRefuses(
        w -> w.writeValue(new int[0]),
        EncodeException.class,
        "int[] is not an AMQP value; write it with an AmqpMapper");
  }

  @Test
  void anArrayRefusesAnElementOfAnotherKind() {
    assertRefuses(
        w -> w.beginArray().writeInt(1).writeLong(1),
        EncodeException.class,
        "An array of int cannot hold long");
    assertRefuses(
        w -> w.beginArray().writeValue(stacked(1)).writeUbyte(1),
        EncodeException.class,
        "The elements of an array must all have the same descriptor");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20})
  void aMapRefusesARepeatedKey(int entries) {
    var writer = new AmqpWriter().beginMap();
    IntStream.range(0, entries).forEach(i -> writer.writeInt(i).writeNull());
    assertRefuses(
        w -> writer.writeInt(0).writeNull().endMap(), EncodeException.class, "Duplicate map key 0");
  }

  @Test
  void callsInAnImpossibleOrderAreRefused() {
    assertRefuses(
        AmqpWriter::endList, IllegalStateException.class, "Cannot end a list: nothing is open");
    assertRefuses(
        w -> w.beginList().endMap(),
        IllegalStateException.class,
        "Cannot end a map: a list is open");
    assertRefuses(
        w -> w.beginMap().writeNull().endMap(),
        IllegalStateException.class,
        "Cannot end a map: its last key has no value");
    assertRefuses(
        w -> w.beginDescribedBy(1).endDescribed(),
        IllegalStateException.class,
        "Cannot end a described value: it has 0 values, not one");
    assertRefuses(
        AmqpWriter::beginArray,
        IllegalStateException.class,
        "The bytes are not complete: an array is open");
  }

  @Test
  void theSizeLimitIsForEachTopLevelValue() {
    var writer = new AmqpWriter(Limits.defaults().withMaxSize(5));
    IntStream.range(0, 100).forEach(i -> writer.beginList().writeInt(i).endList());
    assertThat(writer.size()).isEqualTo(500);
    assertRefuses(
        w -> writer.beginList().writeShort((short) 1).endList(),
        EncodeException.class,
        "The value is larger than 5 bytes (Limits.maxSize)");
  }

  @Test
  void aResetWriterStartsAfreshAndLetsALargeBufferGo() {
    var writer = new AmqpWriter().beginList().beginArray().writeBinary(new byte[1 << 20]);
    assertThat(writer.reset(2 << 20).out.bytes.length).isGreaterThan(1 << 20);
    assertThat(writer.reset().writeInt(1).toByteArray()).isEqualTo(bytes("5401"));
    assertThat(writer.out.bytes.length).isLessThan(1024);
  }
}
