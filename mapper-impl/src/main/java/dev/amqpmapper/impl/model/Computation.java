package dev.amqpmapper.impl.model;

import dev.amqpmapper.internal.text.Excerpt;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Checks a field whose value the creator does more with than store it. Trimming or clamping is
 * harmless: done again, it changes nothing. Multiplying is not, since what was written has been
 * multiplied already. The two are told apart only when a value comes out changed, by giving the
 * creator its own result.
 *
 * @param property the field
 * @param again makes a second object from the fields of one
 * @param setter puts the value right, if the field is not final
 * @param divides whether the creator scales the value down, which also ends in a stable zero
 */
record Computation(
    Property property, Remake again, @Nullable MethodHandle setter, boolean divides) {

  interface Remake {
    Object from(Object made) throws Throwable;
  }

  /** Returns a handle that takes an object and the value that its creator got. */
  MethodHandle handle() {
    MethodHandle check = Handles.own(MethodHandles.lookup(), "check").bindTo(this);
    MethodHandle getter = property.getter();
    return MethodHandles.foldArguments(check, getter.asType(getter.type().generic()));
  }

  void check(@Nullable Object kept, Object made, @Nullable Object given) throws Throwable {
    if (given != null && !Equality.same(kept, given)) {
      changed(kept, made, given);
    }
  }

  private void changed(@Nullable Object kept, Object made, Object given) throws Throwable {
    if (!Equality.differs(kept) || !Equality.differs(given) || isStable(kept, made)) {
      return;
    } else if (setter == null) {
      throw new Unkept(
          property,
          "was read as %s, which its constructor or builder turns into %s"
              .formatted(Excerpt.of(given), Excerpt.of(kept)),
          "add one that stores it as it is, and mark that @AmqpCreator");
    }
    setter.invoke(made, given);
  }

  private boolean isStable(@Nullable Object kept, Object made) throws Throwable {
    if (divides && kept instanceof Number number && number.doubleValue() == 0) {
      return false;
    }
    try {
      return Equality.same(kept, property.getter().invoke(again.from(made)));
    } catch (Exception e) {
      return false; // It refuses its own result.
    }
  }
}
