package dev.amqpmapper.impl.model;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.text.Excerpt;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Objects;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** A time zone as its ID, and a calendar as its time with its zone. */
final class Calendars {
  private Calendars() {}

  static Conversion zones() {
    return Conversion.of(String.class, Calendars::idOf, Calendars::parseZone);
  }

  static Conversion calendars() {
    return Conversion.of(ZonedDateTime.class, Calendars::timeOf, Calendars::calendarOf);
  }

  private static String idOf(TimeZone zone) {
    TimeZone named = zoneNamed(zone.getID());
    if (named == null || !named.hasSameRules(zone)) {
      throw new EncodeException(
          "The time zone "
              + Excerpt.of(zone.getID())
              + " has rules of its own, which its ID does not tell; use TimeZone.getTimeZone");
    }
    return zone.getID();
  }

  private static TimeZone parseZone(String id) {
    return Objects.requireNonNull(zoneNamed(id), "No such time zone");
  }

  /** The JDK gives GMT for any ID that it does not know. */
  private static @Nullable TimeZone zoneNamed(String id) {
    TimeZone zone = TimeZone.getTimeZone(id);
    return zone.getID().equals("GMT") && !id.equals("GMT") ? null : zone;
  }

  private static ZonedDateTime timeOf(Calendar calendar) {
    if (!calendar.getCalendarType().matches("gregory|iso8601")) {
      throw new EncodeException(
          "A " + calendar.getCalendarType() + " calendar would read back as a Gregorian one");
    }
    ZoneId zone = ZoneId.of(idOf(calendar.getTimeZone()), ZoneId.SHORT_IDS);
    return calendar.toInstant().atZone(zone);
  }

  private static Calendar calendarOf(ZonedDateTime time) {
    TimeZone named = zoneNamed(time.getZone().getId());
    TimeZone zone = named != null ? named : TimeZone.getTimeZone(time.getOffset());
    if (time.getNano() % 1_000_000 != 0
        || (named == null && zone.getRawOffset() != 1000 * time.getOffset().getTotalSeconds())) {
      throw new IllegalArgumentException("Finer than a Calendar");
    }
    var calendar = new GregorianCalendar(zone);
    calendar.setTimeInMillis(time.toInstant().toEpochMilli());
    return calendar;
  }
}
