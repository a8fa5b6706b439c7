package dev.amqpmapper.amp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.model.TimeText;
import dev.amqpmapper.internal.text.Excerpt;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The 32 characters of an AMP {@code DateTime}. */
final class DateTimeText {
  private static final DateTimeFormatter LOCAL =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSS", Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);
  private static final Pattern FORM =
      Pattern.compile("((?!0000)[0-9].{25})([-+])([01][0-9]|2[0-3]):([0-5][0-9])");

  private static final Instant FIRST = Instant.parse("0001-01-01T00:00:00Z");
  private static final Instant LAST = Instant.parse("9999-12-31T23:59:59.999999999Z");

  private DateTimeText() {}

  static String format(Instant value) {
    // Checked here, since the farthest instants have no OffsetDateTime.
    if (value.isBefore(FIRST) || value.isAfter(LAST)) {
      throw outsideTheYears(value);
    }
    return format(value.atOffset(ZoneOffset.UTC));
  }

  static String format(OffsetDateTime value) {
    if (value.getYear() < 1 || value.getYear() > 9999) {
      throw outsideTheYears(value);
    } else if (value.getOffset().getTotalSeconds() % 60 != 0) {
      throw new EncodeException("The offset of " + value + " is not in whole minutes");
    }
    // Twisted writes UTC with a minus.
    return LOCAL.format(value)
        + (value.getOffset().getTotalSeconds() == 0 ? "-00:00" : value.getOffset().getId());
  }

  /** Parses these 32 characters, or a time with a zone in another form of ISO 8601. */
  static OffsetDateTime parse(String text, long offset) {
    if (text.length() == 32
        && text.charAt(10) == 'T'
        && text.charAt(29) == ':'
        && text.charAt(19) == '.') {
      return parseUsual(text, offset);
    }
    try {
      return TimeText.parse(text);
    } catch (DateTimeException e) {
      throw invalid(text, offset, e);
    }
  }

  private static OffsetDateTime parseUsual(String text, long offset) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw invalid(text, offset, null);
    }
    LocalDateTime local;
    try {
      local = LocalDateTime.parse(form.group(1), LOCAL);
    } catch (DateTimeException e) {
      throw invalid(text, offset, e);
    }
    int distance = 3600 * Integer.parseInt(form.group(3)) + 60 * Integer.parseInt(form.group(4));
    int seconds = form.group(2).equals("-") ? -distance : distance;
    return distance <= ZoneOffset.MAX.getTotalSeconds()
        ? local.atOffset(ZoneOffset.ofTotalSeconds(seconds))
        : local.minusSeconds(seconds).atOffset(ZoneOffset.UTC);
  }

  private static EncodeException outsideTheYears(Object time) {
    return new EncodeException(time + " is outside the years 1 to 9999");
  }

  private static DecodeException invalid(String text, long offset, @Nullable Exception cause) {
    return new DecodeException(Excerpt.of(text) + " is not a valid DateTime", offset, cause);
  }
}
