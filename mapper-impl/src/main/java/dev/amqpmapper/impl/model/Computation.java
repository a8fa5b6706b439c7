package dev.amqpmapper.impl.model;

import dev.amqpmapper.internal.text.Excerpt;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a field whose value the creator does more with than store it. Trimming or clamping is
 * harmless: done again, it changes nothing. Multiplying is not, since what was written has been
 * multiplied already. The two are told apart by giving the creator its own result.
 *
 * @param property the field
 * @param kind what is known of the creator's work on it
 * @param again makes a second object in the same way
 * @param repair gives an object whose field is right, if there is a way to
 */
record Computation(Property property, Kind kind, Remake again, @Nullable Remake repair) {

  enum Kind {
    PLAIN,

    /** It scales the value down, which also ends in a stable zero. */
    DIVIDES,

    /** It may change its argument in place, which leaves nothing to compare the field with. */
    MUTATES,

    /** A builder's result may depend on the order of its calls, so stability proves nothing. */
    BUILDS,

    /** Anyone may put any value in the field afterwards, so none is untidy. */
    OPEN
  }

  interface Remake {
    /** Returns an object like one that was made, with another value for the field. */
    Object with(Object made, @Nullable Object value) throws Throwable;
  }

  /** Returns a handle that takes an object and the value that its creator got. */
  MethodHandle handle() {
    MethodHandle check = Handles.own(MethodHandles.lookup(), "check").bindTo(this);
    MethodHandle getter = property.getter();
    return MethodHandles.foldArguments(check, getter.asType(getter.type().generic()));
  }

  Object check(@Nullable Object kept, Object made, @Nullable Object given) throws Throwable {
    return given == null || (kind != Kind.MUTATES && Equality.same(kept, given))
        ? made
        : examine(kept, made, given);
  }

  private Object examine(@Nullable Object kept, Object made, Object given) throws Throwable {
    if (!Equality.differs(kept) || !Equality.differs(given) || isTidied(kept, made, given)) {
      return made;
    }
    boolean inPlace = Equality.same(kept, given);
    if (repair != null && !inPlace) {
      return repair.with(made, given);
    }
    String before = Excerpt.of(given);
    String after = Excerpt.of(kept);
    throw new Unkept(
        property,
        before.equals(after)
            ? "is changed by its constructor or builder each time that it is read"
            : "was read as %s, which its constructor or builder turns into %s"
                .formatted(before, after),
        "add one that stores it as it is, and mark that @AmqpCreator");
  }

  private boolean isTidied(@Nullable Object kept, Object made, Object given) throws Throwable {
    return switch (kind) {
      case PLAIN, MUTATES -> isStable(kept, made);
      case DIVIDES -> !(kept instanceof Number n && n.doubleValue() == 0) && isStable(kept, made);
      case BUILDS ->
          kept instanceof String text && text.strip().equalsIgnoreCase(given.toString().strip());
      case OPEN -> false;
    };
  }

  private boolean isStable(@Nullable Object kept, Object made) throws Throwable {
    try {
      Object second = again.with(made, kind == Kind.MUTATES ? copyOf(kept) : kept);
      return Equality.same(kept, property.getter().invoke(second));
    } catch (Exception e) {
      return false; // It refuses its own result.
    }
  }

  /** Returns whether the creator would take a copy of a value of this type. */
  static boolean canCopy(JavaType type) {
    return type.raw().isArray()
        || (FinalFields.canFill(type)
            && Stream.of(ArrayList.class, LinkedHashSet.class, LinkedHashMap.class)
                .anyMatch(type.raw()::isAssignableFrom));
  }

  private static @Nullable Object copyOf(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return new ArrayList<>(list);
    } else if (value instanceof Set<?> set) {
      return new LinkedHashSet<>(set);
    } else if (value instanceof Map<?, ?> map) {
      return new LinkedHashMap<>(map);
    } else if (value == null || !value.getClass().isArray()) {
      return value;
    }
    int length = Array.getLength(value);
    Object copy = Array.newInstance(value.getClass().getComponentType(), length);
    System.arraycopy(value, 0, copy, 0, length);
    return copy;
  }
}
