package dev.amqpmapper.dbus;

import dev.amqpmapper.internal.text.Excerpt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A valid D-Bus signature: none or more complete types, such as {@code sa{sv}}. It is also the
 * value of the type {@code g}. Immutable.
 */
public final class Signature implements Comparable<Signature> {
  /** Most variants hold a basic type, and need then allocate and check nothing. */
  private static final Map<String, Signature> SHORT = shortOnes();

  private final String text;

  private Signature(String text) {
    this.text = text;
  }

  private static Map<String, Signature> shortOnes() {
    Map<String, Signature> all = new HashMap<>();
    for (String code : (Codes.BASIC + "v").split("", -1)) {
      all.put(code, new Signature(code));
    }
    return Map.copyOf(all);
  }

  /**
   * Parses a signature.
   *
   * @throws IllegalArgumentException if it is malformed, has more than 255 codes, or nests more
   *     than 32 arrays or 32 structs
   */
  public static Signature of(String text) {
    Signature known = SHORT.get(text);
    if (known != null) {
      return known;
    }
    String fault = SignatureChecker.fault(text);
    if (fault != null) {
      throw new IllegalArgumentException(Excerpt.of(text) + " is not a valid signature: " + fault);
    }
    return new Signature(text);
  }

  /** Returns each complete type in turn: for {@code sa{sv}}, {@code s} and {@code a{sv}}. */
  public List<Signature> types() {
    List<Signature> types = new ArrayList<>();
    for (int at = 0; at < text.length(); at = Codes.endOf(text, at)) {
      types.add(new Signature(text.substring(at, Codes.endOf(text, at))));
    }
    return List.copyOf(types);
  }

  /** Returns whether this is exactly one complete type, as that of a variant must be. */
  public boolean isSingleType() {
    return !text.isEmpty() && Codes.endOf(text, 0) == text.length();
  }

  /** Returns the text, which must be that of one complete type. */
  String singleType() {
    if (!isSingleType()) {
      throw new IllegalArgumentException(notSingle());
    }
    return text;
  }

  String notSingle() {
    return "Expected one complete type but found the signature " + Excerpt.of(text);
  }

  @Override
  public int compareTo(Signature other) {
    return text.compareTo(other.text);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Signature that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns the type codes. */
  @Override
  public String toString() {
    return text;
  }
}
