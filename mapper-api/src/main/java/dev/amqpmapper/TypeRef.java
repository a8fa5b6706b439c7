package dev.amqpmapper;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * A generic type, which a {@code Class} cannot express. Subclass it on the spot: {@code new
 * TypeRef<List<Book>>() {}}. Two references are equal when their types are.
 *
 * @param <T> the type
 */
public abstract class TypeRef<T> {
  private final Type type;

  /** Captures the type argument of the direct subclass. */
  protected TypeRef() {
    if (!(getClass().getGenericSuperclass() instanceof ParameterizedType generic)
        || generic.getRawType() != TypeRef.class) {
      throw new IllegalStateException("Give the type argument, as in new TypeRef<List<Book>>() {}");
    }
    type = generic.getActualTypeArguments()[0];
  }

  private TypeRef(Type type) {
    this.type = requireNonNull(type, "type");
  }

  /** Returns a reference to a type that is known only at run time. */
  public static TypeRef<?> of(Type type) {
    return new TypeRef<Object>(type) {};
  }

  /** Returns the type. */
  public final Type type() {
    return type;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof TypeRef<?> that && type.equals(that.type);
  }

  @Override
  public final int hashCode() {
    return type.hashCode();
  }

  @Override
  public final String toString() {
    return type.getTypeName();
  }
}
