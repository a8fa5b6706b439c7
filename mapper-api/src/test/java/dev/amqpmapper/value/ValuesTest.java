package dev.amqpmapper.value;

import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.stream.AmqpReader;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ValuesTest {
  @Test
  void unsignedValuesKeepToTheirRange() {
    assertThatThrownBy(() -> UnsignedByte.of(256))
        .hasMessage("256 is outside the range of ubyte, 0 to 255");
    assertThatThrownBy(() -> UnsignedShort.of(-1))
        .hasMessage("-1 is outside the range of ushort, 0 to 65535");
    assertThatThrownBy(() -> UnsignedLong.of(BigInteger.TWO.pow(64)))
        .hasMessage(
            "18446744073709551616 is outside the range of ulong, 0 to 18446744073709551615");
    assertThat(UnsignedLong.ofBits(-1))
        .isGreaterThan(UnsignedLong.of(1))
        .hasToString("18446744073709551615");
    assertThat(UnsignedInt.of(0xffff_ffffL).doubleValue()).isEqualTo(4_294_967_295.0);
  }

  @Test
  void valuesOfDifferentTypesDiffer() {
    assertThat(
            List.of(
                UnsignedByte.of(1),
                UnsignedShort.of(1),
                UnsignedInt.of(1),
                UnsignedLong.of(1),
                CodePoint.of(1),
                1,
                Symbol.of("a"),
                "a",
                AmqpArray.of(AmqpType.INT, List.of()),
                AmqpArray.of(AmqpType.LONG, List.of())))
        .doesNotHaveDuplicates();
  }

  @Test
  void aBinaryOwnsItsBytes() {
    byte[] source = {1, -1};
    Binary binary = Binary.of(source);
    source[0] = 0;
    binary.toByteArray()[1] = 0;
    assertThat(binary).isEqualTo(Binary.of((byte) 1, (byte) -1)).hasToString("0x01ff");
    assertThat(binary.asByteBuffer().isReadOnly()).isTrue();
  }

  @Test
  void illegalValuesCannotBeMade() {
    assertThatThrownBy(() -> Symbol.of("é")).hasMessage("A symbol must be ASCII, but found \"é\"");
    assertThatThrownBy(() -> CodePoint.of(0xd800)).hasMessage("U+D800 is not a Unicode character");
    assertThatThrownBy(() -> AmqpArray.of(AmqpType.INT, List.of(1L)))
        .hasMessage("An array of int cannot hold long");
  }

  @Test
  void valuesPrintReadably() {
    assertThat(
            Described.of(
                Symbol.of("d"),
                AmqpArray.of(
                    AmqpType.CHAR, List.of(UnsignedLong.of(1)), List.of(CodePoint.of(0x1f600)))))
        .hasToString("@d @1 char[😀]");
  }

  @Test
  void whatAnUntypedReadGivesIsImmutableAndEqualsTheJdksCollections() {
    var read = (Map<?, ?>) AmqpReader.of(bytes("c1 0a 04 a101'k' c0020140 40 40")).readValue();
    Map<Object, Object> expected = new LinkedHashMap<>();
    expected.put("k", Collections.singletonList(null));
    expected.put(null, null);
    assertThat(read)
        .isEqualTo(expected)
        .hasSameHashCodeAs(expected)
        .hasToString("{k=[null], null=null}");
    assertThat(expected).isEqualTo(read);
    assertThatThrownBy(read::clear).isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(((List<?>) read.get("k"))::clear)
        .isInstanceOf(UnsupportedOperationException.class);
  }
}
