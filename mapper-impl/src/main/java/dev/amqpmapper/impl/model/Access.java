package dev.amqpmapper.impl.model;

import static java.lang.invoke.MethodType.methodType;
import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.ModelException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Gets method handles for the members of users' classes, in whichever module or loader they are.
 */
public final class Access {
  private static final Lookup OWN = MethodHandles.lookup();

  private final List<Lookup> granted;

  /** Creates an access that also uses the lookups that the user has handed over. */
  public Access(List<Lookup> granted) {
    this.granted = List.copyOf(granted);
  }

  MethodHandle getter(Field field) {
    try {
      return lookupIn(field).unreflectGetter(field);
    } catch (IllegalAccessException e) {
      throw closed(field, e);
    }
  }

  MethodHandle setter(Field field) {
    try {
      return lookupIn(field).unreflectSetter(field);
    } catch (IllegalAccessException e) {
      throw closed(field, e);
    }
  }

  /** Returns a handle of fixed arity for a method or constructor. */
  public MethodHandle handle(Executable executable) {
    try {
      Lookup lookup = lookupIn(executable);
      MethodHandle handle =
          executable instanceof Method method
              ? lookup.unreflect(method)
              : lookup.unreflectConstructor((Constructor<?>) executable);
      return handle.asFixedArity();
    } catch (IllegalAccessException e) {
      throw closed(executable, e);
    }
  }

  /** Returns a call by reflection, for more parameters than a handle can have. */
  public Creator.Call reflective(Executable executable) {
    if (!executable.trySetAccessible()) {
      throw closed(executable, null);
    }
    return arguments -> {
      try {
        return executable instanceof Method method
            ? method.invoke(null, arguments)
            : ((Constructor<?>) executable).newInstance(arguments);
      } catch (InvocationTargetException e) {
        throw requireNonNull(e.getCause());
      }
    };
  }

  /** Returns whether even the private members of a class are sure to be within reach. */
  boolean isOpen(Class<?> type) {
    return type.getModule().isOpen(type.getPackageName(), Access.class.getModule());
  }

  static @Nullable Constructor<?> withNoParameters(Class<?> type) {
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (constructor.getParameterCount() == 0) {
        return constructor;
      }
    }
    return null;
  }

  static boolean canInstantiate(Class<?> type) {
    return !Modifier.isAbstract(type.getModifiers()) && withNoParameters(type) != null;
  }

  /** Returns what makes instances through the constructor with no parameters. */
  public Supplier<Object> instances(Class<?> type) {
    if (!canInstantiate(type)) {
      throw new ModelException(
          type.getSimpleName(),
          "it cannot be created with no arguments",
          "Use a concrete class that has a constructor with no parameters");
    }
    MethodHandle handle =
        handle(requireNonNull(withNoParameters(type))).asType(methodType(Object.class));
    return () -> {
      try {
        return (Object) handle.invokeExact();
      } catch (RuntimeException | Error e) {
        throw e;
      } catch (Throwable e) {
        throw new UndeclaredThrowableException(e);
      }
    };
  }

  private Lookup lookupIn(Member member) throws IllegalAccessException {
    Class<?> type = member.getDeclaringClass();
    Module module = type.getModule();
    for (Lookup lookup : granted) {
      if (lookup.lookupClass().getModule() == module && lookup.hasFullPrivilegeAccess()) {
        return MethodHandles.privateLookupIn(type, lookup);
      }
    }
    Module own = Access.class.getModule();
    own.addReads(module);
    // A closed package still lets us use what is public, which is all that a public record needs.
    return isOpen(type) ? MethodHandles.privateLookupIn(type, OWN) : OWN;
  }

  private static ModelException closed(Member member, @Nullable Throwable cause) {
    Class<?> type = member.getDeclaringClass();
    Module own = Access.class.getModule();
    String opens =
        "opens " + type.getPackageName() + (own.isNamed() ? " to " + own.getName() : "") + ";";
    return new ModelException(
        type.getSimpleName(),
        "it is in a package that module " + type.getModule().getName() + " does not open",
        "Add \""
            + opens
            + "\" to module-info.java, or pass MethodHandles.lookup() to the builder's lookup method",
        cause);
  }
}
