package dev.amqpmapper.impl.model;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.HexFormat;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The JDK classes whose {@code toString} can be parsed back exactly, so that any format can carry
 * them as text.
 */
public final class TextForms {
  private TextForms() {}

  /** Returns the parser of a class, or null if it has none. Times are in ISO 8601. */
  public static @Nullable Function<String, Object> parser(Class<?> type) {
    Function<String, Object> parser = unboundedParser(type);
    return parser != null && type.getPackageName().equals("java.time")
        ? text -> parser.apply(TimeText.requireShort(text))
        : parser;
  }

  private static @Nullable Function<String, Object> unboundedParser(Class<?> type) {
    // By name, so that only the classes in use get loaded.
    return switch (type.getName()) {
      case "java.time.Instant" -> Instant::parse;
      case "java.time.Duration" -> Duration::parse;
      case "java.time.Period" -> Period::parse;
      case "java.time.LocalDate" -> LocalDate::parse;
      case "java.time.LocalTime" -> LocalTime::parse;
      case "java.time.LocalDateTime" -> LocalDateTime::parse;
      case "java.time.OffsetTime" -> OffsetTime::parse;
      case "java.time.OffsetDateTime" -> OffsetDateTime::parse;
      case "java.time.ZonedDateTime" -> ZonedDateTime::parse;
      case "java.time.Year" -> text -> Year.of(Integer.parseInt(text));
      case "java.time.YearMonth" ->
          text ->
              YearMonth.parse(text.indexOf('-') > 4 && text.charAt(0) != '+' ? "+" + text : text);
      case "java.time.MonthDay" -> MonthDay::parse;
      case "java.time.ZoneId" -> ZoneId::of;
      case "java.time.ZoneOffset" -> ZoneOffset::of;
      case "java.net.URI" -> URI::create;
      case "java.util.UUID" -> TextForms::parseUuid;
      case "java.util.Currency" -> Currency::getInstance;
      default -> null;
    };
  }

  /** The JDK's parser pads short groups and cuts long ones. */
  private static UUID parseUuid(String text) {
    if (text.length() != 36
        || text.charAt(8) != '-'
        || text.charAt(13) != '-'
        || text.charAt(18) != '-'
        || text.charAt(23) != '-') {
      throw new IllegalArgumentException("Not in the form of RFC 4122");
    }
    return new UUID(
        hex(text, 0, 8) << 32 | hex(text, 9, 13) << 16 | hex(text, 14, 18),
        hex(text, 19, 23) << 48 | hex(text, 24, 36));
  }

  private static long hex(String text, int from, int to) {
    return HexFormat.fromHexDigitsToLong(text, from, to);
  }
}
