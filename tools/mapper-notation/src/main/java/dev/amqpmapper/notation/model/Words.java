package dev.amqpmapper.notation.model;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Spells a name in the notation's way and in Java's. */
public final class Words {
  private static final Pattern BOUNDARY =
      Pattern.compile(
          "[^\\p{L}\\p{N}]+|(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu}\\p{Ll})|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  private Words() {}

  /** Returns {@code max-frame-size} for {@code maxFrameSize} or {@code MAX_FRAME_SIZE}. */
  public static String hyphenated(String javaName) {
    String name = String.join("-", of(javaName));
    return name.isEmpty() ? javaName : name;
  }

  /** Returns the words of a name in lower case, with only their ASCII letters and digits. */
  public static List<String> ascii(String name) {
    String unaccented = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    return of(unaccented.replaceAll("[^A-Za-z0-9]", "-"));
  }

  private static List<String> of(String name) {
    return BOUNDARY
        .splitAsStream(name)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }
}
