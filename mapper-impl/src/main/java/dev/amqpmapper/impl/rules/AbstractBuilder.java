package dev.amqpmapper.impl.rules;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.impl.bytes.NumberText;
import dev.amqpmapper.impl.model.Access;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.stream.Limits;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;

/**
 * The methods that the builders of all formats have. A format's public builder interface {@code B}
 * declares and documents them, and a hidden subclass of this one implements it.
 */
public abstract class AbstractBuilder<B, W, R> {
  private final List<Class<?>> registered = new ArrayList<>();
  private final List<MapperSettings.Factory<W, R>> factories = new ArrayList<>();
  private final List<Class<?>> codecClasses = new ArrayList<>();
  private final List<MethodHandles.Lookup> lookups = new ArrayList<>();
  private Limits limits = Limits.defaults();
  private NumberText numbers = NumberText.DEFAULT;

  protected AbstractBuilder() {}

  protected abstract B self();

  public final B register(Class<?>... types) {
    registered.addAll(List.of(types));
    return self();
  }

  public final B limits(Limits limits) {
    this.limits = requireNonNull(limits, "limits");
    return self();
  }

  public final B maxDigits(int digits) {
    numbers = new NumberText(digits);
    return self();
  }

  public final B lookup(MethodHandles.Lookup lookup) {
    lookups.add(requireNonNull(lookup, "lookup"));
    return self();
  }

  protected final B add(Class<?> type, Mapping<W, R> mapping) {
    Class<?> wanted = JavaType.of(type).boxed();
    codecClasses.add(wanted);
    return add((candidate, binder, next) -> candidate.boxed() == wanted ? mapping : null);
  }

  protected final B add(TypeRef<?> type, Mapping<W, R> mapping) {
    JavaType wanted = JavaType.of(type.type());
    return add((candidate, binder, next) -> candidate.equals(wanted) ? mapping : null);
  }

  protected final B add(MapperSettings.Factory<W, R> factory) {
    factories.add(factory);
    return self();
  }

  protected final MapperSettings<W, R> settings() {
    return new MapperSettings<>(
        List.copyOf(registered),
        List.copyOf(factories),
        List.copyOf(codecClasses),
        limits,
        numbers,
        new Access(lookups));
  }
}
