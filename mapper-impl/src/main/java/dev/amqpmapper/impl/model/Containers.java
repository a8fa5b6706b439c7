package dev.amqpmapper.impl.model;

import dev.amqpmapper.error.ModelException;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Knows how to make an empty collection or map of a declared type. */
public final class Containers {
  private Containers() {}

  /**
   * Returns what makes an empty collection, given a small hint of its size. Order is kept where the
   * type allows.
   */
  @SuppressWarnings({"unchecked", "rawtypes"})
  public static IntFunction<Collection<@Nullable Object>> collections(
      JavaType type, Access access) {
    Class<?> raw = type.raw();
    if (raw.isArray() || raw.isAssignableFrom(ArrayList.class)) {
      return ArrayList::new;
    } else if (raw.isAssignableFrom(LinkedHashSet.class)) {
      return size -> new LinkedHashSet<>();
    } else if (raw == EnumSet.class) {
      Class element = enumClass(type, type.element());
      return size -> EnumSet.noneOf(element);
    }
    requireNoFields(type);
    if (type.is(SortedSet.class) || type.is(PriorityQueue.class)) {
      requireComparable(type, type.element());
    }
    Supplier<Object> instances =
        access.instances(
            implementation(raw, TreeSet.class, LinkedList.class, LinkedBlockingDeque.class));
    return size -> (Collection<Object>) instances.get();
  }

  /** Returns what makes an empty map. Order is kept where the type allows. */
  @SuppressWarnings({"unchecked", "rawtypes"})
  public static Supplier<Map<@Nullable Object, @Nullable Object>> maps(
      JavaType type, Access access) {
    Class<?> raw = type.raw();
    if (raw.isAssignableFrom(LinkedHashMap.class)) {
      return LinkedHashMap::new;
    } else if (raw == EnumMap.class) {
      Class key = enumClass(type, type.key());
      return () -> new EnumMap(key);
    }
    requireNoFields(type);
    if (type.is(SortedMap.class)) {
      requireComparable(type, type.key());
    }
    Supplier<Object> instances =
        access.instances(
            implementation(
                raw, TreeMap.class, ConcurrentHashMap.class, ConcurrentSkipListMap.class));
    return () -> (Map<Object, Object>) instances.get();
  }

  /** Returns what makes an empty collection or array of a type. */
  public static Supplier<@Nullable Object> empties(JavaType type, Access access) {
    Conversion copied = CopiedContainers.of(type, access);
    if (copied != null) {
      Supplier<@Nullable Object> plain = empties(copied.carrier(), access);
      return () -> copied.fromWire().apply(plain.get());
    }
    IntFunction<Collection<@Nullable Object>> collections = collections(type, access);
    return type.raw().isArray()
        ? () -> Array.newInstance(type.element().raw(), 0)
        : () -> collections.apply(0);
  }

  /** Returns a collection, iterable or array as it is, or null if it is empty. */
  public static @Nullable Object nullIfEmpty(@Nullable Object values) {
    if (values instanceof Collection<?> collection) {
      return collection.isEmpty() ? null : values;
    }
    if (values instanceof Iterable<?> iterable) {
      return iterable.iterator().hasNext() ? values : null;
    }
    return values == null || Array.getLength(values) == 0 ? null : values;
  }

  /** Returns the items as a collection, whose size is known. */
  public static Collection<?> asCollection(Iterable<?> items) {
    return items instanceof Collection<?> collection
        ? collection
        : StreamSupport.stream(items.spliterator(), false).toList();
  }

  /** Returns an array of the component type that holds the values. */
  public static Object toArray(Collection<?> values, Class<?> component) {
    Object array = Array.newInstance(component, values.size());
    if (array instanceof Object[] objects) {
      return values.toArray(objects);
    }
    int index = 0;
    for (Object value : values) {
      Array.set(array, index++, value);
    }
    return array;
  }

  /**
   * Beneath an abstract collection a class's fields hold the elements; beneath a concrete one they
   * hold more.
   */
  private static void requireNoFields(JavaType type) {
    Class<?> base = type.raw();
    while (base != null && !JavaType.of(base).isJdk()) {
      base = base.getSuperclass();
    }
    boolean concrete =
        base != null
            && base != Object.class
            && base != Record.class
            && !Modifier.isAbstract(base.getModifiers());
    String field = base != null && concrete ? ClassModel.addedField(type.raw(), base) : null;
    if (field != null) {
      throw new ModelException(
          type.toString(),
          "it is written as its elements, which would lose its field " + field,
          "Make the field transient, or hold the elements in a field of another class");
    }
  }

  private static Class<?> implementation(Class<?> declared, Class<?>... candidates) {
    for (Class<?> candidate : candidates) {
      if (declared.isAssignableFrom(candidate)) {
        return candidate;
      }
    }
    return declared;
  }

  private static Class<?> enumClass(JavaType container, JavaType member) {
    if (!member.raw().isEnum()) {
      throw new ModelException(
          container.toString(), "it does not say which enum it holds", "Give its type argument");
    }
    return member.raw();
  }

  private static void requireComparable(JavaType container, JavaType member) {
    if (container.isJdk() && !member.is(Comparable.class) && member.raw() != Object.class) {
      throw new ModelException(
          container.toString(),
          "it needs an order, but " + member + " is not Comparable",
          "Implement Comparable, or use an unsorted collection");
    }
  }
}
