package dev.amqpmapper.impl.model;

import static java.lang.invoke.MethodType.methodType;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.amqpmapper.annotation.AmqpCreator;
import dev.amqpmapper.error.ModelException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the constructor or factory of a class, and finds the field for each of its parameters.
 */
final class Creators {
  /** A method handle has at most 255 slots, and the call to a constructor uses two of them. */
  private static final int MAX_HANDLE_SLOTS = 253;

  private final JavaType type;
  private final Class<?> raw;
  private final List<Field> fields;
  private final Access access;

  Creators(JavaType type, List<Field> fields, Access access) {
    this.type = type;
    this.raw = type.raw();
    this.fields = fields;
    this.access = access;
  }

  static @Nullable Constructor<?> withNoParameters(Class<?> type) {
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (constructor.getParameterCount() == 0) {
        return constructor;
      }
    }
    return null;
  }

  /**
   * Takes the annotated one; else a record's own; else that with no parameters; else the fullest.
   */
  Creator choose() {
    Executable annotated = annotated();
    if (annotated != null) {
      return creator(annotated, parametersOfAnnotated(annotated));
    }
    if (raw.isRecord()) {
      return canonical();
    }
    Constructor<?> empty = withNoParameters(raw);
    if (empty != null
        && fields.stream().noneMatch(field -> Introspector.isMapped(field) && isFinal(field))) {
      return creator(empty, List.of());
    }
    return fullest();
  }

  private @Nullable Executable annotated() {
    List<Executable> found = new ArrayList<>(List.of(raw.getDeclaredConstructors()));
    found.addAll(List.of(raw.getDeclaredMethods()));
    found.removeIf(executable -> !executable.isAnnotationPresent(AmqpCreator.class));
    if (found.size() > 1) {
      throw mistake("it has more than one @AmqpCreator", "Keep one");
    }
    if (!found.isEmpty()
        && found.get(0) instanceof Method method
        && !(Modifier.isStatic(method.getModifiers())
            && raw.isAssignableFrom(method.getReturnType()))) {
      throw new ModelException(
          Property.nameOf(method),
          "it cannot be an @AmqpCreator",
          "Make it static, and have it return " + raw.getSimpleName());
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private List<Field> parametersOfAnnotated(Executable creator) {
    String[] names = creator.getAnnotation(AmqpCreator.class).value();
    List<Field> parameters = names.length == 0 ? match(creator, true) : named(creator, names);
    if (parameters == null) {
      throw mistake(
          "the parameters of its @AmqpCreator do not match its fields",
          "Give each the type of a field, and name the fields in @AmqpCreator({...})");
    }
    Field missed = finalFieldOutside(parameters);
    if (missed != null) {
      throw new ModelException(
          Property.nameOf(missed),
          "it is final, and the @AmqpCreator does not take it",
          "Add a parameter for it, or mark it @AmqpIgnore");
    }
    return parameters;
  }

  private @Nullable List<Field> named(Executable creator, String[] names) {
    List<Field> parameters = new ArrayList<>();
    for (int i = 0; i < names.length && names.length == creator.getParameterCount(); i++) {
      for (Field field : fields) {
        if (field.getName().equals(names[i])
            && accepts(creator, i, field)
            && !parameters.contains(field)) {
          parameters.add(field);
          break;
        }
      }
    }
    return parameters.size() == names.length ? parameters : null;
  }

  private Creator canonical() {
    List<Field> components = new ArrayList<>();
    try {
      for (RecordComponent component : raw.getRecordComponents()) {
        components.add(raw.getDeclaredField(component.getName()));
      }
      return creator(
          raw.getDeclaredConstructor(
              components.stream().map(Field::getType).toArray(Class<?>[]::new)),
          components);
    } catch (ReflectiveOperationException e) {
      throw new ModelException(
          raw.getSimpleName(),
          "the record has lost its components",
          "Keep them when you shrink or obfuscate the class",
          e);
    }
  }

  private Creator fullest() {
    Constructor<?>[] constructors = raw.getDeclaredConstructors();
    Arrays.sort(
        constructors, Comparator.comparingInt(constructor -> -constructor.getParameterCount()));
    Creator best = null;
    for (Constructor<?> constructor : constructors) {
      List<Field> parameters = constructor.isSynthetic() ? null : match(constructor, false);
      if (parameters == null || finalFieldOutside(parameters) != null) {
        continue;
      }
      if (best == null) {
        best = creator(constructor, parameters);
      } else if (best.parameters().size() == parameters.size()) {
        throw mistake("more than one constructor fits its fields", "Mark one with @AmqpCreator");
      }
    }
    if (best == null) {
      String wanted =
          fields.stream()
              .filter(Introspector::isMapped)
              .map(field -> field.getType().getSimpleName() + " " + field.getName())
              .collect(joining(", "));
      throw mistake(
          "it has no usable constructor",
          "Add one that stores ("
              + wanted
              + ") as they are, or mark one @AmqpCreator, or add one with no parameters and make the fields non-final");
    }
    return best;
  }

  /**
   * Returns a field for each parameter, or null if some parameter has none. Without a sign in the
   * class file, a parameter of the right type may still mean something else. So it is taken only if
   * the user has {@code marked} the creator, and just one field of that type is left.
   */
  private @Nullable List<Field> match(Executable executable, boolean marked) {
    @Nullable String[] names = ParameterNames.of(executable);
    @Nullable Field[] matched = new Field[names.length];
    List<Field> free = new ArrayList<>(fields);
    for (int i = 0; i < names.length; i++) {
      String name = names[i];
      matched[i] = claim(free, executable, i, field -> field.getName().equals(name));
    }
    List<Field> parameters = new ArrayList<>();
    for (int i = 0; i < names.length; i++) {
      Field field =
          matched[i] == null && marked
              ? claim(free, executable, i, Introspector::isMapped)
              : matched[i];
      if (field == null) {
        return null;
      }
      parameters.add(field);
    }
    return parameters;
  }

  private @Nullable Field claim(
      List<Field> free, Executable executable, int index, Predicate<Field> wanted) {
    List<Field> candidates =
        free.stream()
            .filter(field -> wanted.test(field) && accepts(executable, index, field))
            .toList();
    if (candidates.size() != 1) {
      return null;
    }
    free.remove(candidates.get(0));
    return candidates.get(0);
  }

  /**
   * A parameter may be wider than its field, as a {@code Collection} that is copied into a {@code
   * List}.
   */
  private boolean accepts(Executable executable, int index, Field field) {
    Class<?> parameter = executable.getParameterTypes()[index];
    return parameter == field.getType() || parameter.isAssignableFrom(typeOf(field).raw());
  }

  private JavaType typeOf(Field field) {
    return type.resolveIn(field.getDeclaringClass(), field.getGenericType());
  }

  private @Nullable Field finalFieldOutside(List<Field> parameters) {
    for (Field field : fields) {
      if (Introspector.isMapped(field)
          && isFinal(field)
          && !parameters.contains(field)
          && (raw.isRecord() || !FinalContainers.canFill(typeOf(field)))) {
        return field;
      }
    }
    return null;
  }

  private static boolean isFinal(Field field) {
    return Modifier.isFinal(field.getModifiers());
  }

  private Creator creator(Executable executable, List<Field> parameters) {
    int slots = 0;
    for (Class<?> parameter : executable.getParameterTypes()) {
      slots += parameter == long.class || parameter == double.class ? 2 : 1;
    }
    if (slots <= MAX_HANDLE_SLOTS) {
      return new Creator(access.handle(executable), List.copyOf(parameters), false);
    }
    access.open(executable);
    try {
      MethodHandle call =
          MethodHandles.lookup()
              .findStatic(
                  Creators.class,
                  "call",
                  methodType(Object.class, Executable.class, Object[].class));
      return new Creator(call.bindTo(executable), List.copyOf(parameters), true);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  static Object call(Executable executable, Object[] arguments) throws Throwable {
    try {
      return executable instanceof Method method
          ? method.invoke(null, arguments)
          : ((Constructor<?>) executable).newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private ModelException mistake(String problem, String fix) {
    return new ModelException(raw.getSimpleName(), problem, fix);
  }
}
