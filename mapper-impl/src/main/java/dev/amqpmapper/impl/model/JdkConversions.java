package dev.amqpmapper.impl.model;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.text.Excerpt;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's classes that travel as a simpler type. No form depends on the reader's time zone, and
 * reading one asks neither the network nor the file system.
 */
final class JdkConversions {
  private static final int MAX_LANGUAGE_TAG = 255;

  private JdkConversions() {}

  @SuppressWarnings("JdkObsolete") // Users' classes have them.
  static @Nullable Conversion of(JavaType type) {
    // By name, so that only the classes in use get loaded.
    return switch (type.raw().getName()) {
      case "java.lang.StringBuilder" -> text(StringBuilder::new);
      case "java.lang.StringBuffer" -> text(StringBuffer::new);
      case "java.io.File" -> text(File::new);
      case "java.net.URL" -> text(JdkConversions::parseUrl);
      case "java.nio.charset.Charset" -> text(Charset::forName);
      case "java.nio.file.Path" -> Conversion.of(String.class, JdkConversions::textOf, Path::of);
      case "java.util.Locale" ->
          Conversion.of(String.class, JdkConversions::tagOf, JdkConversions::parseLocale);
      case "java.net.InetAddress", "java.net.Inet4Address", "java.net.Inet6Address" ->
          Conversion.of(
              String.class, Addresses::textOf, text -> type.raw().cast(Addresses.parse(text)));
      case "java.util.BitSet" -> Conversion.of(byte[].class, BitSet::toByteArray, BitSet::valueOf);
      case "java.util.regex.Pattern" -> Patterns.conversion();
      case "java.util.TimeZone" -> Calendars.zones();
      case "java.util.Calendar", "java.util.GregorianCalendar" -> Calendars.calendars();
      case "java.sql.Date", "java.sql.Time", "java.sql.Timestamp" -> SqlTimes.of(type.raw());
      case "java.util.concurrent.atomic.AtomicBoolean" ->
          Conversion.of(Boolean.class, AtomicBoolean::get, AtomicBoolean::new);
      case "java.util.concurrent.atomic.AtomicInteger" ->
          Conversion.of(Integer.class, AtomicInteger::get, AtomicInteger::new);
      case "java.util.concurrent.atomic.AtomicLong" ->
          Conversion.of(Long.class, AtomicLong::get, AtomicLong::new);
      case "java.util.concurrent.atomic.AtomicReference" -> reference(type.arguments().get(0));
      case "java.util.Map$Entry", "java.util.AbstractMap$SimpleEntry" ->
          entry(type, AbstractMap.SimpleEntry::new);
      case "java.util.AbstractMap$SimpleImmutableEntry" ->
          entry(type, AbstractMap.SimpleImmutableEntry::new);
      default -> null;
    };
  }

  /** Returns the abstract type that an implementation is converted as, or null. */
  static @Nullable Class<?> baseOf(Class<?> implementation) {
    if (implementation.getClassLoader() != null
        || implementation.getName().startsWith("java.lang.")) {
      return null;
    }
    for (Class<?> base :
        List.of(Path.class, Charset.class, TimeZone.class, Calendar.class, Map.Entry.class)) {
      if (base.isAssignableFrom(implementation)) {
        return base;
      }
    }
    return null;
  }

  private static Conversion text(Function<String, ?> parser) {
    return Conversion.of(String.class, Object::toString, parser);
  }

  private static String textOf(Path path) {
    if (!path.getFileSystem().equals(FileSystems.getDefault())) {
      throw new EncodeException(
          "The path " + Excerpt.of(path) + " is in another file system; write its toUri()");
    }
    return path.toString();
  }

  /** Unlike a URI, a URL may hold a space. Only its equals and hashCode look up the host. */
  private static URL parseUrl(String text) {
    try {
      return new URL(text);
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static String tagOf(Locale locale) {
    String tag = locale.toLanguageTag();
    if (tag.length() > MAX_LANGUAGE_TAG || !Locale.forLanguageTag(tag).equals(locale)) {
      throw new EncodeException(
          "The locale "
              + Excerpt.of(locale)
              + " has no language tag that reads back as it; make it with Locale.forLanguageTag");
    }
    return tag;
  }

  /** The builder refuses a malformed tag, which {@code forLanguageTag} would cut short. */
  private static Locale parseLocale(String text) {
    if (text.length() > MAX_LANGUAGE_TAG) {
      throw new IllegalArgumentException("Longer than " + MAX_LANGUAGE_TAG + " characters");
    }
    String tag = text.isEmpty() ? "und" : text.replace('_', '-');
    new Locale.Builder().setLanguageTag(tag);
    return Locale.forLanguageTag(tag);
  }

  private static Conversion reference(JavaType content) {
    if (Optionals.of(content) != null || content.is(AtomicReference.class)) {
      throw Optionals.twoLevels("AtomicReference<" + content + ">");
    }
    return Conversion.<AtomicReference<?>, Object>of(
            content, AtomicReference::get, AtomicReference::new)
        .holdingNull();
  }

  private static Conversion entry(JavaType type, Function<Map.Entry<?, ?>, ?> copy) {
    return Conversion.<Map.Entry<?, ?>, Map<?, ?>>of(
        new JavaType(Map.class, type.arguments()),
        entry -> Collections.singletonMap(entry.getKey(), entry.getValue()),
        map -> {
          if (map.size() != 1) {
            throw new IllegalArgumentException("Not one entry");
          }
          return copy.apply(map.entrySet().iterator().next());
        });
  }
}
