package dev.amqpmapper.impl.model;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the field that each parameter of a constructor or factory stands for. */
final class Parameters {
  private final Fields fields;
  private final Executable executable;
  private final List<Field> free;

  Parameters(Fields fields, Executable executable) {
    this.fields = fields;
    this.executable = executable;
    this.free = new ArrayList<>(fields.all);
  }

  /** Returns the fields that have these names, or null if they do not fit the parameters. */
  @Nullable List<Field> named(String[] names) {
    List<Field> parameters = new ArrayList<>();
    for (int i = 0; i < names.length && names.length == executable.getParameterCount(); i++) {
      List<Field> candidates = candidates(i, names[i]);
      if (!candidates.isEmpty()) {
        free.remove(candidates.get(0));
        parameters.add(candidates.get(0));
      }
    }
    return parameters.size() == names.length ? parameters : null;
  }

  /**
   * Returns a field for each parameter, or null if some parameter has none. Without a sign in the
   * class file, a parameter of the right type may still mean something else. So it is taken only if
   * the user has {@code marked} the creator, and just one field of that type is left.
   */
  @Nullable List<Field> matched(boolean marked) {
    @Nullable Field[] matched = new Field[executable.getParameterCount()];
    Trace trace = matched.length == 0 ? null : Trace.ofParameters(executable);
    for (int i = 0; trace != null && i < matched.length; i++) {
      String name = trace.likelyField(i);
      matched[i] = name == null ? null : claim(candidates(i, name));
    }
    List<Field> parameters = new ArrayList<>();
    for (int i = 0; i < matched.length; i++) {
      Field field = matched[i] == null && marked ? claim(candidates(i, null)) : matched[i];
      if (field == null) {
        return null;
      }
      parameters.add(field);
    }
    return parameters;
  }

  /** Returns the free fields that a parameter can take: those of a name, or else all mapped. */
  private List<Field> candidates(int parameter, @Nullable String name) {
    List<Field> candidates = new ArrayList<>();
    for (Field field : free) {
      if ((name == null ? fields.isMapped(field) : field.getName().equals(name))
          && accepts(fields, executable.getParameterTypes()[parameter], field)) {
        candidates.add(field);
      }
    }
    return candidates;
  }

  private @Nullable Field claim(List<Field> candidates) {
    if (candidates.size() != 1) {
      return null;
    }
    free.remove(candidates.get(0));
    return candidates.get(0);
  }

  /** It may be wider than the field, as a {@code Collection} that is copied into a list is. */
  static boolean accepts(Fields fields, Class<?> parameter, Field field) {
    return parameter == field.getType() || parameter.isAssignableFrom(fields.typeOf(field).raw());
  }
}
