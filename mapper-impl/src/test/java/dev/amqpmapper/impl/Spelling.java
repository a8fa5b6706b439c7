package dev.amqpmapper.impl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.testing.Hex;

/**
 * Spells out small values in the notation of {@link Hex}, without the help of the writer under
 * test.
 */
public final class Spelling {
  private Spelling() {}

  public static String str(String text) {
    return sized("a1", "'" + text + "'");
  }

  public static String sym(String text) {
    return sized("a3", "'" + text + "'");
  }

  public static String list(String... values) {
    return sized("c0", octet(values.length) + String.join(" ", values));
  }

  public static String map(String... keysAndValues) {
    return sized("c1", octet(keysAndValues.length) + String.join(" ", keysAndValues));
  }

  public static String array(String constructor, String... elements) {
    return sized("e0", octet(elements.length) + constructor + String.join(" ", elements));
  }

  private static String sized(String code, String content) {
    return code + octet(Hex.bytes(content).length) + content;
  }

  private static String octet(int value) {
    assertThat(value).isLessThan(256);
    return "%02x".formatted(value);
  }
}
