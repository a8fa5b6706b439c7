package dev.amqpmapper.impl.model;

import dev.amqpmapper.annotation.AmqpAfterRead;
import dev.amqpmapper.annotation.AmqpBeforeWrite;
import dev.amqpmapper.annotation.AmqpChoice;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpCreator;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpSubtypes;
import dev.amqpmapper.error.ModelException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds our annotations: on a mix-in first, and then on the class itself. */
public final class Annotations {
  private final Map<Class<?>, Class<?>> mixIns;

  /** Takes the mix-in of each class, or throws {@link ModelException} if one does not fit. */
  public Annotations(Map<Class<?>, Class<?>> mixIns) {
    this.mixIns = Map.copyOf(mixIns);
    for (Map.Entry<Class<?>, Class<?>> entry : mixIns.entrySet()) {
      check(entry.getKey(), entry.getValue());
    }
  }

  /** Returns an annotation of a class. One that a processor wrote has those of its source. */
  public <A extends Annotation> @Nullable A of(Class<?> type, Class<A> kind) {
    Class<?> mixIn = mixIns.get(type);
    A found = mixIn == null ? null : mixIn.getAnnotation(kind);
    found = found != null ? found : type.getAnnotation(kind);
    Class<?> source = found != null || kind == AmqpSubtypes.class ? null : Generated.sourceOf(type);
    return source == null ? found : of(source, kind);
  }

  /** Returns whether a class is marked as a composite or as a restricted type. */
  public boolean declares(Class<?> type) {
    return of(type, AmqpComposite.class) != null || of(type, AmqpRestricted.class) != null;
  }

  /** Returns an annotation of a creator or hook. */
  <A extends Annotation> @Nullable A of(Executable executable, Class<A> kind) {
    Class<?> mixIn = mixIns.get(executable.getDeclaringClass());
    Executable twin = mixIn == null ? null : twinOf(executable, mixIn);
    A found = twin == null ? null : twin.getAnnotation(kind);
    return found != null ? found : executable.getAnnotation(kind);
  }

  /** Returns the annotation of an enum constant. */
  @Nullable AmqpChoice of(Enum<?> constant) {
    Class<?> type = constant.getDeclaringClass();
    AmqpChoice found = choiceIn(mixIns.getOrDefault(type, type), constant.name());
    return found != null ? found : choiceIn(type, constant.name());
  }

  @Nullable Class<?> mixInOf(Class<?> type) {
    return mixIns.get(type);
  }

  private static @Nullable AmqpChoice choiceIn(Class<?> type, String name) {
    try {
      return type.getDeclaredField(name).getAnnotation(AmqpChoice.class);
    } catch (NoSuchFieldException e) {
      return null; // The mix-in leaves it out, or an obfuscator has renamed it.
    }
  }

  static List<Executable> executablesOf(Class<?> type) {
    List<Executable> all = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    all.addAll(List.of(type.getDeclaredMethods()));
    return all;
  }

  private static @Nullable Executable twinOf(Executable executable, Class<?> other) {
    for (Executable candidate : executablesOf(other)) {
      boolean sameName =
          candidate instanceof Method
              ? candidate.getName().equals(executable.getName())
              : !(executable instanceof Method);
      if (sameName
          && Arrays.equals(candidate.getParameterTypes(), executable.getParameterTypes())) {
        return candidate;
      }
    }
    return null;
  }

  /** Those that stand for fields are checked by {@link Fields}, which knows the fields. */
  private static void check(Class<?> target, Class<?> mixIn) {
    for (Executable executable : executablesOf(mixIn)) {
      boolean marked =
          executable.isAnnotationPresent(AmqpCreator.class)
              || executable.isAnnotationPresent(AmqpBeforeWrite.class)
              || executable.isAnnotationPresent(AmqpAfterRead.class);
      if (marked && twinOf(executable, target) == null) {
        String kind = executable instanceof Method ? "method" : "constructor";
        throw new ModelException(
            executable instanceof Method ? Property.nameOf(executable) : mixIn.getSimpleName(),
            target.getSimpleName() + " declares no such " + kind,
            "Give the mix-in's " + kind + " the same signature as the class's");
      }
    }
    for (Field field : mixIn.getDeclaredFields()) {
      if (field.isAnnotationPresent(AmqpChoice.class)
          && Stream.of(target.getFields())
              .noneMatch(own -> own.getName().equals(field.getName()))) {
        throw new ModelException(
            Property.nameOf(field),
            target.getSimpleName() + " has no such constant",
            "Correct its name");
      }
    }
  }
}
