package dev.amqpmapper.impl.binding;

import static java.lang.invoke.MethodType.methodType;

import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.Property;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The getters and hooks of a class, called with boxed values. Immutable. */
final class Members {
  private static final MethodType GETTER = methodType(Object.class, Object.class);
  private static final MethodType HOOK = methodType(void.class, Object.class);

  private final MethodHandle[] getters;
  private final MethodHandle[] beforeWrite;
  private final MethodHandle[] afterRead;

  /** Prepares to deal in one value for each of the properties. */
  Members(ClassModel model, List<Property> properties) {
    getters = new MethodHandle[properties.size()];
    for (int i = 0; i < getters.length; i++) {
      getters[i] = properties.get(i).getter().asType(GETTER);
    }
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
