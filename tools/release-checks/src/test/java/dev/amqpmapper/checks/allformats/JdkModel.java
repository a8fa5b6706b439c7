package dev.amqpmapper.checks.allformats;

import com.google.common.collect.ImmutableList;
import java.io.File;
import java.io.IOException;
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
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;

/**
 * A model with the types that travel as simpler ones. Stored bytes depend on it, so it must not
 * change.
 */
record JdkModel(
    Locale locale,
    java.sql.Date day,
    Time time,
    Timestamp at,
    Calendar calendar,
    TimeZone zone,
    Charset charset,
    Path path,
    File file,
    URL url,
    StringBuilder text,
    InetAddress address,
    Pattern pattern,
    BitSet bits,
    AtomicBoolean flag,
    AtomicInteger count,
    AtomicLong total,
    AtomicReference<String> reference,
    Map.Entry<String, Integer> entry,
    ImmutableList<String> list) {

  @SuppressWarnings("UnnecessaryStringBuilder")
  static JdkModel sample() throws IOException {
    var calendar = new GregorianCalendar(TimeZone.getTimeZone("Europe/Paris"));
    calendar.setTimeInMillis(1_700_000_000_123L);
    return new JdkModel(
        Locale.UK,
        java.sql.Date.valueOf("2026-01-02"),
        Time.valueOf("03:04:05"),
        Timestamp.from(Instant.ofEpochSecond(1, 2)),
        calendar,
        TimeZone.getTimeZone("Asia/Tokyo"),
        StandardCharsets.UTF_8,
        Path.of("a"),
        new File("b"),
        new URL("file:/c"),
        new StringBuilder("d"),
        InetAddress.getByAddress(new byte[] {127, 0, 0, 1}),
        Pattern.compile("e+", Pattern.CASE_INSENSITIVE),
        BitSet.valueOf(new byte[] {1, 2}),
        new AtomicBoolean(true),
        new AtomicInteger(3),
        new AtomicLong(4),
        new AtomicReference<>("f"),
        Map.entry("g", 5),
        ImmutableList.of("h"));
  }

  /** Returns all that it holds, since several of the types have no {@code equals}. */
  String spelt() {
    return new JdkModel(
            locale, day, time, at, null, zone, charset, path, file, url, text, address, pattern,
            bits, flag, count, total, reference, entry, list)
        + " "
        + pattern.flags()
        + " "
        + calendar.toInstant()
        + " "
        + calendar.getTimeZone().getID();
  }
}
