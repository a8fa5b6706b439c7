package dev.amqpmapper.impl.mapper;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.Naming;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.impl.binding.Settings;
import dev.amqpmapper.impl.bytes.NumberText;
import dev.amqpmapper.impl.model.Access;
import dev.amqpmapper.impl.model.Annotations;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Models;
import dev.amqpmapper.stream.Limits;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The methods that the builders of all formats have. A format's public builder interface {@code B}
 * declares and documents them, and a hidden subclass of this one implements it.
 */
public abstract class AbstractBuilder<B, W, R> {
  private final List<Class<?>> registered = new ArrayList<>();
  private final List<Settings.Factory<W, R>> factories = new ArrayList<>();
  private final List<Class<?>> codecClasses = new ArrayList<>();
  private final List<MethodHandles.Lookup> lookups = new ArrayList<>();
  private Limits limits = Limits.defaults();
  private NumberText numbers = NumberText.DEFAULT;
  private final Map<Class<?>, Class<?>> mixIns = new HashMap<>();
  private Naming naming = Naming.AS_DECLARED;
  private boolean generatedCode = true;
  private boolean keepInitializers;
  private boolean failOnUnknownFields;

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

  public final B generatedCode(boolean enabled) {
    generatedCode = enabled;
    return self();
  }

  public final B keepInitializers(boolean keep) {
    keepInitializers = keep;
    return self();
  }

  public final B mixIn(Class<?> target, Class<?> mixIn) {
    mixIns.put(requireNonNull(target, "target"), requireNonNull(mixIn, "mixIn"));
    return self();
  }

  public final B naming(Naming naming) {
    this.naming = requireNonNull(naming, "naming");
    return self();
  }

  public final B failOnUnknownFields(boolean fail) {
    failOnUnknownFields = fail;
    return self();
  }

  /** Adds a factory that is asked only for one class. */
  protected final B add(Class<?> type, Settings.Factory<W, R> factory) {
    Class<?> wanted = JavaType.of(type).boxed();
    codecClasses.add(wanted);
    return add(
        (binder, request, next) ->
            request.type().boxed() == wanted ? factory.create(binder, request, next) : null);
  }

  /** Adds a factory that is asked only for one generic type. */
  protected final B add(TypeRef<?> type, Settings.Factory<W, R> factory) {
    JavaType wanted = JavaType.of(type.type());
    return add(
        (binder, request, next) ->
            request.type().isSameInJava(wanted) ? factory.create(binder, request, next) : null);
  }

  protected final B add(Settings.Factory<W, R> factory) {
    factories.add(factory);
    return self();
  }

  public final Settings<W, R> settings() {
    return new Settings<>(
        List.copyOf(registered),
        List.copyOf(factories),
        List.copyOf(codecClasses),
        limits,
        numbers,
        new Models(new Access(lookups), new Annotations(mixIns), naming, keepInitializers),
        generatedCode,
        failOnUnknownFields);
  }
}
