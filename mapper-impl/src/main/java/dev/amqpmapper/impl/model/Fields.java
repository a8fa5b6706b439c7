package dev.amqpmapper.impl.model;

import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpIgnore;
import dev.amqpmapper.annotation.AmqpUnknownFields;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.error.ModelException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The instance fields of one class, superclass first, and what is said of each. */
final class Fields {
  /** Keeps the generated methods within the JVM's limit of 64 KB. */
  static final int MAX = 800;

  private static final List<Class<? extends Annotation>> ANNOTATIONS =
      List.of(AmqpField.class, AmqpIgnore.class, AmqpUsing.class, AmqpUnknownFields.class);

  final JavaType type;
  final Models models;

  /** The class and its superclasses below the JDK's, superclass first. */
  final List<Class<?>> hierarchy = new ArrayList<>();

  final List<Field> all = new ArrayList<>();
  private final Map<Field, Map<Class<?>, Annotation>> annotations = new HashMap<>();
  private final Map<Field, Language.Member> members = new HashMap<>();

  Fields(JavaType type, Models models) {
    this.type = type;
    this.models = models;
    Class<?> owner = type.raw();
    for (; !JavaType.isJdk(owner); owner = owner.getSuperclass()) {
      hierarchy.add(0, owner);
    }
    if (owner != Object.class && owner != Record.class && owner != Number.class) {
      throw mistake(
          "it extends " + owner.getName() + ", whose state cannot be mapped",
          "Add a codec for it to the builder");
    }
    for (Class<?> declarer : hierarchy) {
      for (Field field : declarer.getDeclaredFields()) {
        add(field);
      }
    }
    if (all.size() > MAX) {
      throw mistake("it has more than " + MAX + " fields", "Group them into nested composites");
    }
    annotate();
    members.putAll(Languages.membersOf(this));
  }

  private void add(Field field) {
    if (isInstanceField(field)) {
      all.add(field);
      annotations.put(field, new HashMap<>());
    } else if (field.isAnnotationPresent(AmqpField.class)) {
      throw new ModelException(
          Property.nameOf(field), "a static field cannot be mapped", "Remove static or @AmqpField");
    }
  }

  static boolean isInstanceField(Field field) {
    return !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic();
  }

  /** Of two annotations of one kind, a mix-in's wins, then the field's, then an accessor's. */
  private void annotate() {
    Set<Class<?>> supertypes = supertypesOf(type.raw(), new LinkedHashSet<>());
    for (Class<?> supertype : supertypes) {
      for (Class<?> mixIn :
          supertypesOf(models.annotations().mixInOf(supertype), new LinkedHashSet<>())) {
        for (Field field : mixIn.getDeclaredFields()) {
          annotateFrom(field);
        }
        annotateFromAccessors(mixIn);
      }
    }
    for (Field field : all) {
      annotate(field, field);
    }
    for (Class<?> supertype : supertypes) {
      annotateFromAccessors(supertype);
    }
  }

  private static Set<Class<?>> supertypesOf(@Nullable Class<?> type, Set<Class<?>> found) {
    if (type != null && !JavaType.isJdk(type) && found.add(type)) {
      supertypesOf(type.getSuperclass(), found);
      for (Class<?> implemented : type.getInterfaces()) {
        supertypesOf(implemented, found);
      }
    }
    return found;
  }

  private void annotateFromAccessors(Class<?> declarer) {
    for (Method method : declarer.getDeclaredMethods()) {
      annotateFrom(method);
    }
  }

  private <M extends Member & AnnotatedElement> void annotateFrom(M member) {
    for (Class<? extends Annotation> kind : ANNOTATIONS) {
      if (member.isAnnotationPresent(kind)) {
        Field field = fieldFor(member);
        // A method that gives no field is left out anyway.
        if (field == null && (kind != AmqpIgnore.class || member instanceof Field)) {
          throw new ModelException(
              Property.nameOf(member),
              "it has @%s, but %s has no field that it stands for"
                  .formatted(kind.getSimpleName(), type.raw().getSimpleName()),
              "Name it after a field, or remove the annotation");
        } else if (field != null) {
          annotate(field, member);
        }
      }
    }
  }

  private void annotate(Field field, AnnotatedElement source) {
    for (Annotation annotation : source.getDeclaredAnnotations()) {
      annotationsOf(field).putIfAbsent(annotation.annotationType(), annotation);
    }
  }

  /** Returns the field {@code x} for a member {@code x}, {@code getX()} or {@code isX()}. */
  private @Nullable Field fieldFor(Member member) {
    if (member instanceof Method method && method.getParameterCount() > 0) {
      return null;
    }
    Field found = null;
    for (Field field : all) {
      String name = member.getName();
      String suffix = Names.capitalized(field.getName());
      if (name.equals(field.getName())) {
        return field;
      } else if (name.equals("get" + suffix) || name.equals("is" + suffix)) {
        found = field;
      }
    }
    return found;
  }

  /** Returns the annotations of a field by their types. */
  Map<Class<?>, Annotation> annotationsOf(Field field) {
    return annotations.getOrDefault(field, Map.of());
  }

  boolean has(Field field, Class<? extends Annotation> kind) {
    return annotationsOf(field).containsKey(kind);
  }

  boolean isMapped(Field field) {
    Language.Member member = members.get(field);
    return !Modifier.isTransient(field.getModifiers())
        && !has(field, AmqpIgnore.class)
        && (member == null || member.isState());
  }

  /** Returns what another language than Java says of a field, if one wrote it. */
  Language.@Nullable Member memberOf(Field field) {
    return members.get(field);
  }

  /** Returns the type of a field as Java sees it. */
  JavaType typeOf(Field field) {
    return type.resolveIn(field.getDeclaringClass(), field.getGenericType()).nullable();
  }

  static boolean isFinal(Field field) {
    return Modifier.isFinal(field.getModifiers());
  }

  ModelException mistake(String problem, String fix) {
    return new ModelException(type.raw().getSimpleName(), problem, fix);
  }
}
