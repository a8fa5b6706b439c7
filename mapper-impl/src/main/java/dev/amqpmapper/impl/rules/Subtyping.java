package dev.amqpmapper.impl.rules;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.generation.Failures;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.internal.text.Excerpt;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The known subtypes of one type, each under a mark that tells it from the others on the wire. The
 * wire only ever picks among them, and never names a class to load.
 */
public final class Subtyping<W, R> {
  /** One subtype, its mark, and its mapping. */
  public record Case<W, R>(JavaType type, String mark, Mapping<W, R> mapping) {}

  private final JavaType base;
  private final List<JavaType> types;
  private final Binder<W, R> binder;
  private final Map<Class<?>, Case<W, R>> byClass = new HashMap<>();
  private final Map<String, Case<W, R>> byMark = new LinkedHashMap<>();

  Subtyping(Binder<W, R> binder, JavaType base, List<JavaType> types) {
    this.binder = binder;
    this.base = base;
    this.types = types;
  }

  /**
   * Gives the subtypes their marks; {@code fix} says what to do if two get the same. They are bound
   * last of all, so that one with a field of the base type finds that complete.
   */
  public void mark(BiFunction<JavaType, Mapping<W, R>, String> marks, String fix) {
    binder.whenComplete(
        () -> {
          for (JavaType type : types) {
            Mapping<W, R> mapping = binder.bindExactly(type);
            var added = new Case<>(type, marks.apply(type, mapping), mapping);
            Case<W, R> earlier = byMark.put(added.mark, added);
            if (earlier != null) {
              throw new ModelException(
                  type.toString(),
                  "it and "
                      + earlier.type
                      + " are both "
                      + Excerpt.of(added.mark)
                      + " on the wire, so a "
                      + base
                      + " could be either",
                  fix);
            }
            byClass.put(type.raw(), added);
          }
        });
  }

  /** Returns the case of an object that is about to be written. */
  public Case<W, R> of(Object value) {
    // Upwards, for an enum constant with a body or a proxy. A codec refuses added fields.
    for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
      Case<W, R> found = byClass.get(type);
      if (found != null) {
        return found;
      }
    }
    throw Failures.unknownSubtype(value, base);
  }

  /** Returns the case for a mark that was read at an offset. */
  public Case<W, R> find(@Nullable Object mark, long offset) {
    Case<W, R> found = byMark.get(mark);
    if (found == null) {
      throw unexpected(Excerpt.of(mark), offset);
    }
    return found;
  }

  DecodeException unexpected(String found, long offset) {
    return new DecodeException(
        "Expected "
            + base
            + " (one of "
            + String.join(", ", byMark.keySet())
            + ") but found "
            + found,
        offset);
  }
}
