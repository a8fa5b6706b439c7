package dev.amqpmapper.notation.model;

import dev.amqpmapper.notation.text.Place;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@code descriptor} element, which has a name, a code, or both. */
public record DescriptorDef(@Nullable Symbol name, @Nullable UnsignedLong code, Place place) {
  /** Returns the values that stand for the type on the wire. */
  public List<Object> forms() {
    return Stream.<Object>of(name, code).filter(Objects::nonNull).toList();
  }

  /** Returns a code as the notation writes it: the domain, then the id. */
  public static String format(UnsignedLong code) {
    return String.format("0x%08x:0x%08x", code.longValue() >>> 32, code.intValue());
  }
}
