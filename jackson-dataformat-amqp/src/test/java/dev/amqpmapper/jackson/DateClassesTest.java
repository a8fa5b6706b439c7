package dev.amqpmapper.jackson;

import static dev.amqpmapper.jackson.Checks.assertWire;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import javax.xml.datatype.XMLGregorianCalendar;
import org.joda.time.DateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.datatype.joda.JodaModule;

/** A timestamp gives each date class what JSON's number or text gives it. */
@SuppressWarnings("JavaUtilDate")
class DateClassesTest {
  private static final String TIMESTAMP = "83 0000018bcfe5687b";
  private static final ObjectMapper JSON = JsonMapper.builder().addModule(new JodaModule()).build();
  private static final ObjectMapper AMQP =
      AmqpObjectMapper.builder().addModule(new JodaModule()).build();
  private static final ObjectMapper PLAIN = ThisJackson.withTime(new AmqpFactory());

  @ParameterizedTest
  @ValueSource(
      classes = {
        Date.class,
        Timestamp.class,
        java.sql.Date.class,
        Calendar.class,
        GregorianCalendar.class,
        XMLGregorianCalendar.class,
        DateTime.class,
        org.joda.time.Instant.class,
        org.joda.time.LocalDate.class,
        org.joda.time.LocalDateTime.class,
        org.joda.time.LocalTime.class,
        org.joda.time.ReadableDateTime.class,
        org.joda.time.ReadableInstant.class
      })
  void bindsAsJsonsMillisecondsDo(Class<?> type) throws Exception {
    assertThat(AMQP.readValue(bytes(TIMESTAMP), type))
        .isInstanceOf(type)
        .isEqualTo(JSON.readValue("1700000000123", type));
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Timestamp.class,
        java.sql.Date.class,
        GregorianCalendar.class,
        XMLGregorianCalendar.class
      })
  void aPlainMapperBindsAsJsonsTextDoes(Class<?> type) throws Exception {
    assertThat(PLAIN.readValue(bytes(TIMESTAMP), type))
        .isEqualTo(JSON.readValue("\"2023-11-14T22:13:20.123Z\"", type));
  }

  record Local(LocalDate day, LocalDateTime time, Timestamp stamp, int next) {}

  @Test
  void aLocalDateOrTimeIsThatOfUtc() throws Exception {
    byte[] bytes =
        bytes(
            "c13608 a103'day' %1$s a104'time' %1$s a105'stamp' %1$s a104'next' 5401"
                .formatted(TIMESTAMP));
    var expected =
        new Local(
            LocalDate.parse("2023-11-14"),
            LocalDateTime.parse("2023-11-14T22:13:20.123"),
            new Timestamp(1700000000123L),
            1);
    assertThat(AMQP.readValue(bytes, Local.class)).isEqualTo(expected);
    assertThat(PLAIN.readValue(bytes, Local.class)).isEqualTo(expected);
    assertThat(AMQP.treeToValue(AMQP.readTree(bytes), Local.class)).isEqualTo(expected);
  }

  record Declared(Date on) {}

  @Test
  void writesASqlDateThatIsDeclaredAsADate() throws Exception {
    var mapper = AmqpObjectMapper.builder().enable(MapperFeature.USE_STATIC_TYPING).build();
    assertWire(
        mapper.writeValueAsBytes(new Declared(new java.sql.Date(1700000000123L))),
        "c10e02 a102'on'" + TIMESTAMP);
  }
}
