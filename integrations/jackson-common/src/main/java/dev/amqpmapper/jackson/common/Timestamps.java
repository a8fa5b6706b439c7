package dev.amqpmapper.jackson.common;

import static java.util.Objects.requireNonNullElse;

import dev.amqpmapper.value.AmqpType;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Set;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Binds an embedded value to the date and time classes. */
public final class Timestamps {
  /** More classes that Jackson binds milliseconds to. By name, since they need not be there. */
  private static final Set<String> NAMED =
      Set.of(
          "javax.xml.datatype.XMLGregorianCalendar",
          "org.joda.time.DateMidnight",
          "org.joda.time.DateTime",
          "org.joda.time.Instant",
          "org.joda.time.LocalDate",
          "org.joda.time.LocalDateTime",
          "org.joda.time.LocalTime",
          "org.joda.time.ReadableDateTime",
          "org.joda.time.ReadableInstant");

  private Timestamps() {}

  /**
   * Returns whether a class is one whose stock deserializer either refuses an embedded object or
   * returns it without looking at its class.
   */
  public static boolean isTemporal(Class<?> type) {
    return takesMillis(type) || takesText(type) || type.getPackageName().equals("java.time");
  }

  private static boolean takesMillis(Class<?> type) {
    return Date.class.isAssignableFrom(type)
        || Calendar.class.isAssignableFrom(type)
        || NAMED.contains(type.getName());
  }

  private static boolean takesText(Class<?> type) {
    return type == LocalDate.class || type == LocalDateTime.class;
  }

  /** Returns an embedded value as a class, or null if that takes a {@link #standIn}. */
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

  /**
   * Returns what JSON would have in place of an embedded timestamp, for the stock deserializer of a
   * class: milliseconds, or ISO 8601 text where it reads a number as something else. Returns null
   * if the value does not stand for the class.
   */
  public static @Nullable Object standIn(@Nullable Object value, Class<?> type) {
    if (!(value instanceof Instant instant)) {
      return null;
    }
    if (takesMillis(type)) {
      return instant.toEpochMilli();
    }
    return takesText(type) ? instant.toString() : null;
  }

  /** Returns the message for a value that has no {@link #standIn}. */
  public static String mismatch(@Nullable Object value, Class<?> type) {
    Object found = value instanceof byte[] ? AmqpType.BINARY : AmqpType.of(value);
    return "Cannot read "
        + requireNonNullElse(found, "an embedded object")
        + " as "
        + type.getName();
  }

  /** Returns what to embed for a UUID, an instant or a date. */
  @SuppressWarnings("JavaUtilDate")
  public static Object toEmbedded(Object value) {
    // A java.sql.Date has no toInstant.
    return value instanceof Date date ? Instant.ofEpochMilli(date.getTime()) : value;
  }
}
