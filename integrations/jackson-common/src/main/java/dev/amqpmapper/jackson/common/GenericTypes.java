package dev.amqpmapper.jackson.common;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the reflective form of a generic type, which Jackson holds in a form of its own. */
public final class GenericTypes {
  private GenericTypes() {}

  /** Returns a class with these type arguments, if any. */
  public static Type of(Class<?> raw, List<Type> arguments) {
    return arguments.isEmpty() ? raw : new Parameterized(raw, arguments);
  }

  /** Returns the type of an array. */
  public static Type arrayOf(Type component) {
    return component instanceof Class<?> plain ? plain.arrayType() : new GenericArray(component);
  }

  private record Parameterized(Class<?> raw, List<Type> arguments) implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(Type[]::new);
    }

    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public @Nullable Type getOwnerType() {
      return raw.getDeclaringClass();
    }
  }

  private record GenericArray(Type component) implements GenericArrayType {
    @Override
    public Type getGenericComponentType() {
      return component;
    }
  }
}
