package dev.amqpmapper.impl.model;

import dev.amqpmapper.annotation.AmqpIgnore;
import dev.amqpmapper.error.EncodeException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Guards a class with only transient fields, which may be a marker or may keep its state there. It
 * is writing that is refused, so that bytes which are stored already still read.
 *
 * @param type the class
 * @param fields its transient fields, its own before those of a base class
 * @param getters one for each field; none if every object is refused
 * @param blank makes an object as reading would; null if every object is refused
 */
record HiddenState(
    Class<?> type, List<Field> fields, List<MethodHandle> getters, @Nullable MethodHandle blank) {

  /** Returns a hook to run before writing a class that has no mapped field, if it needs one. */
  static @Nullable MethodHandle guardOf(Fields all) {
    Class<?> type = all.type.raw();
    boolean serializesItself = false;
    List<Field> fields = new ArrayList<>();
    for (Class<?> declarer : all.hierarchy) {
      for (Method method : declarer.getDeclaredMethods()) {
        serializesItself |= method.getName().matches("write(Object|Replace|External)");
      }
      fields.addAll(
          0,
          all.all.stream()
              .filter(field -> field.getDeclaringClass() == declarer)
              .filter(field -> Modifier.isTransient(field.getModifiers()))
              .filter(field -> !all.has(field, AmqpIgnore.class))
              .toList());
    }
    // An author who annotates a class for this mapper knows what transient means to it.
    if (fields.isEmpty() || (all.models.annotations().declares(type) && !serializesItself)) {
      return null;
    }
    Access access = all.models.access();
    Constructor<?> empty = Access.withNoParameters(type);
    HiddenState state =
        serializesItself || empty == null || !all.hierarchy.stream().allMatch(access::isOpen)
            ? new HiddenState(type, fields, List.of(), null)
            : new HiddenState(
                type, fields, fields.stream().map(access::getter).toList(), access.handle(empty));
    return Handles.own(MethodHandles.lookup(), "check").bindTo(state);
  }

  /** Refuses an object that holds anything which a new one would not. */
  void check(Object value) throws Throwable {
    if (blank == null) {
      throw refusal(fields.get(0));
    }
    Object fresh = blank.invoke();
    for (int i = 0; i < getters.size(); i++) {
      Object held = getters.get(i).invoke(value);
      boolean isLock = held != null && held.getClass() == Object.class;
      if (!isLock && !Equality.same(held, getters.get(i).invoke(fresh))) {
        throw refusal(fields.get(i));
      }
    }
  }

  private EncodeException refusal(Field field) {
    return new EncodeException(
        "%s would be written empty, since its state is all transient, as in %s; add a codec for it, or mark such fields @AmqpIgnore"
            .formatted(type.getSimpleName(), Property.nameOf(field)));
  }
}
