package dev.amqpmapper.impl.model;

import static java.lang.invoke.MethodType.methodType;
import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** Makes the calls of an {@link Assembly} with boxed values. Immutable. */
public final class Assembler {
  private static final MethodType STEP = methodType(Object.class, Object.class, Object.class);

  private final Assembly assembly;
  private final @Nullable MethodHandle start;
  private final MethodHandle[] steps;

  /** Whether the values are the arguments as they stand, as a record's most often are. */
  private final boolean takesValues;

  /** Prepares to deal in so many values. */
  public Assembler(Assembly assembly, int values) {
    this.assembly = assembly;
    int[] sources = assembly.sources();
    MethodHandle handle = assembly.start();
    start =
        handle == null
            ? null
            : handle.asType(handle.type().generic()).asSpreader(Object[].class, sources.length);
    steps = new MethodHandle[assembly.steps().size()];
    for (int i = 0; i < steps.length; i++) {
      Assembly.Step step = assembly.steps().get(i);
      MethodHandle call = step.handle();
      steps[i] =
          (step.source() < 0 ? MethodHandles.dropArguments(call, 1, Object.class) : call)
              .asType(STEP);
    }
    boolean inOrder = sources.length == values;
    for (int i = 0; i < sources.length; i++) {
      inOrder &= sources[i] == i;
    }
    takesValues = inOrder;
  }

  public Object create(@Nullable Object[] values) throws Throwable {
    Object made = start(takesValues ? values : argumentsOf(values));
    for (int i = 0; i < steps.length; i++) {
      Assembly.Step step = assembly.steps().get(i);
      Object value = step.source() < 0 ? null : values[step.source()];
      if (value instanceof Missing missing) {
        MethodHandle getter = step.getter();
        value = getter == null || getter.invoke(made) != null ? null : missing.blank().get();
        if (value == null) {
          continue;
        }
      }
      Object next = (Object) steps[i].invokeExact(made, value);
      made = next != null ? next : made;
    }
    return made;
  }

  private @Nullable Object[] argumentsOf(@Nullable Object[] values) {
    int[] sources = assembly.sources();
    @Nullable Object[] arguments = assembly.blanks().clone();
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = sources[i] < 0 ? arguments[i] : values[sources[i]];
    }
    return arguments;
  }

  private Object start(@Nullable Object[] arguments) throws Throwable {
    Creator.Call boxed = assembly.boxed();
    return boxed != null && (start == null || hasMissing(arguments))
        ? boxed.with(arguments)
        : (Object) requireNonNull(start).invokeExact(arguments);
  }

  private static boolean hasMissing(@Nullable Object[] arguments) {
    for (Object argument : arguments) {
      if (argument instanceof Missing) {
        return true;
      }
    }
    return false;
  }
}
