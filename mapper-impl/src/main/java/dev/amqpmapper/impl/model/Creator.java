package dev.amqpmapper.impl.model;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to make an object: a constructor or a static factory.
 *
 * @param handle takes one argument for each parameter; or, when {@code spread}, one array of them
 *     all
 * @param parameters the field that each parameter stands for, which may be an ignored one
 * @param spread whether there are more parameters than a method handle can have
 */
public record Creator(MethodHandle handle, List<Field> parameters, boolean spread) {
  /** Returns, for each parameter, the index of its property; -1 if its field is ignored. */
  public int[] sources(List<Property> properties) {
    int[] sources = new int[parameters.size()];
    Arrays.fill(sources, -1);
    for (int i = 0; i < properties.size(); i++) {
      int parameter = parameters.indexOf(properties.get(i).field());
      if (parameter >= 0) {
        sources[parameter] = i;
      }
    }
    return sources;
  }

  /** Returns the argument for an ignored field: null, zero or an empty optional. */
  public @Nullable Object blank(int parameter) {
    return Optionals.absent(JavaType.of(parameters.get(parameter).getType()));
  }
}
