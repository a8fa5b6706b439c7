package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.NATIVE;
import static dev.amqpmapper.jackson.Checks.PLAIN;
import static dev.amqpmapper.jackson.Checks.assertFailure;
import static dev.amqpmapper.jackson.Checks.assertWire;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.amqpmapper.stream.AmqpWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.Map;
import java.util.TimeZone;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.core.exc.StreamWriteException;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

@SuppressWarnings("JavaUtilDate")
class NativeScalarsTest {
  private static final UUID ID = UUID.fromString("123e4567-e89b-12d3-a456-426614174000");
  private static final Instant WHEN = Instant.parse("2023-11-14T22:13:20.123Z");
  private static final String UUID_HEX = "98 123e4567e89b12d3a456426614174000";
  private static final String TIMESTAMP_HEX = "83 0000018bcfe5687b";

  record Event(UUID id, Instant at, Date on) {}

  record Formatted(
      @JsonFormat(shape = JsonFormat.Shape.STRING) UUID id,
      @JsonFormat(pattern = "yyyy", timezone = "UTC") Instant at) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonSubTypes(@JsonSubTypes.Type(value = Late.class, name = "late"))
  interface Typed {}

  record Late(UUID id, Instant at, OffsetDateTime offset, Date on) implements Typed {}

  static Stream<ObjectMapper> mappers() {
    return Stream.of(ThisJackson.withTime(new AmqpFactory()), NATIVE);
  }

  @ParameterizedTest
  @MethodSource("mappers")
  void bindsAPeersUuidAndTimestamp(ObjectMapper mapper) throws Exception {
    byte[] timestamp = bytes(TIMESTAMP_HEX);
    assertThat(mapper.readValue(bytes(UUID_HEX), UUID.class)).isEqualTo(ID);
    assertThat(mapper.readValue(bytes(UUID_HEX), String.class)).isEqualTo(ID.toString());
    assertThat(mapper.readValue(timestamp, Instant.class)).isEqualTo(WHEN);
    assertThat(mapper.readValue(timestamp, OffsetDateTime.class)).hasToString(WHEN.toString());
    assertThat(mapper.readValue(timestamp, ZonedDateTime.class).toInstant()).isEqualTo(WHEN);
    assertThat(mapper.readValue(timestamp, Date.class)).isEqualTo(Date.from(WHEN));
    assertThat(mapper.readValue(timestamp, Calendar.class).toInstant()).isEqualTo(WHEN);
    assertThat(mapper.readValue(timestamp, String.class)).isEqualTo(WHEN.toString());
    assertThat(mapper.readValue(bytes("838000000000000000"), Instant.class))
        .isEqualTo(Instant.ofEpochMilli(Long.MIN_VALUE));
  }

  @ParameterizedTest
  @MethodSource("mappers")
  void bindsThemAfterJacksonHasBufferedThem(ObjectMapper mapper) throws Exception {
    var out = new AmqpWriter().beginMap().writeString("id").writeUuid(ID);
    Stream.of("at", "offset", "on").forEach(name -> out.writeString(name).writeTimestamp(WHEN));
    byte[] bytes = out.writeString("@type").writeString("late").endMap().toByteArray();
    assertThat(mapper.readValue(bytes, Typed.class))
        .isEqualTo(new Late(ID, WHEN, WHEN.atOffset(ZoneOffset.UTC), Date.from(WHEN)));
  }

  @Test
  void writesNativeTypesAndKeepsThemInTreesAndMaps() throws Exception {
    var event = new Event(ID, WHEN, Date.from(WHEN));
    String wire =
        "c13006 a102'id'" + UUID_HEX + "a102'at'" + TIMESTAMP_HEX + "a102'on'" + TIMESTAMP_HEX;
    assertWire(NATIVE.writeValueAsBytes(event), wire);
    assertWire(NATIVE.writeValueAsBytes(NATIVE.readTree(bytes(wire))), wire);
    assertWire(NATIVE.writeValueAsBytes(NATIVE.valueToTree(event)), wire);
    assertWire(NATIVE.writeValueAsBytes(NATIVE.readValue(bytes(wire), Map.class)), wire);
    assertThat(NATIVE.treeToValue(NATIVE.readTree(bytes(wire)), Event.class)).isEqualTo(event);
    assertThat(NATIVE.convertValue(event, Object.class))
        .isEqualTo(Map.of("id", ID, "at", WHEN, "on", WHEN));
  }

  @Test
  void aPlainMapperWritesAUuidAsBinaryWhichBothRead() throws Exception {
    byte[] bytes = PLAIN.writeValueAsBytes(ID);
    assertWire(bytes, "a010 123e4567e89b12d3a456426614174000");
    assertThat(NATIVE.readValue(bytes, UUID.class)).isEqualTo(ID);
  }

  @Test
  void cutsToTheMillisecondAndRefusesWhatIsOutOfRange() throws Exception {
    assertWire(NATIVE.writeValueAsBytes(WHEN.plusNanos(999_999)), TIMESTAMP_HEX);
    assertFailure(
        () -> NATIVE.writeValueAsBytes(Instant.MAX),
        StreamWriteException.class,
        Instant.MAX + " does not fit in timestamp");
  }

  @Test
  void givesTheMappersTimeZone() throws Exception {
    var reader = NATIVE.readerFor(OffsetDateTime.class).with(TimeZone.getTimeZone("GMT+02:00"));
    assertThat(reader.<OffsetDateTime>readValue(bytes(TIMESTAMP_HEX)))
        .hasToString("2023-11-15T00:13:20.123+02:00");
  }

  @Test
  void leavesOtherFormsToJackson() throws Exception {
    assertWire(
        NATIVE.writeValueAsBytes(new Formatted(ID, WHEN)),
        "c13504 a102'id' a124'" + ID + "' a102'at' a104'2023'");
    assertWire(NATIVE.writeValueAsBytes(LocalDate.of(2023, 11, 14)), "a10a'2023-11-14'");
    assertThat(NATIVE.readValue(bytes("a118'" + WHEN + "'"), Instant.class)).isEqualTo(WHEN);
    var own = new SimpleModule().addSerializer(Instant.class, ToStringSerializer.instance);
    assertWire(
        AmqpObjectMapper.builder().addModule(own).build().writeValueAsBytes(WHEN),
        "a118'" + WHEN + "'");
  }

  @Test
  void refusesAnEmbeddedValueOfAnotherKind() {
    assertFailure(
        () -> NATIVE.readValue(bytes(UUID_HEX), Instant.class),
        MismatchedInputException.class,
        "Cannot read uuid as java.time.Instant");
    assertFailure(
        () -> NATIVE.readValue(bytes(TIMESTAMP_HEX), Duration.class),
        MismatchedInputException.class,
        "Cannot read timestamp as java.time.Duration");
  }
}
