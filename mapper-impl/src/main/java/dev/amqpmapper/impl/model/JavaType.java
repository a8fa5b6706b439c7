package dev.amqpmapper.impl.model;

import static java.lang.invoke.MethodType.methodType;
import static java.util.stream.Collectors.joining;

import dev.amqpmapper.error.ModelException;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Java type with no variables or wildcards left in it: each stands as its bound.
 *
 * @param raw the class
 * @param arguments the type arguments, one for each parameter; for an array, its component type
 * @param nonNull whether the language that declared it rules out null, which Java never does
 */
public record JavaType(Class<?> raw, List<JavaType> arguments, boolean nonNull) implements Type {
  public static final JavaType OBJECT = new JavaType(Object.class, List.of());

  private static final int MAX_SIZE = 64;

  /** Creates a type that allows null. */
  public JavaType(Class<?> raw, List<JavaType> arguments) {
    this(raw, arguments, false);
  }

  /** Resolves any type. A raw class gets the bounds of its parameters. */
  public static JavaType of(Type type) {
    return resolve(type, Map.of());
  }

  /** Resolves a type that is written in {@code declarer}, which is this type or a supertype. */
  public JavaType resolveIn(Class<?> declarer, Type type) {
    return resolve(type, as(declarer).bindings());
  }

  private static JavaType resolve(Type type, Map<Type, JavaType> bindings) {
    if (type instanceof JavaType resolved) {
      return resolved;
    } else if (type instanceof Class<?> raw) {
      Type[] parameters =
          raw.isArray() ? new Type[] {raw.getComponentType()} : raw.getTypeParameters();
      List<JavaType> arguments = new ArrayList<>();
      for (Type parameter : parameters) {
        arguments.add(resolve(parameter, Map.of()));
      }
      return new JavaType(raw, List.copyOf(arguments));
    } else if (type instanceof ParameterizedType generic) {
      return resolveArguments(generic, bindings);
    } else if (type instanceof GenericArrayType array) {
      JavaType component = resolve(array.getGenericComponentType(), bindings);
      return new JavaType(component.raw.arrayType(), List.of(component));
    } else if (type instanceof WildcardType wildcard) {
      return resolve(wildcard.getUpperBounds()[0], bindings);
    }
    JavaType bound = bindings.get(type);
    return bound != null ? bound : boundOf((TypeVariable<?>) type);
  }

  private static JavaType resolveArguments(
      ParameterizedType generic, Map<Type, JavaType> bindings) {
    Class<?> raw = (Class<?>) generic.getRawType();
    Type[] given = generic.getActualTypeArguments();
    List<JavaType> arguments = new ArrayList<>();
    for (int i = 0; i < given.length; i++) {
      JavaType argument = resolve(given[i], bindings);
      // Box<?> of a Box<T extends Shape> is a box of shapes.
      arguments.add(argument.equals(OBJECT) ? boundOf(raw.getTypeParameters()[i]) : argument);
    }
    return new JavaType(raw, List.copyOf(arguments));
  }

  /** Goes one level deep only, since a bound may name its own variable. */
  private static JavaType boundOf(TypeVariable<?> variable) {
    Class<?> raw = erase(variable);
    return new JavaType(raw, Collections.nCopies(raw.getTypeParameters().length, OBJECT));
  }

  private static Class<?> erase(Type type) {
    if (type instanceof TypeVariable<?> variable) {
      return erase(variable.getBounds()[0]);
    }
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  private Map<Type, JavaType> bindings() {
    Map<Type, JavaType> bindings = new HashMap<>();
    TypeVariable<?>[] parameters = raw.getTypeParameters();
    for (int i = 0; i < parameters.length; i++) {
      bindings.put(parameters[i], arguments.get(i));
    }
    return bindings;
  }

  /**
   * Returns this type as one of its supertypes: {@code ArrayList<String>} as {@code
   * Collection<String>}.
   */
  public JavaType as(Class<?> supertype) {
    return raw == supertype ? this : resolve(towards(raw, supertype), bindings()).as(supertype);
  }

  /** Returns the direct supertype of a class that is, or leads to, {@code supertype}. */
  private static Type towards(Class<?> type, Class<?> supertype) {
    for (Type candidate : type.getGenericInterfaces()) {
      if (supertype.isAssignableFrom(erase(candidate))) {
        return candidate;
      }
    }
    return type.isInterface() ? Object.class : type.getGenericSuperclass();
  }

  /**
   * Returns a subclass with the arguments that this type implies: for {@code Result<Book>}, {@code
   * Ok<Book>}.
   */
  public JavaType subtype(Class<?> subclass) {
    if (subclass == raw) {
      return this;
    }
    Map<Type, JavaType> inferred = new HashMap<>();
    Type parent = towards(subclass, raw);
    infer(parent, subtype(erase(parent)), inferred);
    List<JavaType> resolved = new ArrayList<>();
    for (Type parameter : subclass.getTypeParameters()) {
      resolved.add(resolve(parameter, inferred));
    }
    return new JavaType(subclass, List.copyOf(resolved));
  }

  private static void infer(Type pattern, JavaType actual, Map<Type, JavaType> inferred) {
    if (pattern instanceof TypeVariable<?> variable
        && erase(variable).isAssignableFrom(actual.raw)) {
      inferred.put(variable, actual);
    } else if (pattern instanceof ParameterizedType generic && generic.getRawType() == actual.raw) {
      for (int i = 0; i < actual.arguments.size(); i++) {
        infer(generic.getActualTypeArguments()[i], actual.arguments.get(i), inferred);
      }
    }
  }

  /** Returns whether values of this type are instances of {@code supertype}. */
  public boolean is(Class<?> supertype) {
    return supertype.isAssignableFrom(raw);
  }

  /** Returns whether this is an array, a {@link Collection} or plain {@link Iterable}. */
  public boolean isSequence() {
    return raw.isArray() || is(Collection.class) || raw == Iterable.class;
  }

  /** Returns the element type of a {@linkplain #isSequence sequence}. */
  public JavaType element() {
    return (raw.isArray() ? this : as(Iterable.class)).arguments.get(0);
  }

  /** Returns the key type of a {@link Map}. */
  public JavaType key() {
    return as(Map.class).arguments.get(0);
  }

  /** Returns the value type of a {@link Map}. */
  public JavaType value() {
    return as(Map.class).arguments.get(1);
  }

  /** Returns the box of a primitive, and any other class as it is. */
  public Class<?> boxed() {
    return raw.isPrimitive() ? methodType(raw).wrap().returnType() : raw;
  }

  /** Returns the primitive of a box, and any other class as it is. */
  public Class<?> unboxed() {
    return raw.getClassLoader() == null ? methodType(raw).unwrap().returnType() : raw;
  }

  /** Returns whether the JDK defines the class, whose fields are then no business of ours. */
  public boolean isJdk() {
    return isJdk(raw);
  }

  static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** Returns this type with null allowed, whatever its arguments allow. */
  public JavaType nullable() {
    return nonNull ? new JavaType(raw, arguments) : this;
  }

  /** Returns whether two types are the same but for where they allow null. */
  public boolean isSameInJava(JavaType other) {
    boolean same = raw == other.raw;
    for (int i = 0; same && i < arguments.size(); i++) {
      same = arguments.get(i).isSameInJava(other.arguments.get(i));
    }
    return same;
  }

  /**
   * Refuses a type that its own fields have wrapped over and over, as {@code Nest<List<T>>} does.
   */
  public void requireFinite() {
    if (size() > MAX_SIZE) {
      throw new ModelException(
          raw.getSimpleName(),
          "its type arguments grow without end",
          "Have a recursive field pass its type variable on unchanged");
    }
  }

  /** Returns how many classes the type names, itself included. */
  private int size() {
    int size = 1;
    for (JavaType argument : arguments) {
      size += argument.size();
    }
    return size;
  }

  /** Returns the type in the terms of {@code java.lang.reflect}. */
  public Type reflect() {
    return ReflectedTypes.of(this);
  }

  // Written out: a record's own methods are linked at first use, which slows the start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JavaType that
        && raw == that.raw
        && nonNull == that.nonNull
        && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * raw.hashCode() + arguments.hashCode();
  }

  /** Returns the type with simple names, such as {@code List<Book>}. */
  @Override
  public String toString() {
    if (raw.isArray()) {
      return arguments.get(0) + "[]";
    }
    String name = raw.isAnonymousClass() ? raw.getName() : raw.getSimpleName();
    return arguments.isEmpty()
        ? name
        : arguments.stream().map(JavaType::toString).collect(joining(", ", name + "<", ">"));
  }
}
