package dev.amqpmapper.impl.binding;

import static java.lang.invoke.MethodType.methodType;

import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.Creator;
import dev.amqpmapper.impl.model.Property;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The getters, creator, setters and hooks of a class, called with boxed values. Immutable. */
final class Members {
  private static final MethodType GETTER = methodType(Object.class, Object.class);
  private static final MethodType SETTER = methodType(void.class, Object.class, Object.class);
  private static final MethodType HOOK = methodType(void.class, Object.class);

  private final MethodHandle[] getters;
  private final @Nullable MethodHandle[] setters;
  private final MethodHandle creator;
  private final MethodHandle[] beforeWrite;
  private final MethodHandle[] afterRead;

  /** For each parameter of the creator, the index of its value; -1 for an ignored field. */
  private final int[] sources;

  /** The arguments for the ignored fields. */
  private final @Nullable Object[] blanks;

  /** Whether the values are the arguments as they stand, as a record's most often are. */
  private final boolean takesValues;

  /** Prepares to deal in one value for each of the properties. */
  Members(ClassModel model, List<Property> properties) {
    getters = new MethodHandle[properties.size()];
    setters = new MethodHandle[properties.size()];
    for (int i = 0; i < getters.length; i++) {
      MethodHandle setter = properties.get(i).setter();
      getters[i] = properties.get(i).getter().asType(GETTER);
      setters[i] = setter == null ? null : setter.asType(SETTER);
    }
    Creator chosen = model.creator();
    sources = chosen.sources(properties);
    blanks = new Object[sources.length];
    boolean inOrder = sources.length == getters.length;
    for (int i = 0; i < sources.length; i++) {
      blanks[i] = sources[i] < 0 ? chosen.blank(i) : null;
      inOrder &= sources[i] == i;
    }
    takesValues = inOrder;
    MethodHandle handle = chosen.handle();
    creator =
        chosen.spread()
            ? handle
            : handle.asType(handle.type().generic()).asSpreader(Object[].class, sources.length);
    beforeWrite = hooks(model.beforeWrite());
    afterRead = hooks(model.afterRead());
  }

  private static MethodHandle[] hooks(List<MethodHandle> handles) {
    MethodHandle[] hooks = new MethodHandle[handles.size()];
    for (int i = 0; i < hooks.length; i++) {
      hooks[i] = handles.get(i).asType(HOOK);
    }
    return hooks;
  }

  @Nullable Object get(int index, Object object) throws Throwable {
    return (Object) getters[index].invokeExact(object);
  }

  Object create(@Nullable Object[] values) throws Throwable {
    if (takesValues) {
      return (Object) creator.invokeExact(values);
    }
    @Nullable Object[] arguments = new Object[sources.length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = sources[i] < 0 ? blanks[i] : values[sources[i]];
    }
    Object made = (Object) creator.invokeExact(arguments);
    for (int i = 0; i < setters.length; i++) {
      MethodHandle setter = setters[i];
      if (setter != null) {
        setter.invokeExact(made, values[i]);
      }
    }
    return made;
  }

  void beforeWrite(Object object) throws Throwable {
    for (MethodHandle hook : beforeWrite) {
      hook.invokeExact(object);
    }
  }

  void afterRead(Object object) throws Throwable {
    for (MethodHandle hook : afterRead) {
      hook.invokeExact(object);
    }
  }
}
