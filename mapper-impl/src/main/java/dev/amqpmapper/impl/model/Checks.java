package dev.amqpmapper.impl.model;

import dev.amqpmapper.impl.model.Computation.Kind;
import dev.amqpmapper.impl.model.Computation.Remake;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the fields that a creator is not seen to store as they are, and checks each. */
final class Checks {
  private final ClassModel model;
  private final Creator creator;
  private final List<Property> properties;
  private final @Nullable Trace trace;

  Checks(ClassModel model, Creator creator, List<Property> properties) {
    this.model = model;
    this.creator = creator;
    this.properties = properties;
    this.trace =
        creator.start() instanceof Constructor<?> constructor
                && creator.build() == null
                && !creator.parameters().isEmpty()
            ? Trace.ofParameters(constructor)
            : null;
  }

  /** Returns the steps to take after those that run the creator. */
  List<Assembly.Step> after(Assembly creation, Function<Property, MethodHandle> setters) {
    List<Assembly.Step> steps = new ArrayList<>();
    Assembler again = null;
    Assembler plain = null;
    for (int i = 0; i < properties.size(); i++) {
      Property property = properties.get(i);
      Kind kind = kindOf(property);
      if (kind == null) {
        continue;
      } else if (again == null) {
        again = new Assembler(creation, properties.size());
        plain = creator.build() == null ? null : withoutBuilder();
      }
      Remake repair =
          !Fields.isFinal(property.field())
              ? setting(setters.apply(property))
              : plain == null ? null : remaking(plain, i);
      var check = new Computation(property, kind, remaking(again, i), repair);
      steps.add(new Assembly.Step(check.handle(), i, null));
    }
    return steps;
  }

  /** Returns null for a field that needs no check, or can have none. */
  private @Nullable Kind kindOf(Property property) {
    Field field = property.field();
    boolean hookMayUndo = !model.beforeWrite().isEmpty() && !Fields.isFinal(field);
    if (!creator.takes(field) || hookMayUndo) {
      return null;
    }
    int parameter = creator.parameters().indexOf(field);
    Origin origin = trace == null ? null : trace.storedIn(field.getName());
    boolean mutates =
        trace != null && trace.mutates(parameter) && Computation.canCopy(property.type());
    // A constant in the parameter's place is a default or a bound, which a setter may lack.
    boolean asItIs =
        origin != null
            && origin.source() == parameter
            && !(origin.has(Origin.NOT_NULL) && isOpen(field));
    if ((asItIs && !mutates) || !Equality.isKnown(property.type(), model.models())) {
      return null;
    } else if (mutates) {
      return Kind.MUTATES;
    } else if (isOpen(field)) {
      return Kind.OPEN;
    } else if (creator.build() != null) {
      return Kind.BUILDS;
    }
    return origin != null && origin.has(Origin.DIVIDED) ? Kind.DIVIDES : Kind.PLAIN;
  }

  /** Returns whether a field is public, or has a setter that stores whatever it gets. */
  private static boolean isOpen(Field field) {
    if (Fields.isFinal(field)) {
      return false;
    }
    for (Method method : field.getDeclaringClass().getDeclaredMethods()) {
      if (method.getName().equals("set" + Names.capitalized(field.getName()))
          && method.getParameterCount() == 1) {
        Origin stored = Trace.ofParameters(method).storedIn(field.getName());
        return stored != null && stored.source() == 0 && !stored.has(Origin.NOT_NULL);
      }
    }
    return Modifier.isPublic(field.getModifiers());
  }

  /** A class whose builder stamps or computes a value may have a constructor that does not. */
  private @Nullable Assembler withoutBuilder() {
    Creator plain = new Creators(new Fields(model.type(), model.models())).takingAllOf(creator);
    return plain == null
        ? null
        : new Assembler(new Planner(model, plain, properties).plan(), properties.size());
  }

  private static Remake setting(MethodHandle setter) {
    return (made, value) -> {
      setter.invoke(made, value);
      return made;
    };
  }

  private Remake remaking(Assembler assembler, int index) {
    return (made, value) -> {
      @Nullable Object[] values = new Object[properties.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = i == index ? value : properties.get(i).getter().invoke(made);
      }
      return assembler.create(values);
    };
  }
}
