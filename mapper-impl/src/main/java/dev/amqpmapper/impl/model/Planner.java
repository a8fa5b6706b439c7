package dev.amqpmapper.impl.model;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out the {@link Assembly} of a class. Only reading needs it, so it is done at first use. */
final class Planner {
  /** A method handle has at most 255 slots, and the call to a constructor uses two of them. */
  private static final int MAX_HANDLE_SLOTS = 253;

  private final ClassModel model;
  private final Creator creator;
  private final Access access;
  private final List<Property> properties;
  private final List<Assembly.Step> steps = new ArrayList<>();

  /** Plans for one value for each of the properties. */
  Planner(ClassModel model, Creator creator, List<Property> properties) {
    this.model = model;
    this.creator = creator;
    this.access = model.models().access();
    this.properties = properties;
  }

  Assembly plan() {
    addBuilderSteps();
    Assembly unchecked = assembly();
    if (!creator.trusted()) {
      steps.addAll(new Checks(model, creator, properties).after(unchecked, this::setterOf));
    }
    addSetters(false);
    addSetters(true); // Last, since one may be a view of another field.
    return new Assembly(
        unchecked.start(),
        unchecked.boxed(),
        unchecked.sources(),
        unchecked.blanks(),
        List.copyOf(steps));
  }

  private Assembly assembly() {
    List<Field> parameters = creator.parameters();
    int[] sources = new int[parameters.size()];
    @Nullable Object[] blanks = new Object[sources.length];
    MethodHandle start = start();
    for (int i = 0; i < sources.length; i++) {
      sources[i] = indexOf(parameters.get(i));
      if (sources[i] < 0 && creator.optional().contains(parameters.get(i))) {
        blanks[i] = new Missing(() -> null);
        start = null;
      } else if (sources[i] < 0) {
        blanks[i] = Optionals.absent(JavaType.of(parameters.get(i).getType()));
      } else if (start != null) {
        start = unboxing(start, i, properties.get(sources[i]));
      }
    }
    Creator.Call boxed = creator.defaults();
    if (start == null && boxed == null) {
      boxed = access.reflective((Executable) creator.start());
    }
    return new Assembly(start, boxed, sources, blanks, List.copyOf(steps));
  }

  private @Nullable MethodHandle start() {
    if (!(creator.start() instanceof Executable executable)) {
      return access.getter((Field) creator.start());
    }
    int slots = 0;
    for (Class<?> parameter : executable.getParameterTypes()) {
      slots += parameter == long.class || parameter == double.class ? 2 : 1;
    }
    if (slots > MAX_HANDLE_SLOTS) {
      return null;
    }
    return access.handle(executable);
  }

  private int indexOf(Field field) {
    for (int i = 0; i < properties.size(); i++) {
      if (properties.get(i).field().equals(field)) {
        return i;
      }
    }
    return -1;
  }

  private static MethodHandle unboxing(MethodHandle handle, int parameter, Property property) {
    MethodHandle unbox = property.unbox();
    return unbox == null
        ? handle
        : MethodHandles.filterArguments(
            handle,
            parameter,
            unbox.asType(unbox.type().changeReturnType(handle.type().parameterType(parameter))));
  }

  private void addBuilderSteps() {
    for (Map.Entry<Field, Member> setter : creator.setters().entrySet()) {
      int source = indexOf(setter.getKey());
      Property property = properties.get(source);
      MethodHandle handle =
          setter.getValue() instanceof Method method
              ? builderMethod(method, property)
              : builderField((Field) setter.getValue(), property);
      steps.add(new Assembly.Step(unboxing(handle, 1, property), source, null));
    }
    if (creator.build() != null) {
      steps.add(new Assembly.Step(access.handle(creator.build()), -1, null));
    }
  }

  private MethodHandle builderField(Field field, Property property) {
    return Fields.isFinal(field)
        ? FinalFields.setter(new FinalFields(property, true, false), access.getter(field))
        : access.setter(field);
  }

  private MethodHandle builderMethod(Method method, Property property) {
    MethodHandle handle = access.handle(method);
    Class<?> builder = method.getDeclaringClass();
    boolean givesBuilder = builder.isAssignableFrom(method.getReturnType());
    Class<?> value = property.type().raw().isPrimitive() ? property.type().raw() : Object.class;
    handle =
        handle.asType(methodType(givesBuilder ? Object.class : void.class, Object.class, value));
    Optionals optional = Builders.wrapsIn(method, property.type());
    if (optional != null) {
      return MethodHandles.filterArguments(handle, 1, own("wrap").bindTo(optional));
    } else if (value.isPrimitive()) {
      return handle;
    }
    MethodHandle handler =
        own("refusedNull")
            .asType(handle.type().insertParameterTypes(0, NullPointerException.class));
    return MethodHandles.catchException(handle, NullPointerException.class, handler);
  }

  private static MethodHandle own(String name) {
    return Handles.own(MethodHandles.lookup(), name);
  }

  static Object wrap(Optionals kind, @Nullable Object value) {
    return kind.wrap(value);
  }

  /** A builder that takes no null is left to its default, or to say that the value is needed. */
  static Object refusedNull(NullPointerException refusal, Object builder, @Nullable Object value) {
    if (value != null) {
      throw refusal;
    }
    return builder;
  }

  private void addSetters(boolean isFinal) {
    for (int i = 0; i < properties.size(); i++) {
      Property property = properties.get(i);
      if (!creator.takes(property.field()) && creator.allowsSetting(property.field()) != isFinal) {
        steps.add(
            isFinal
                ? new Assembly.Step(FinalFields.setter(model.type(), creator, property), i, null)
                : new Assembly.Step(setterOf(property), i, property.getter()));
      }
    }
  }

  private MethodHandle setterOf(Property property) {
    return unboxing(access.setter(property.field()), 1, property);
  }
}
