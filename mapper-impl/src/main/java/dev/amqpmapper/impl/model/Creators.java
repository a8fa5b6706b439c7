package dev.amqpmapper.impl.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.amqpmapper.annotation.AmqpCreator;
import dev.amqpmapper.error.ModelException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the {@link Creator} of a class. */
final class Creators {
  private final Fields fields;
  private final Class<?> raw;
  private final Models models;

  Creators(Fields fields) {
    this.fields = fields;
    this.raw = fields.type.raw();
    this.models = fields.models;
  }

  /**
   * Takes the annotated one; else a record's own; else the constructor with no parameters; else the
   * fullest; else a builder; else a constructor that gives some final fields values of its own.
   */
  Creator choose() {
    Executable annotated = annotated();
    if (annotated != null) {
      return marked(annotated);
    }
    Creator foreign = Languages.creatorOf(raw, fields.all, models.access());
    if (foreign != null) {
      return requireWhole(foreign);
    }
    Constructor<?> empty = raw.isRecord() ? null : Access.withNoParameters(raw);
    if (empty != null && !hasFinalField()) {
      return Creator.of(empty, List.of(), true);
    }
    // There the builder holds the checks, or the defaults that are to be kept.
    boolean builderFirst = models.keepInitializers() || Generated.sourceOf(raw) != null;
    Creator found = builderFirst ? new Builders(fields).find() : null;
    if (found == null && raw.isRecord()) {
      return canonical();
    }
    List<Creator> constructors = found == null ? constructors() : List.of();
    found = found != null ? found : best(constructors, false);
    found = found != null || builderFirst ? found : new Builders(fields).find();
    found = found != null ? found : best(constructors, true);
    if (found != null) {
      return found;
    }
    // The nearest miss names the field that is in the way.
    Creator nearest = new Builders(fields).findAny();
    if (nearest == null && constructors.isEmpty()) {
      throw noConstructor();
    }
    return requireWhole(nearest != null ? nearest : constructors.get(0));
  }

  /** Returns a constructor that takes every field that another creator does, or null. */
  @Nullable Creator takingAllOf(Creator other) {
    for (Creator constructor : constructors()) {
      if (fields.all.stream().filter(other::takes).allMatch(constructor::takes)) {
        return constructor;
      }
    }
    return null;
  }

  private boolean hasFinalField() {
    for (Field field : fields.all) {
      if (fields.isMapped(field) && Fields.isFinal(field)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Executable annotated() {
    List<Executable> found = new ArrayList<>();
    Class<?> source = Generated.sourceOf(raw);
    for (Class<?> declarer : source == null ? List.of(raw) : List.of(raw, source)) {
      for (Executable executable : Annotations.executablesOf(declarer)) {
        if (models.annotations().of(executable, AmqpCreator.class) != null
            && !executable.isSynthetic()) {
          found.add(executable);
        }
      }
    }
    if (found.size() > 1) {
      throw fields.mistake("it has more than one @AmqpCreator", "Keep one");
    }
    if (!found.isEmpty()
        && found.get(0) instanceof Method method
        && !(Modifier.isStatic(method.getModifiers())
            && method.getDeclaringClass().isAssignableFrom(method.getReturnType()))) {
      throw new ModelException(
          Property.nameOf(method),
          "it cannot be an @AmqpCreator",
          "Make it static, and have it return " + method.getDeclaringClass().getSimpleName());
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private Creator marked(Executable executable) {
    String[] names = requireNonNull(models.annotations().of(executable, AmqpCreator.class)).value();
    var matcher = new Parameters(fields, executable);
    List<Field> parameters = names.length == 0 ? matcher.matched(true) : matcher.named(names);
    if (parameters == null) {
      throw fields.mistake(
          "the parameters of its @AmqpCreator do not match its fields",
          "Give each the type of a field, and name the fields in @AmqpCreator({...})");
    }
    Creator creator = Creator.of(executable, parameters, true);
    Field missed = FinalFields.unsettable(fields, creator, true);
    if (missed != null) {
      throw new ModelException(
          Property.nameOf(missed),
          "it is final, and the @AmqpCreator does not take it",
          "Add a parameter for it, or mark it @AmqpIgnore");
    }
    return creator;
  }

  private Creator canonical() {
    List<Field> components = new ArrayList<>();
    RecordComponent[] declared = raw.getRecordComponents();
    Class<?>[] types = new Class<?>[declared.length];
    try {
      for (int i = 0; i < types.length; i++) {
        components.add(raw.getDeclaredField(declared[i].getName()));
        types[i] = declared[i].getType();
      }
      return Creator.of(raw.getDeclaredConstructor(types), components, false);
    } catch (ReflectiveOperationException e) {
      throw new ModelException(
          raw.getSimpleName(),
          "the record has lost its components",
          "Keep them when you shrink or obfuscate the class",
          e);
    }
  }

  /** Returns the constructors whose parameters all stand for fields, the fullest first. */
  private List<Creator> constructors() {
    List<Creator> found = new ArrayList<>();
    for (Constructor<?> constructor : raw.getDeclaredConstructors()) {
      List<Field> parameters =
          constructor.isSynthetic() ? null : new Parameters(fields, constructor).matched(false);
      if (parameters != null) {
        found.add(Creator.of(constructor, parameters, false));
      }
    }
    found.sort(Comparator.comparingInt(creator -> -creator.parameters().size()));
    return found;
  }

  private @Nullable Creator best(List<Creator> constructors, boolean allowConstants) {
    List<Creator> fitting = new ArrayList<>(constructors);
    fitting.removeIf(creator -> FinalFields.unsettable(fields, creator, allowConstants) != null);
    if (fitting.isEmpty()) {
      return null;
    }
    Creator best = fitting.get(0);
    if (fitting.size() > 1 && fitting.get(1).parameters().size() == best.parameters().size()) {
      throw fields.mistake(
          "more than one constructor fits its fields", "Mark one with @AmqpCreator");
    }
    // A field that is set afterwards can keep its initial value, and a parameter cannot.
    for (Creator shorter : models.keepInitializers() ? fitting : List.<Creator>of()) {
      if (best.parameters().stream().filter(Fields::isFinal).allMatch(shorter::takes)) {
        best = shorter;
      }
    }
    return best;
  }

  private Creator requireWhole(Creator creator) {
    Field missed = FinalFields.unsettable(fields, creator, true);
    if (missed != null) {
      throw new ModelException(
          Property.nameOf(missed),
          "it is final, and no constructor or builder takes it, so it could not be read back",
          "Add a parameter for it, make it non-final, or mark it @AmqpIgnore");
    }
    return creator;
  }

  private ModelException noConstructor() {
    String wanted =
        fields.all.stream()
            .filter(fields::isMapped)
            .map(field -> field.getType().getSimpleName() + " " + field.getName())
            .collect(joining(", "));
    return fields.mistake(
        "it has no usable constructor",
        "Add one that stores ("
            + wanted
            + ") as they are, or mark one @AmqpCreator, or add one with no parameters and make the fields non-final");
  }
}
