package dev.amqpmapper.impl.model;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.value.AmqpType;
import java.sql.Date;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;

/**
 * JDBC's day, time of day and instant, each as the ISO 8601 text of what it stands for. Where only
 * its class is known, one is written as the {@code java.util.Date} that it is, so that is read too.
 */
@SuppressWarnings("JavaUtilDate")
final class SqlTimes {
  private static final int NANOS_PER_MILLI = 1_000_000;

  private SqlTimes() {}

  static Conversion of(Class<?> type) {
    if (type == Date.class) {
      return orMillis(Conversion.of(LocalDate.class, SqlTimes::dayOf, SqlTimes::dateOf), Date::new);
    } else if (type == Time.class) {
      return orMillis(
          Conversion.of(LocalTime.class, SqlTimes::localTimeOf, SqlTimes::timeOf), Time::new);
    }
    return Conversion.of(Instant.class, Timestamp::toInstant, SqlTimes::timestampOf)
        .as(AmqpType.STRING)
        .orFrom(
            AmqpType.TIMESTAMP,
            Conversion.of(Instant.class, Timestamp::toInstant, SqlTimes::timestampOf));
  }

  private static Conversion orMillis(Conversion text, LongFunction<?> ofMillis) {
    return text.orFrom(
        AmqpType.TIMESTAMP,
        Conversion.of(
            java.util.Date.class,
            value -> (java.util.Date) value,
            date -> ofMillis.apply(date.getTime())));
  }

  private static LocalDate dayOf(Date date) {
    LocalDate day = date.toLocalDate();
    if (Math.abs(date.getTime() - Date.valueOf(day).getTime()) > TimeUnit.DAYS.toMillis(2)) {
      throw new EncodeException("A java.sql.Date before the year 1 has lost its era");
    }
    return day;
  }

  /** The JDK moves a day that its calendar lacks, and wraps a year that is too large. */
  private static Date dateOf(LocalDate day) {
    Date date = Date.valueOf(day);
    if (!date.toLocalDate().equals(day)) {
      throw new IllegalArgumentException("No such day in the calendar of java.sql.Date");
    }
    return date;
  }

  private static LocalTime localTimeOf(Time time) {
    return time.toLocalTime().withNano(Math.floorMod(time.getTime(), 1000) * NANOS_PER_MILLI);
  }

  private static Time timeOf(LocalTime time) {
    if (!time.truncatedTo(ChronoUnit.MILLIS).equals(time)) {
      throw new IllegalArgumentException("Finer than a millisecond");
    }
    return new Time(Time.valueOf(time).getTime() + time.get(ChronoField.MILLI_OF_SECOND));
  }

  private static Timestamp timestampOf(Instant instant) {
    var timestamp = new Timestamp(instant.toEpochMilli());
    timestamp.setNanos(instant.get(ChronoField.NANO_OF_SECOND));
    return timestamp;
  }
}
