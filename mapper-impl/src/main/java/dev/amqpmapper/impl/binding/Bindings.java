package dev.amqpmapper.impl.binding;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.model.JavaType;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The codecs of one mapper. Each is made at first use, and kept for as long as the mapper. */
public final class Bindings<W, R> {
  final Settings<W, R> settings;
  final Wire<W, R> wire;
  final Scalars<W, R> scalars;
  final ContainerRules<W, R> containers;
  final Map<Request, Codec<W, R>> published = new ConcurrentHashMap<>();
  private final Shortcut.@Nullable Factory<W, R> shortcuts;
  private final TypeTable<Codec<W, R>> byRuntimeClass = new TypeTable<>();

  /** Creates the cache; with no {@code shortcuts}, everything runs on the general path. */
  public Bindings(
      Settings<W, R> settings,
      Wire<W, R> wire,
      ScalarRules<W, R> scalars,
      ContainerRules<W, R> containers,
      Shortcut.@Nullable Factory<W, R> shortcuts) {
    this.settings = settings;
    this.wire = wire;
    this.scalars = new Scalars<>(wire, scalars, settings.numbers());
    this.containers = containers;
    this.shortcuts = shortcuts;
  }

  public Codec<W, R> get(Request request) {
    Codec<W, R> known = published.get(request);
    return known != null ? known : new Resolution<>(this).resolve(request);
  }

  /**
   * Returns the codec for values that are declared to have a type, whichever subtypes they have.
   */
  public Codec<W, R> declared(JavaType type) {
    return get(Request.of(type));
  }

  /** Returns the codec of just this class, whatever subtypes it has. */
  public Codec<W, R> exact(JavaType type) {
    return get(Request.of(type).exactly());
  }

  /** Returns the codec of an object, inside another, whose declared type says nothing. */
  public Codec<W, R> of(Object value) {
    Codec<W, R> codec = byRuntimeClass.get(value.getClass());
    if (codec == null) {
      codec = exact(writtenAs(value.getClass()));
      byRuntimeClass.putIfAbsent(value.getClass(), codec);
    }
    return codec;
  }

  /** Writes an object, inside another, by its own class. */
  public void write(W out, Object value) {
    of(value).write(out, value);
  }

  /** Returns the type by which to write objects of a class, where nothing else is known. */
  public JavaType writtenAs(Class<?> runtimeClass) {
    if (runtimeClass == Object.class) {
      throw new EncodeException("A plain Object has nothing to write");
    }
    return containers.writtenAs(runtimeClass, settings);
  }

  /** Binds the registered classes, which finds their mistakes, and returns their codecs. */
  public Map<JavaType, Codec<W, R>> registered() {
    Map<JavaType, Codec<W, R>> codecs = new LinkedHashMap<>();
    for (JavaType type : settings.registeredTypes()) {
      codecs.put(type, exact(type));
    }
    return codecs;
  }

  @Nullable Shortcut<W, R> shortcutFor(ObjectCodec<W, R> codec) {
    return shortcuts == null ? null : shortcuts.create(codec);
  }
}
