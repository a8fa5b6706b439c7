package dev.amqpmapper.impl.model;

import dev.amqpmapper.annotation.AmqpAfterRead;
import dev.amqpmapper.annotation.AmqpBeforeWrite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpIgnore;
import dev.amqpmapper.annotation.AmqpUnknownFields;
import dev.amqpmapper.error.ModelException;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads one class into a {@link ClassModel}, and finds the mistakes in it. */
final class Introspector {
  /** Keeps the generated methods within the JVM's limit of 64 KB. */
  private static final int MAX_FIELDS = 800;

  private final JavaType type;
  private final Class<?> raw;
  private final Access access;

  /** The class and its superclasses below the JDK's, superclass first. */
  private final List<Class<?>> hierarchy = new ArrayList<>();

  Introspector(JavaType type, Access access) {
    this.type = type;
    this.raw = type.raw();
    this.access = access;
  }

  ClassModel read() {
    checkKind();
    List<Field> fields = instanceFields();
    Creator creator = new Creators(type, fields, access).choose();
    List<Property> properties = new ArrayList<>();
    Property unknownFields = null;
    for (Field field : fields) {
      if (!isMapped(field)) {
        if (field.isAnnotationPresent(AmqpField.class)) {
          throw mistake(
              field, "it has @AmqpField but is transient or ignored", "Remove one of the two");
        }
      } else if (!field.isAnnotationPresent(AmqpUnknownFields.class)) {
        properties.add(property(field, properties.size(), creator));
      } else if (unknownFields == null) {
        unknownFields = property(field, -1, creator);
      } else {
        throw mistake(
            field, unknownFields + " already has @AmqpUnknownFields", "Keep one of the two");
      }
    }
    checkIndexes(properties);
    properties.sort(Comparator.comparingInt(Property::position));
    checkClashes(properties);
    return new ClassModel(
        type,
        List.copyOf(properties),
        unknownFields,
        creator,
        hooks(AmqpBeforeWrite.class),
        hooks(AmqpAfterRead.class));
  }

  static boolean isMapped(Field field) {
    return isInstanceField(field)
        && !Modifier.isTransient(field.getModifiers())
        && !field.isAnnotationPresent(AmqpIgnore.class);
  }

  private static boolean isInstanceField(Field field) {
    return !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic();
  }

  private void checkKind() {
    if (type.isJdk()) {
      throw new ModelException(
          raw.getName(), "it has no codec", "Add one to the builder, or use another type");
    }
    if (Modifier.isAbstract(raw.getModifiers())) {
      throw mistake(
          "it is abstract and has no known subtypes",
          "Seal it, list them in @AmqpSubtypes, or register them");
    }
    if (raw.isAnonymousClass() || raw.isHidden() || raw.isSynthetic()) {
      throw new ModelException(
          raw.getName(),
          "it is an anonymous class or a lambda, which cannot be created",
          "Use a named class");
    }
    boolean captures =
        Stream.of(raw.getDeclaredFields())
            .anyMatch(field -> field.isSynthetic() && !Modifier.isStatic(field.getModifiers()));
    if (!Modifier.isStatic(raw.getModifiers())
        && (raw.isMemberClass() || (raw.isLocalClass() && captures))) {
      throw mistake(
          "it is an inner class, which cannot be created without its outer instance",
          "Make it a static nested class");
    }
  }

  private List<Field> instanceFields() {
    Class<?> owner = raw;
    for (; !JavaType.of(owner).isJdk(); owner = owner.getSuperclass()) {
      hierarchy.add(0, owner);
    }
    if (owner != Object.class && owner != Record.class && owner != Number.class) {
      throw mistake(
          "it extends " + owner.getName() + ", whose state cannot be mapped",
          "Add a codec for it to the builder");
    }
    List<Field> fields = new ArrayList<>();
    for (Class<?> declarer : hierarchy) {
      for (Field field : declarer.getDeclaredFields()) {
        if (isInstanceField(field)) {
          fields.add(field);
        } else if (field.isAnnotationPresent(AmqpField.class)) {
          throw mistake(field, "a static field cannot be mapped", "Remove static or @AmqpField");
        }
      }
    }
    if (fields.size() > MAX_FIELDS) {
      throw mistake(
          "it has more than " + MAX_FIELDS + " fields", "Group them into nested composites");
    }
    return fields;
  }

  private Property property(Field field, int ordinal, Creator creator) {
    AmqpField annotation = field.getAnnotation(AmqpField.class);
    String name =
        annotation == null || annotation.name().isEmpty() ? field.getName() : annotation.name();
    int position = annotation == null || annotation.index() == -1 ? ordinal : annotation.index();
    boolean mandatory = annotation != null && annotation.mandatory();
    List<String> defaultText = annotation == null ? List.of() : List.of(annotation.defaultValue());
    if (mandatory && !defaultText.isEmpty()) {
      throw mistake(
          field, "a mandatory field never takes its default", "Remove mandatory or defaultValue");
    }
    JavaType fieldType = type.resolveIn(field.getDeclaringClass(), field.getGenericType());
    try {
      Optionals.requireOneLevel(fieldType);
    } catch (ModelException e) {
      throw e.inField(Property.nameOf(field));
    }
    MethodHandle setter =
        creator.parameters().contains(field)
            ? null
            : Modifier.isFinal(field.getModifiers())
                ? FinalContainers.setter(getter(field))
                : access.setter(field);
    return new Property(
        field, name, fieldType, position, mandatory, defaultText, getter(field), setter);
  }

  private MethodHandle getter(Field field) {
    if (raw.isRecord()) {
      for (RecordComponent component : raw.getRecordComponents()) {
        if (component.getName().equals(field.getName())) {
          return access.handle(component.getAccessor());
        }
      }
    }
    return access.getter(field);
  }

  private static void checkIndexes(List<Property> properties) {
    Property indexed = null;
    Property plain = null;
    for (Property property : properties) {
      AmqpField annotation = property.annotation(AmqpField.class);
      if (annotation == null || annotation.index() == -1) {
        plain = plain == null ? property : plain;
      } else if (annotation.index() < 0 || annotation.index() >= MAX_FIELDS) {
        throw property.mistake(
            "index " + annotation.index() + " is out of range", "Use 0 to " + (MAX_FIELDS - 1));
      } else {
        indexed = indexed == null ? property : indexed;
      }
    }
    if (indexed != null && plain != null) {
      throw plain.mistake(
          "it has no index, but " + indexed + " has one",
          "Give an index to every field or to none");
    }
  }

  private static void checkClashes(List<Property> byPosition) {
    Map<String, Property> byName = new HashMap<>();
    Property previous = null;
    for (Property property : byPosition) {
      if (previous != null && previous.position() == property.position()) {
        throw property.mistake(
            "index " + property.position() + " is also that of " + previous,
            "Give each field its own index");
      }
      Property namesake = byName.put(property.name(), property);
      if (namesake != null) {
        throw property.mistake(
            "the name \"" + property.name() + "\" is also that of " + namesake,
            "Rename one with @AmqpField(name = ...)");
      }
      previous = property;
    }
  }

  private List<MethodHandle> hooks(Class<? extends Annotation> marker) {
    List<Method> hooks = new ArrayList<>();
    for (Class<?> declarer : hierarchy) {
      Method[] methods = declarer.getDeclaredMethods();
      Arrays.sort(methods, Comparator.comparing(Method::getName));
      for (Method method : methods) {
        if (method.isBridge() || !method.isAnnotationPresent(marker)) {
          continue;
        }
        if (Modifier.isStatic(method.getModifiers())
            || method.getParameterCount() != 0
            || method.getReturnType() != void.class) {
          throw mistake(
              method,
              "it cannot be an @" + marker.getSimpleName() + " hook",
              "Make it a void instance method with no parameters");
        }
        // An override runs in place of the method that it overrides, and so only once.
        hooks.removeIf(
            earlier ->
                earlier.getName().equals(method.getName())
                    && !Modifier.isPrivate(earlier.getModifiers()));
        hooks.add(method);
      }
    }
    return hooks.stream().map(access::handle).toList();
  }

  private ModelException mistake(String problem, String fix) {
    return new ModelException(raw.getSimpleName(), problem, fix);
  }

  private static ModelException mistake(Member member, String problem, String fix) {
    return new ModelException(Property.nameOf(member), problem, fix);
  }
}
