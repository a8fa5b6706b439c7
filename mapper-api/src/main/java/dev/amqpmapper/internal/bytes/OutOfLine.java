package dev.amqpmapper.internal.bytes;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;

/**
 * A method that the JIT must not inline. HotSpot inlines a slow path into its caller once any part
 * of the program has made it warm, and the caller is then too large to inline into a codec. It
 * never inlines through a method handle that is not a constant, and the field of a plain class is
 * none.
 *
 * <p>The method is an instance method with one parameter.
 */
public final class OutOfLine {
  private final MethodHandle handle;

  /** Finds a method of the lookup's class. */
  public OutOfLine(Lookup lookup, String name, Class<?> result, Class<?> parameter) {
    MethodType type = methodType(result, parameter);
    try {
      handle =
          lookup
              .findVirtual(lookup.lookupClass(), name, type)
              .asType(type.erase().insertParameterTypes(0, Object.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  /** Calls a method that takes an object and returns nothing. */
  public void run(Object receiver, Object argument) {
    try {
      handle.invokeExact(receiver, argument);
    } catch (Throwable e) {
      throw rethrow(e);
    }
  }

  /** Calls a method that takes an int and returns nothing. */
  public void run(Object receiver, int argument) {
    try {
      handle.invokeExact(receiver, argument);
    } catch (Throwable e) {
      throw rethrow(e);
    }
  }

  /** Calls a method that takes an int and returns an object. */
  public Object get(Object receiver, int argument) {
    try {
      return (Object) handle.invokeExact(receiver, argument);
    } catch (Throwable e) {
      throw rethrow(e);
    }
  }

  /** Throws what a handle threw, as a direct call would have. */
  @SuppressWarnings("unchecked")
  public static <T extends Throwable> RuntimeException rethrow(Throwable failure) throws T {
    throw (T) failure;
  }
}
