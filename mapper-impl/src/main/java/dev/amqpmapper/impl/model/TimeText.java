package dev.amqpmapper.impl.model;

import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.Locale;

/** Points in time in ISO 8601, as the common libraries of other languages print them. */
public final class TimeText {
  /** Far more than any time takes. Beyond it, the JDK's errors would hold copies of the input. */
  static final int MAX_LENGTH = 256;

  private static final DateTimeFormatter WITH_OFFSET =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
          .parseLenient()
          .appendOffset("+HH", "Z")
          .parseStrict()
          .parseCaseSensitive()
          .appendPattern("['['VV']']")
          .toFormatter(Locale.ROOT)
          .withChronology(IsoChronology.INSTANCE)
          .withResolverStyle(ResolverStyle.STRICT);

  private TimeText() {}

  /**
   * Parses a date and a time with an offset: {@code Z}, {@code +01}, {@code +0100} or {@code
   * +01:00}. A space may stand for the {@code T}, a comma for the point, and a region may follow.
   *
   * @throws DateTimeException if the text is anything else
   */
  public static OffsetDateTime parse(String text) {
    String usual = requireShort(text).replace(' ', 'T').replace(',', '.');
    return WITH_OFFSET.parse(usual, OffsetDateTime::from);
  }

  static String requireShort(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new DateTimeException("Longer than " + MAX_LENGTH + " characters");
    }
    return text;
  }
}
