package dev.amqpmapper.impl.model;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpSubtypes;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.error.ModelException;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the concrete classes that a value of some type can have. The wire has no say in it. */
public final class Subtypes {
  private Subtypes() {}

  /**
   * Returns the type itself if concrete, and its sealed, listed and registered subtypes, at any
   * depth.
   */
  public static List<JavaType> of(JavaType base, Collection<Class<?>> registered) {
    Set<Class<?>> found = new LinkedHashSet<>();
    collect(base.raw(), found);
    for (Class<?> type : registered) {
      if (base.raw().isAssignableFrom(type)) {
        collect(type, found);
      }
    }
    List<JavaType> concrete = new ArrayList<>();
    for (Class<?> type : found) {
      if (type.isEnum() || !Modifier.isAbstract(type.getModifiers())) {
        concrete.add(base.subtype(type));
      }
    }
    return List.copyOf(concrete);
  }

  /** Returns the concrete classes among some classes and their sealed and listed subtypes. */
  public static List<JavaType> ofAll(List<Class<?>> classes) {
    Set<JavaType> types = new LinkedHashSet<>();
    for (Class<?> type : classes) {
      types.addAll(of(JavaType.of(type), List.of()));
    }
    return List.copyOf(types);
  }

  private static void collect(Class<?> type, Set<Class<?>> found) {
    if (!found.add(type) || type.isEnum()) {
      return;
    }
    if (type.isSealed()) {
      for (Class<?> permitted : type.getPermittedSubclasses()) {
        collect(permitted, found);
      }
    }
    AmqpSubtypes listed = type.getAnnotation(AmqpSubtypes.class);
    for (Class<?> subtype : listed == null ? new Class<?>[0] : listed.value()) {
      if (!type.isAssignableFrom(subtype)) {
        throw new ModelException(
            type.getSimpleName(),
            subtype.getSimpleName() + " is not a subtype of it",
            "Remove it from @AmqpSubtypes");
      }
      collect(subtype, found);
    }
  }

  /**
   * Returns the class by which to write an object. One with a codec, or an abstract supertype with
   * one, such as {@code Path}, comes first.
   */
  public static Class<?> mappedClassOf(Class<?> runtimeClass, List<Class<?>> withCodecs) {
    if (withCodecs.contains(runtimeClass)) {
      return runtimeClass;
    }
    for (Class<?> type : withCodecs) {
      if (Modifier.isAbstract(type.getModifiers()) && type.isAssignableFrom(runtimeClass)) {
        return type;
      }
    }
    return mappedClassOf(runtimeClass);
  }

  /**
   * Returns the class by which to write an object whose declared type says nothing: an enum for a
   * constant with a body, and the interface or public class for one of the JDK's own
   * implementations.
   */
  public static Class<?> mappedClassOf(Class<?> runtimeClass) {
    if (Enum.class.isAssignableFrom(runtimeClass)) {
      return runtimeClass.isEnum() ? runtimeClass : runtimeClass.getSuperclass();
    }
    if (runtimeClass.isAnnotationPresent(AmqpComposite.class)
        || runtimeClass.isAnnotationPresent(AmqpRestricted.class)
        || runtimeClass.isAnnotationPresent(AmqpUsing.class)) {
      return runtimeClass;
    }
    for (Class<?> general :
        List.of(
            List.class,
            Set.class,
            Collection.class,
            Map.class,
            ByteBuffer.class,
            Date.class,
            ZoneId.class)) {
      if (general.isAssignableFrom(runtimeClass)) {
        return general;
      }
    }
    return runtimeClass.isAnonymousClass() && runtimeClass.getSuperclass() != Object.class
        ? runtimeClass.getSuperclass()
        : runtimeClass;
  }
}
