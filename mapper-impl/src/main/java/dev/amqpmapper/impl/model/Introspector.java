package dev.amqpmapper.impl.model;

import dev.amqpmapper.annotation.AmqpAfterRead;
import dev.amqpmapper.annotation.AmqpBeforeWrite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpUnknownFields;
import dev.amqpmapper.error.ModelException;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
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
  private final JavaType type;
  private final Class<?> raw;
  private final Models models;
  private final Access access;
  private final Fields fields;
  private final RecordComponent[] components;

  Introspector(JavaType type, Models models) {
    this.type = type;
    this.raw = type.raw();
    this.models = models;
    this.access = models.access();
    checkKind(type);
    this.fields = new Fields(type, models);
    this.components = raw.isRecord() ? raw.getRecordComponents() : new RecordComponent[0];
  }

  ClassModel read() {
    Creator creator = new Creators(fields).choose();
    List<Property> properties = new ArrayList<>();
    Property unknownFields = null;
    for (Field field : fields.all) {
      if (!fields.isMapped(field)) {
        if (fields.has(field, AmqpField.class)) {
          throw mistake(
              field, "it has @AmqpField but is transient or ignored", "Remove one of the two");
        }
      } else if (!fields.has(field, AmqpUnknownFields.class)) {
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
    List<MethodHandle> beforeWrite = hooks(AmqpBeforeWrite.class);
    MethodHandle guard =
        properties.isEmpty() && unknownFields == null ? HiddenState.guardOf(fields) : null;
    if (guard != null) {
      beforeWrite.add(0, guard);
    }
    var model =
        new ClassModel(
            type,
            List.copyOf(properties),
            unknownFields,
            creator,
            List.copyOf(beforeWrite),
            List.copyOf(hooks(AmqpAfterRead.class)),
            models);
    if (!access.isOpen(raw)) {
      model.assembly(model.withUnknownFields(properties)); // Finds what cannot be reached.
    }
    return model;
  }

  private static void checkKind(JavaType type) {
    Class<?> raw = type.raw();
    if (type.isJdk()) {
      throw new ModelException(
          raw.getName(), "it has no codec", "Add one to the builder, or use another type");
    }
    if (Modifier.isAbstract(raw.getModifiers())) {
      throw new ModelException(
          raw.getSimpleName(),
          "it is abstract and has no known subtypes",
          "Seal it, list them in @AmqpSubtypes, or register them");
    }
    if (raw.isAnonymousClass() || raw.isHidden() || raw.isSynthetic()) {
      throw new ModelException(
          raw.getName(),
          "it is an anonymous class or a lambda, which cannot be created",
          "Use a named class");
    }
    if (!Modifier.isStatic(raw.getModifiers())
        && (raw.isMemberClass() || (raw.isLocalClass() && captures(raw)))) {
      throw new ModelException(
          raw.getSimpleName(),
          "it is an inner class, which cannot be created without its outer instance",
          "Make it a static nested class");
    }
  }

  private static boolean captures(Class<?> local) {
    return Stream.of(local.getDeclaredFields())
        .anyMatch(field -> field.isSynthetic() && !Modifier.isStatic(field.getModifiers()));
  }

  private Property property(Field field, int ordinal, Creator creator) {
    AmqpField annotation = (AmqpField) fields.annotationsOf(field).get(AmqpField.class);
    Language.Member member = fields.memberOf(field);
    JavaType fieldType = member != null ? member.type() : fields.typeOf(field);
    try {
      Optionals.requireOneLevel(fieldType);
    } catch (ModelException e) {
      throw e.inField(Property.nameOf(field));
    }
    if (annotation != null && annotation.mandatory() && annotation.defaultValue().length > 0) {
      throw mistake(
          field, "a mandatory field never takes its default", "Remove mandatory or defaultValue");
    }
    MethodHandle getter = getter(field);
    MethodHandle box = member == null ? null : member.box();
    return new Property(
        field,
        fields.annotationsOf(field),
        annotation == null || annotation.name().isEmpty()
            ? Names.spell(field.getName(), models.naming())
            : annotation.name(),
        fieldType,
        annotation == null || annotation.index() == -1 ? ordinal : annotation.index(),
        annotation != null && annotation.mandatory(),
        annotation == null ? List.of() : List.of(annotation.defaultValue()),
        initialOf(field, fieldType, creator),
        box == null
            ? getter
            : MethodHandles.filterReturnValue(
                getter, box.asType(box.type().changeParameterType(0, getter.type().returnType()))),
        member == null ? null : member.unbox());
  }

  private Property.Initial initialOf(Field field, JavaType fieldType, Creator creator) {
    Language.Member member = fields.memberOf(field);
    if (creator.takes(field) && !creator.optional().contains(field)) {
      return Property.Initial.NEVER;
    } else if (creator.isSingleton()
        || (!creator.takes(field) && Fields.isFinal(field) && !FinalFields.canFill(fieldType))) {
      return Property.Initial.IF_NULL;
    } else if (member == null) {
      return models.keepInitializers() ? Property.Initial.IF_ABSENT : Property.Initial.NEVER;
    } else if (!member.hasDefault()) {
      return Property.Initial.NEVER;
    }
    return fieldType.nonNull() && !models.holdsNull(fieldType)
        ? Property.Initial.IF_NULL
        : Property.Initial.UNLESS_NULL_IS_SENT;
  }

  private MethodHandle getter(Field field) {
    for (RecordComponent component : components) {
      if (component.getName().equals(field.getName())) {
        return access.handle(component.getAccessor());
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
      } else if (annotation.index() < 0 || annotation.index() >= Fields.MAX) {
        throw property.mistake(
            "index " + annotation.index() + " is out of range", "Use 0 to " + (Fields.MAX - 1));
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
    for (Property property : byPosition) {
      for (String alias : property.aliases()) {
        Property namesake = byName.put(alias, property);
        if (namesake != null && !namesake.field().equals(property.field())) {
          throw property.mistake(
              "the alias \"" + alias + "\" is also a name of " + namesake,
              "Remove it from aliases");
        }
      }
    }
  }

  private List<MethodHandle> hooks(Class<? extends Annotation> marker) {
    List<Method> hooks = new ArrayList<>();
    for (Class<?> declarer : fields.hierarchy) {
      Method[] methods = declarer.getDeclaredMethods();
      Arrays.sort(methods, Comparator.comparing(Method::getName));
      for (Method method : methods) {
        if (method.isBridge() || models.annotations().of(method, marker) == null) {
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
    List<MethodHandle> handles = new ArrayList<>();
    for (Method hook : hooks) {
      handles.add(access.handle(hook));
    }
    return handles;
  }

  private static ModelException mistake(Member member, String problem, String fix) {
    return new ModelException(Property.nameOf(member), problem, fix);
  }
}
