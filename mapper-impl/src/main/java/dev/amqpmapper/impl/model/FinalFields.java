package dev.amqpmapper.impl.model;

import dev.amqpmapper.internal.collect.KeyTypes;
import dev.amqpmapper.internal.text.Excerpt;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The final fields that a creator does not take. They are never written to. One that holds a
 * container of the object's own is refilled, and any other must have the right value already.
 *
 * @param property the field
 * @param fills whether it is refilled
 * @param shared whether other objects hold the same container
 */
record FinalFields(Property property, boolean fills, boolean shared) {
  private static final Set<String> HOLDERS =
      Set.of(
          "AtomicBoolean",
          "AtomicInteger",
          "AtomicLong",
          "AtomicReference",
          "BitSet",
          "StringBuilder");

  /** A set or map qualifies only with keys that stay fast when their hash codes collide. */
  static boolean canFill(JavaType type) {
    if (type.is(Map.class)) {
      return KeyTypes.isSimple(type.key().raw());
    } else if (type.is(Set.class) || type.raw() == Collection.class) {
      return KeyTypes.isSimple(type.element().raw());
    }
    return type.is(List.class)
        || type.is(Queue.class)
        || (type.isJdk() && HOLDERS.contains(type.raw().getSimpleName()));
  }

  /** Returns the first mapped field that a creator leaves no way to read back, or null. */
  static @Nullable Field unsettable(Fields fields, Creator creator, boolean allowConstants) {
    for (Field field : fields.all) {
      if (fields.isMapped(field)
          && Fields.isFinal(field)
          && !creator.takes(field)
          && (fields.type.raw().isRecord()
              || !(canFill(fields.typeOf(field))
                  || (allowConstants && isConstant(fields, creator, field))))) {
        return field;
      }
    }
    return null;
  }

  /** Returns whether a field gets the same value whenever the creator gets the same arguments. */
  private static boolean isConstant(Fields fields, Creator creator, Field field) {
    JavaType type = fields.typeOf(field);
    Origin origin = originOf(fields.type.raw(), creator, field);
    boolean canChange =
        type.isSequence()
            || type.is(Map.class)
            || type.is(Date.class)
            || type.is(Calendar.class)
            || !(type.isJdk() || type.raw().isRecord() || type.raw().isEnum());
    return origin != null
        && ((creator.start() instanceof Constructor<?> && creator.build() == null)
            || origin.source() == Origin.CONSTANT)
        && !origin.has(Origin.VARYING)
        && !(canChange && origin.has(Origin.FRESH))
        && Equality.isKnown(type, fields.models);
  }

  /** Where the constructor that will run is not known, any of the class's may be the one. */
  private static @Nullable Origin originOf(Class<?> type, Creator creator, Field field) {
    Origin found = null;
    for (Constructor<?> constructor :
        creator.start() instanceof Constructor<?> known && creator.build() == null
            ? List.of(known)
            : List.of(type.getDeclaredConstructors())) {
      Origin stored = Trace.ofFields(constructor).storedIn(field.getName());
      found = stored == null ? found : Flow.joined(found, stored);
    }
    return found;
  }

  /** Returns a handle that takes an object and a value, as a setter does. */
  static MethodHandle setter(JavaType owner, Creator creator, Property property) {
    boolean container = canFill(property.type()) && !creator.isSingleton();
    Origin origin = container ? originOf(owner.raw(), creator, property.field()) : null;
    boolean shared = origin != null && origin.has(Origin.SHARED);
    return setter(new FinalFields(property, container && !shared, shared), property.getter());
  }

  static MethodHandle setter(FinalFields field, MethodHandle getter) {
    MethodHandle set = Handles.own(MethodHandles.lookup(), "set").bindTo(field);
    return MethodHandles.filterArguments(set, 0, getter.asType(getter.type().generic()));
  }

  void set(@Nullable Object own, @Nullable Object value) {
    boolean ordered = own instanceof LinkedHashSet || own instanceof LinkedHashMap;
    if (Equality.same(own, value) && !(fills && ordered)) {
      return;
    }
    boolean filled = fills && own != null && fill(own, value);
    if (!filled && value != null && Equality.differs(value)) {
      throw new Unkept(
          property,
          shared
              ? "is final, and holds a container that other objects share"
              : "is final, and its class gives it another value than " + Excerpt.of(value),
          shared
              ? "give each object its own, or take it as a constructor parameter"
              : "take it as a constructor parameter, or mark it @AmqpIgnore");
    }
  }

  /** Returns false if the container cannot be changed. */
  @SuppressWarnings("unchecked")
  private static boolean fill(Object own, @Nullable Object value) {
    try {
      if (own instanceof Map<?, ?> map) {
        map.clear();
        ((Map<Object, Object>) map).putAll(value == null ? Map.of() : (Map<?, ?>) value);
      } else if (own instanceof Collection<?> items) {
        items.clear();
        ((Collection<Object>) items).addAll(value == null ? List.of() : (Collection<?>) value);
      } else {
        fillHolder(own, value);
      }
      return true;
    } catch (UnsupportedOperationException e) {
      return false;
    }
  }

  @SuppressWarnings("unchecked")
  private static void fillHolder(Object own, @Nullable Object value) {
    if (own instanceof AtomicBoolean flag) {
      flag.set(value != null && ((AtomicBoolean) value).get());
    } else if (own instanceof AtomicInteger number) {
      number.set(value == null ? 0 : ((AtomicInteger) value).get());
    } else if (own instanceof AtomicLong number) {
      number.set(value == null ? 0 : ((AtomicLong) value).get());
    } else if (own instanceof BitSet bits) {
      bits.clear();
      bits.or(value == null ? bits : (BitSet) value);
    } else if (own instanceof StringBuilder text) {
      text.replace(0, text.length(), Objects.toString(value, ""));
    } else {
      ((AtomicReference<@Nullable Object>) own)
          .set(value == null ? null : ((AtomicReference<?>) value).get());
    }
  }
}
