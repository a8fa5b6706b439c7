package dev.amqpmapper.notation.classes;

import static java.util.stream.Collectors.joining;

import dev.amqpmapper.impl.model.Generated;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.notation.model.Words;
import dev.amqpmapper.value.AmqpType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one {@code type} element defines: a class, in one of the ways that it is used.
 *
 * @param type the class, with its type arguments
 * @param asked the source that a field gives an enum in place of its own, or null
 */
record Definable(JavaType type, @Nullable AmqpType asked) {
  Definable {
    type = nullable(type);
  }

  /** Kotlin's {@code Book} and {@code Book?} are one type. */
  private static JavaType nullable(JavaType type) {
    return new JavaType(type.raw(), type.arguments().stream().map(Definable::nullable).toList());
  }

  static Definable of(JavaType type) {
    return new Definable(type, null);
  }

  /**
   * Returns the definition that has the class's descriptor and declared name. Those are one type's,
   * so the other uses of such a class are variants of that one.
   */
  Definable base() {
    Declared declared = Declared.of(type.raw());
    boolean named = !declared.name().isEmpty() && asked == null;
    return declared.isDescribed() || named ? of(JavaType.of(type.raw())) : this;
  }

  boolean isVariant() {
    return !equals(base());
  }

  String name() {
    String own = nameOf(type);
    return asked == null ? own : own + "-as-" + asked;
  }

  static String nameOf(JavaType type) {
    Class<?> raw = type.raw();
    String declared = Declared.of(raw).name();
    String name =
        !declared.isEmpty()
            ? declared
            : raw.isArray()
                ? "array"
                : Words.hyphenated(
                    Objects.requireNonNullElse(Generated.sourceOf(raw), raw).getSimpleName());
    boolean plain = !raw.isArray() && type.isSameInJava(JavaType.of(raw));
    return plain
        ? name
        : type.arguments().stream()
            .map(Definable::nameOf)
            .collect(joining("-and-", name + "-of-", ""));
  }
}
