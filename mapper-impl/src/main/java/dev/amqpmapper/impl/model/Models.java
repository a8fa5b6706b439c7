package dev.amqpmapper.impl.model;

import dev.amqpmapper.Naming;
import dev.amqpmapper.error.ModelException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one mapper reads classes.
 *
 * @param access the way into their members
 * @param annotations their annotations, with those of mix-ins
 * @param naming how the name of a field becomes its key
 * @param keepInitializers whether an absent field keeps the value that its class gave it
 */
public record Models(
    Access access, Annotations annotations, Naming naming, boolean keepInitializers) {

  /** Returns those of a mapper with the default settings. */
  public static Models standard() {
    return new Models(new Access(List.of()), new Annotations(Map.of()), Naming.AS_DECLARED, false);
  }

  /** Reads a class, or throws {@link ModelException} for the first mistake in it. */
  public ClassModel of(JavaType type) {
    try {
      return new Introspector(type, this).read();
    } catch (ModelException e) {
      throw Languages.explain(e, type.raw());
    }
  }

  /** Reads an enum, or throws {@link ModelException} for the first mistake in it. */
  public EnumModel enumOf(Class<?> type) {
    return EnumModel.of(type, annotations);
  }

  /** Returns how a type travels as another, or null if it does not. */
  public @Nullable Conversion conversionOf(JavaType type) {
    return type.isJdk() ? JdkConversions.of(type) : Languages.conversionOf(type, access);
  }

  /** Returns whether a value of a type may stand for null, as an empty reference does. */
  public boolean holdsNull(JavaType type) {
    Conversion conversion = conversionOf(type);
    return conversion != null && conversion.holdsNull();
  }
}
