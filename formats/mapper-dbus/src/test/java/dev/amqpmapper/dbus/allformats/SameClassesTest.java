package dev.amqpmapper.dbus.allformats;

import static dev.amqpmapper.testing.Hex.bytes;
import static dev.amqpmapper.testing.Hex.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.Mapper;
import dev.amqpmapper.annotation.AmqpAfterRead;
import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Limits;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.CodePoint;
import dev.amqpmapper.value.Decimal64;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedByte;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import dev.amqpmapper.value.UnsignedShort;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** One class goes over all four wires, and its annotations mean the same on each. */
class SameClassesTest {
  record Plain(String name, List<Integer> sizes) {}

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

  enum Color {
    RED,
    GREEN
  }

  @AmqpRestricted(source = AmqpType.UBYTE)
  enum Level {
    @AmqpChoice("1")
    LOW,
    @AmqpChoice("200")
    HIGH
  }

  @AmqpRestricted(source = AmqpType.UINT)
  record Seconds(long value) {}

  interface Payment {}

  @AmqpComposite(descriptor = "card")
  record Card(String number) implements Payment {}

  @AmqpComposite(descriptor = "cash")
  record Cash(long cents) implements Payment {}

  record Pair<T>(T first, T second) {}

  static final class Bean {
    private int size;
    private transient boolean checked;

    @AmqpAfterRead
    void check() {
      checked = size > 0;
    }
  }

  record Everything(
      boolean flag,
      byte tiny,
      short small,
      int medium,
      long large,
      float single,
      double wide,
      char letter,
      UnsignedByte ubyte,
      UnsignedShort ushort,
      UnsignedInt uint,
      UnsignedLong ulong,
      BigInteger big,
      BigDecimal decimal,
      String text,
      Symbol symbol,
      CodePoint emoji,
      UUID id,
      URI uri,
      byte[] bytes,
      Binary binary,
      ByteBuffer buffer,
      Instant instant,
      Date date,
      LocalDate day,
      OffsetDateTime time,
      Duration duration,
      Color color,
      Level level,
      Seconds seconds,
      @AmqpField(type = AmqpType.TIMESTAMP) long millis,
      @AmqpField(type = AmqpType.CHAR) int codePoint,
      @AmqpField(type = AmqpType.ULONG) BigInteger huge,
      @AmqpField(type = AmqpType.STRING) Instant iso,
      @AmqpField(multiple = true, type = AmqpType.USHORT) List<Integer> ports,
      double[] samples,
      String[][] grid,
      Set<Color> colors,
      Map<Integer, List<String>> index,
      Pair<Plain> pair,
      List<Payment> payments,
      Bean bean) {}

  @ParameterizedTest
  @EnumSource
  @SuppressWarnings("JavaUtilDate")
  void everyKindOfFieldComesBack(Wire wire) {
    var bean = new Bean();
    bean.size = 3;
    bean.checked = true;
    var plain = new Plain("", List.of());
    var value =
        new Everything(
            true,
            (byte) -1,
            (short) -300,
            70_000,
            Long.MIN_VALUE,
            0.1f,
            -0.0,
            'é',
            UnsignedByte.of(255),
            UnsignedShort.of(65_535),
            UnsignedInt.of(0xffff_ffffL),
            UnsignedLong.ofBits(-1),
            BigInteger.valueOf(-5),
            new BigDecimal("1.50"),
            "中文",
            Symbol.of("s"),
            CodePoint.of(0x1f600),
            new UUID(1, 2),
            URI.create("a:b"),
            new byte[] {0, -1},
            Binary.of((byte) 1),
            ByteBuffer.wrap(new byte[2]),
            Instant.ofEpochMilli(-1),
            new Date(5),
            LocalDate.EPOCH,
            OffsetDateTime.parse("2012-01-23T12:34:56-01:23"),
            Duration.ofNanos(1),
            Color.GREEN,
            Level.HIGH,
            new Seconds(9),
            1_700_000_000_123L,
            0x1f600,
            BigInteger.TWO.pow(63),
            Instant.ofEpochSecond(1, 1),
            List.of(65_535),
            new double[] {1, 0.5},
            new String[][] {{"a"}, {}},
            Set.of(Color.RED),
            Map.of(1, List.of("x")),
            new Pair<>(plain, plain),
            List.of(new Card("4"), new Cash(5)),
            bean);
    Mapper mapper = wire.mapper(Limits.defaults(), Card.class, Cash.class);
    assertThat(mapper.read(mapper.write(value), Everything.class))
        .usingRecursiveComparison()
        .isEqualTo(value);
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
}
