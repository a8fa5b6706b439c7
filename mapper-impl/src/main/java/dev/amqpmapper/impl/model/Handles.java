package dev.amqpmapper.impl.model;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import org.jspecify.annotations.Nullable;

/** Small things that method handles make long. */
final class Handles {
  private Handles() {}

  /** Returns the handle of the one method of this name in the class that made a lookup. */
  static MethodHandle own(MethodHandles.Lookup lookup, String name) {
    try {
      for (Method method : lookup.lookupClass().getDeclaredMethods()) {
        if (method.getName().equals(name)) {
          return lookup.unreflect(method);
        }
      }
      throw new NoSuchMethodException(name);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** Calls a handle from {@code Object} to {@code Object}. */
  static Object call(MethodHandle handle, @Nullable Object argument) {
    try {
      return (Object) handle.invokeExact(argument);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new UndeclaredThrowableException(e);
    }
  }
}
