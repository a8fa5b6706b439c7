package dev.amqpmapper.checks.classes;

import static dev.amqpmapper.checks.classes.Trips.again;
import static dev.amqpmapper.checks.classes.Trips.as;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.Mapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.checks.allformats.Wire;
import dev.amqpmapper.checks.classes.Trips.Box;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.testing.Generation;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import java.io.File;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The JDK's classes that travel as a simpler type. */
@SuppressWarnings({"JavaUtilDate", "JdkObsolete", "UnnecessaryStringBuilder"})
class JdkTypesTest {
  static Stream<Arguments> forms() throws Exception {
    var bits = new BitSet();
    bits.set(0);
    bits.set(9);
    var calendar = new GregorianCalendar(TimeZone.getTimeZone("Europe/Paris"));
    calendar.setTimeInMillis(1_700_000_000_123L);
    byte[] local = bytes("fe80 0000 0000 0000 0000 0000 0000 0001");
    return Stream.of(
        arguments(Locale.class, Locale.UK, "en-GB"),
        arguments(Locale.class, Locale.ROOT, "und"),
        arguments(
            Locale.class, Locale.forLanguageTag("zh-Hant-TW-u-nu-thai"), "zh-Hant-TW-u-nu-thai"),
        arguments(java.sql.Date.class, java.sql.Date.valueOf("2026-01-02"), "2026-01-02"),
        arguments(Time.class, new Time(Time.valueOf("03:04:05").getTime() + 6), "03:04:05.006"),
        arguments(
            Timestamp.class,
            Timestamp.from(Instant.ofEpochSecond(-1, 123_456_789)),
            "1969-12-31T23:59:59.123456789Z"),
        arguments(Path.class, Path.of("a b"), "a b"),
        arguments(File.class, new File("a.txt"), "a.txt"),
        arguments(URL.class, new URL("http://127.0.0.1/a b?c#d"), "http://127.0.0.1/a b?c#d"),
        arguments(
            InetAddress.class, InetAddress.getByAddress("name", bytes("c0000201")), "192.0.2.1"),
        arguments(
            InetAddress.class, Inet6Address.getByAddress(null, local, 3), "fe80:0:0:0:0:0:0:1%3"),
        arguments(
            Inet6Address.class,
            Inet6Address.getByAddress(null, bytes("00000000000000000000ffff c0000201"), -1),
            "0:0:0:0:0:ffff:c000:201"),
        arguments(BitSet.class, bits, Binary.of(bytes("0102"))),
        arguments(AtomicInteger.class, new AtomicInteger(4), 4),
        arguments(AtomicLong.class, new AtomicLong(4), 4L),
        arguments(AtomicBoolean.class, new AtomicBoolean(true), true),
        arguments(StringBuilder.class, new StringBuilder("ab"), "ab"),
        arguments(StringBuffer.class, new StringBuffer("ab"), "ab"),
        arguments(
            Pattern.class,
            Pattern.compile("a+", Pattern.DOTALL),
            Map.of("pattern", "a+", "flags", 32)),
        arguments(
            Pattern.class,
            Pattern.compile("a(?i)b", Pattern.DOTALL),
            Map.of("pattern", "a(?i)b", "flags", 32)),
        arguments(TimeZone.class, TimeZone.getTimeZone("Asia/Tokyo"), "Asia/Tokyo"),
        arguments(Calendar.class, calendar, "2023-11-14T23:13:20.123+01:00[Europe/Paris]"),
        arguments(Charset.class, StandardCharsets.UTF_16LE, "UTF-16LE"));
  }

  @ParameterizedTest
  @MethodSource("forms")
  @SuppressWarnings("unchecked")
  void eachHasAFormThatAnyLanguageReads(Class<?> type, Object value, Object form) {
    var box =
        (TypeRef<Box<Object>>)
            TypeRef.of(new JavaType(Box.class, List.of(JavaType.of(type))).reflect());
    Mapper mapper = Wire.AMQP.mapper();
    assertThat(mapper.read(mapper.write(new Box<>(value), box), Object.class))
        .isEqualTo(Map.of("value", form));
    for (Wire wire : Wire.values()) {
      Object read = again(wire, value, box);
      assertThat(read).isInstanceOf(type);
      assertThat(mapper.write(new Box<>(read), box)).isEqualTo(mapper.write(new Box<>(value), box));
    }
    if (!(value instanceof Date)) {
      assertThat(as(mapper, List.of(value), Object.class)).isEqualTo(List.of(form));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "java.util.Locale, en GB",
    "java.util.Locale, en-toolongforasubtag",
    "java.sql.Date, 1582-10-10",
    "java.sql.Time, 03:04:05.0000006",
    "java.sql.Timestamp, +999999999-01-01T00:00:00Z",
    "java.net.URL, nothing",
    "java.net.InetAddress, localhost",
    "java.net.InetAddress, 256.0.0.1",
    "java.net.InetAddress, 010.0.0.1",
    "java.net.InetAddress, 1",
    "java.net.InetAddress, fe80::1%lo",
    "java.net.InetAddress, a:b",
    "java.net.Inet6Address, 127.0.0.1",
    "java.util.TimeZone, Mars/Base",
    "java.util.Calendar, 2026-01-02T03:04:05.0000006Z",
    "java.nio.charset.Charset, no-such"
  })
  void textThatTheJdkWouldBendIsRefused(Class<?> type, String text) {
    assertThatThrownBy(() -> as(Wire.AMQP.mapper(), text, type))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining(text.replace("Z", ""))
        .hasMessageEndingWith(" is not a valid %s (offset 0)", type.getSimpleName());
  }

  @Test
  void aValueThatWouldComeBackChangedIsNotWritten() {
    Map.of(
            new Locale("en_US"),
            "has no language tag",
            new SimpleTimeZone(1234, "UTC"),
            "has rules of its own",
            Calendar.getInstance(Locale.forLanguageTag("th-TH")),
            "A buddhist calendar",
            Pattern.compile("a".repeat(2049)),
            "A pattern may have 2048 characters",
            Pattern.compile("é", Pattern.CANON_EQ),
            "CANON_EQ must be ASCII")
        .forEach(
            (value, message) ->
                assertThatThrownBy(() -> Wire.AMQP.mapper().write(value))
                    .isInstanceOf(EncodeException.class)
                    .hasMessageContaining(message));
    assertThatThrownBy(
            () -> as(Wire.AMQP.mapper(), Map.of("pattern", "a".repeat(2049)), Pattern.class))
        .hasRootCauseMessage("A pattern may have 2048 characters; make a longer one a String");
  }

  record Times(java.sql.Date day, Time time, Timestamp at, Calendar calendar) {}

  @Test
  void noFormDependsOnTheReadersZone() {
    TimeZone before = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      Calendar calendar = Calendar.getInstance(Locale.US);
      byte[] sent =
          Wire.AMQP
              .mapper()
              .write(
                  new Times(
                      java.sql.Date.valueOf("2026-01-02"),
                      Time.valueOf("03:04:05"),
                      new Timestamp(7),
                      calendar));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Honolulu"));
      Times read = Wire.AMQP.mapper().read(sent, Times.class);
      assertThat(read.day + " " + read.time + " " + read.at.getTime())
          .isEqualTo("2026-01-02 03:04:05 7");
      assertThat(read.calendar).isEqualByComparingTo(calendar);
      assertThat(read.calendar.getTimeZone().getID()).isEqualTo("Pacific/Kiritimati");
    } finally {
      TimeZone.setDefault(before);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AMQP", "MESSAGE_PACK"})
  void anSqlTimeThatWasWrittenAsADateReadsBack(Wire wire) {
    for (Date value : List.of(new Timestamp(1234), new java.sql.Date(1234), new Time(1234))) {
      assertThat(wire.mapper().write(value)).isEqualTo(wire.mapper().write(new Date(1234)));
      assertThat(again(wire, value)).isEqualTo(value).hasSameClassAs(value);
    }
  }

  @AmqpComposite
  record Holders(
      Map.Entry<String, Long> entry,
      List<AtomicReference<String>> all,
      AtomicReference<String> one) {}

  @Test
  void anEntryIsAMapOfOneAndAnEmptyReferenceIsNull() {
    Mapper mapper = Wire.AMQP.mapper();
    byte[] expected = bytes("c01002 c10602 a101'k' 5501 c00502 40 a101'a'");
    var value =
        new Holders(
            Map.entry("k", 1L),
            List.of(new AtomicReference<>(), new AtomicReference<>("a")),
            new AtomicReference<>());
    assertThat(mapper.write(value)).isEqualTo(expected);
    Holders read = mapper.read(expected, Holders.class);
    assertThat(read.entry).isEqualTo(Map.entry("k", 1L));
    assertThat(read.all).extracting(AtomicReference::get).containsExactly(null, "a");
    assertThat(read.one).hasValue(null).isNotSameAs(mapper.read(expected, Holders.class).one);
    assertThatThrownBy(() -> mapper.read(bytes("c00401 c10100"), Holders.class))
        .hasMessageStartingWith("map of 0 is not a valid Entry<String, Long> at Holders.entry");
  }

  @ParameterizedTest
  @EnumSource
  void entriesAndReferencesAreInEveryFormat(Wire wire) {
    assertThat(again(wire, Map.entry("k", 1), new TypeRef<>() {})).isEqualTo(Map.entry("k", 1));
    assertThat(again(wire, new AtomicReference<>(7L), new TypeRef<Box<AtomicReference<Long>>>() {}))
        .hasValue(7L);
  }

  record Link(String title, URL target) {}

  @Test
  void aUrlIsNeverHashed() {
    for (TypeRef<?> type :
        List.of(
            new TypeRef<Set<URL>>() {},
            new TypeRef<Map<URL, String>>() {},
            new TypeRef<Set<Link>>() {},
            new TypeRef<Set<List<URL>>>() {})) {
      assertThatThrownBy(() -> Wire.AMQP.mapper().read(bytes("45"), type))
          .isInstanceOf(ModelException.class)
          .hasMessageEndingWith(
              "it would hash a URL, which looks up its host on the network. Use URI, or a list");
    }
  }

  @AmqpComposite
  record Typed(
      @AmqpField(type = AmqpType.SYMBOL, defaultValue = "fr") Locale locale,
      @AmqpField(type = AmqpType.UINT, defaultValue = "5") AtomicLong count,
      @AmqpField(type = AmqpType.TIMESTAMP) Timestamp at) {}

  @Test
  void annotationsAndUsersCodecsStillDecide() {
    Mapper mapper = Wire.AMQP.mapper();
    assertThat(mapper.write(new Typed(Locale.ENGLISH, new AtomicLong(1), new Timestamp(2))))
        .isEqualTo(bytes("c01003 a302'en' 5201 83 0000000000000002"));
    mapper.read(bytes("45"), Typed.class).count.set(6);
    assertThat(mapper.read(bytes("45"), Typed.class))
        .hasToString("Typed[locale=fr, count=5, at=null]");

    AmqpMapper own =
        AmqpMapper.builder()
            .generatedCode(Generation.ON)
            .codec(Locale.class, new Language())
            .build();
    assertThat(own.write(List.of(Locale.UK))).isEqualTo(bytes("c00501 a302'en'"));
  }

  private static final class Language implements AmqpCodec<Locale> {
    @Override
    public void write(AmqpWriter writer, Locale value) {
      writer.writeSymbol(value.getLanguage());
    }

    @Override
    public Locale read(AmqpReader reader) {
      return Locale.forLanguageTag(reader.readSymbol());
    }
  }
}
