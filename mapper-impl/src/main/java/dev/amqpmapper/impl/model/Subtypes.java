package dev.amqpmapper.impl.model;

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
  public static List<JavaType> of(
      JavaType base, Collection<Class<?>> registered, Annotations annotations) {
    Set<Class<?>> found = new LinkedHashSet<>();
    collect(base.raw(), annotations, found);
    for (Class<?> type : registered) {
      if (base.raw().isAssignableFrom(type)) {
        collect(type, annotations, found);
      }
    }
    List<JavaType> concrete = new ArrayList<>();
    for (Class<?> type : found) {
      if (type.isEnum() || !Modifier.isAbstract(type.getModifiers())) {
        concrete.add(base.subtype(type));
      } else if (type != base.raw()) {
        Class<?> generated = Generated.implementationOf(type);
        if (generated != null && !found.contains(generated)) {
          concrete.add(base.subtype(generated));
        }
      }
    }
    return List.copyOf(concrete);
  }

  /** Returns the concrete classes among some classes and their sealed and listed subtypes. */
  public static List<JavaType> ofAll(List<Class<?>> classes, Annotations annotations) {
    Set<JavaType> types = new LinkedHashSet<>();
    for (Class<?> type : classes) {
      Class<?> generated = Generated.implementationOf(type);
      types.addAll(of(JavaType.of(generated != null ? generated : type), List.of(), annotations));
    }
    return List.copyOf(types);
  }

  private static void collect(Class<?> type, Annotations annotations, Set<Class<?>> found) {
    if (!found.add(type) || type.isEnum()) {
      return;
    }
    for (Class<?> permitted : Languages.subclassesOf(type)) {
      collect(permitted, annotations, found);
    }
    AmqpSubtypes listed = annotations.of(type, AmqpSubtypes.class);
    for (Class<?> subtype : listed == null ? new Class<?>[0] : listed.value()) {
      if (!type.isAssignableFrom(subtype)) {
        throw new ModelException(
            type.getSimpleName(),
            subtype.getSimpleName() + " is not a subtype of it",
            "Remove it from @AmqpSubtypes");
      }
      collect(subtype, annotations, found);
    }
  }

  /**
   * Returns the class by which to write an object. One with a codec, or an abstract supertype with
   * one, such as {@code Path}, comes first.
   */
  public static Class<?> mappedClassOf(
      Class<?> runtimeClass, List<Class<?>> withCodecs, Annotations annotations) {
    if (Proxies.isProxy(runtimeClass)) {
      return mappedClassOf(runtimeClass.getSuperclass(), withCodecs, annotations);
    }
    if (withCodecs.contains(runtimeClass)) {
      return runtimeClass;
    }
    for (Class<?> type : withCodecs) {
      if (Modifier.isAbstract(type.getModifiers()) && type.isAssignableFrom(runtimeClass)) {
        return type;
      }
    }
    return annotations.declares(runtimeClass)
            || annotations.of(runtimeClass, AmqpUsing.class) != null
        ? plainClassOf(runtimeClass)
        : generalClassOf(runtimeClass);
  }

  /** The same, for naming a class in an error. */
  public static Class<?> mappedClassOf(Class<?> runtimeClass) {
    return mappedClassOf(runtimeClass, List.of(), Models.standard().annotations());
  }

  /** Returns the interface or public class for one of the JDK's own implementations. */
  private static Class<?> generalClassOf(Class<?> runtimeClass) {
    if (Enum.class.isAssignableFrom(runtimeClass)) {
      return plainClassOf(runtimeClass);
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
    Class<?> converted = JavaType.isJdk(runtimeClass) ? JdkConversions.baseOf(runtimeClass) : null;
    return converted != null ? converted : plainClassOf(runtimeClass);
  }

  /** Returns the enum of a constant with a body, and the class that an anonymous one extends. */
  private static Class<?> plainClassOf(Class<?> runtimeClass) {
    Class<?> parent = runtimeClass.getSuperclass();
    return parent != null
            && (parent.isEnum() || (runtimeClass.isAnonymousClass() && parent != Object.class))
        ? parent
        : runtimeClass;
  }
}
