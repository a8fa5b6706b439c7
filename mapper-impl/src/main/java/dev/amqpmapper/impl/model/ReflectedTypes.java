package dev.amqpmapper.impl.model;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Presents a {@link JavaType} to user code as a {@link Type} that equals the JDK's own. */
final class ReflectedTypes {
  private ReflectedTypes() {}

  static Type of(JavaType type) {
    if (type.arguments().isEmpty()) {
      return type.raw();
    }
    if (type.raw().isArray()) {
      Type component = of(type.element());
      return component instanceof Class ? type.raw() : new ArrayOf(component);
    }
    return new Parameterized(type);
  }

  private record Parameterized(JavaType type) implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return type.arguments().stream().map(ReflectedTypes::of).toArray(Type[]::new);
    }

    @Override
    public Type getRawType() {
      return type.raw();
    }

    @Override
    public @Nullable Type getOwnerType() {
      return type.raw().getDeclaringClass();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ParameterizedType that
          && getRawType().equals(that.getRawType())
          && Objects.equals(getOwnerType(), that.getOwnerType())
          && Arrays.equals(getActualTypeArguments(), that.getActualTypeArguments());
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(getActualTypeArguments())
          ^ Objects.hashCode(getOwnerType())
          ^ getRawType().hashCode();
    }

    @Override
    public String toString() {
      return Stream.of(getActualTypeArguments())
          .map(Type::getTypeName)
          .collect(joining(", ", type.raw().getName() + "<", ">"));
    }
  }

  private record ArrayOf(Type component) implements GenericArrayType {
    @Override
    public Type getGenericComponentType() {
      return component;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof GenericArrayType that
          && component.equals(that.getGenericComponentType());
    }

    @Override
    public int hashCode() {
      return component.hashCode();
    }

    @Override
    public String toString() {
      return component.getTypeName() + "[]";
    }
  }
}
