package dev.amqpmapper.checks.allformats;

import dev.amqpmapper.annotation.AmqpAfterRead;
import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.CodePoint;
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

/** A model with every kind of field. Stored bytes depend on it, so it must not change. */
final class Model {
  private Model() {}

  record Plain(String name, List<Integer> sizes) {}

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

  @SuppressWarnings("JavaUtilDate")
  static Everything everything() {
    var bean = new Bean();
    bean.size = 3;
    bean.checked = true;
    var plain = new Plain("", List.of());
    return new Everything(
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
  }
}
