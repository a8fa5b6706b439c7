package dev.amqpmapper.jackson.common;

import static java.util.Objects.requireNonNullElse;

import dev.amqpmapper.value.AmqpType;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Binds an embedded value to the date and time classes. */
public final class Timestamps {
  private Timestamps() {}

  /**
   * Returns whether a class is one whose stock deserializer either refuses an embedded object or
   * returns it without looking at its class.
   */
  public static boolean isTemporal(Class<?> type) {
    return type == Date.class
        || type == Calendar.class
        || type.getPackageName().equals("java.time");
  }

  /** Returns an embedded value as a class, or null if it does not stand for one. */
  public static @Nullable Object bind(@Nullable Object value, Class<?> type, TimeZone zone) {
    if (type.isInstance(value)) {
      return value;
    }
    if (!(value instanceof Instant instant)) {
      return null;
    }
    if (type == Date.class) {
      return Date.from(instant);
    }
    ZonedDateTime zoned = instant.atZone(zone.toZoneId().normalized());
    if (type == OffsetDateTime.class) {
      return zoned.toOffsetDateTime();
    }
    if (type == Calendar.class) {
      Calendar calendar = new GregorianCalendar(zone);
      calendar.setTimeInMillis(instant.toEpochMilli());
      return calendar;
    }
    return type == ZonedDateTime.class ? zoned : null;
  }

  /** Returns the message for a value that {@link #bind} refused. */
  public static String mismatch(@Nullable Object value, Class<?> type) {
    Object found = value instanceof byte[] ? AmqpType.BINARY : AmqpType.of(value);
    return "Cannot read "
        + requireNonNullElse(found, "an embedded object")
        + " as "
        + type.getName();
  }

  /** Returns what to embed for a UUID, an instant or a date. */
  public static Object toEmbedded(Object value) {
    return value instanceof Date date ? date.toInstant() : value;
  }
}
