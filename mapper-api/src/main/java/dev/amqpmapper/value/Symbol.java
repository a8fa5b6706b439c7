package dev.amqpmapper.value;

import dev.amqpmapper.internal.bytes.Ascii;
import dev.amqpmapper.internal.text.Excerpt;
import org.jspecify.annotations.Nullable;

/**
 * An AMQP {@code symbol}: an ASCII name. Symbols are not interned, so compare them with {@code
 * equals}.
 */
public final class Symbol implements Comparable<Symbol> {
  private final String name;

  private Symbol(String name) {
    this.name = name;
  }

  /** Returns the symbol, or throws {@link IllegalArgumentException} unless the name is ASCII. */
  public static Symbol of(String name) {
    if (!Ascii.is(name)) {
      throw new IllegalArgumentException("A symbol must be ASCII, but found " + Excerpt.of(name));
    }
    return new Symbol(name);
  }

  @Override
  public int compareTo(Symbol other) {
    return name.compareTo(other.name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Symbol that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return ~name.hashCode();
  }

  /** Returns the name. */
  @Override
  public String toString() {
    return name;
  }
}
