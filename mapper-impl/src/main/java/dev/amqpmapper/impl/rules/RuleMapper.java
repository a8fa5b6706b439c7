package dev.amqpmapper.impl.rules;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.generation.AbstractMapper;
import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.CodecCache;
import dev.amqpmapper.impl.generation.Format;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Subtypes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A mapper whose codecs {@link Binder} works out from a format's rules. */
public abstract class RuleMapper<W, R> extends AbstractMapper<W, R> {
  final MapperSettings<W, R> settings;
  final Format<W, R> wire;
  final ScalarMappings<W, R> scalars;
  final ContainerRules<W, R> containers;
  private final CodecCache<Binder.Key, Mapping<W, R>> mappings;
  private final Map<Class<?>, Mapping<W, R>> byRuntimeClass = new ConcurrentHashMap<>();

  protected RuleMapper(
      MapperSettings<W, R> settings,
      Format<W, R> format,
      ScalarRules<W, R> scalars,
      ContainerRules<W, R> containers) {
    super(format, settings.limits());
    this.settings = settings;
    this.wire = format;
    this.scalars = new ScalarMappings<>(scalars, format, settings.numbers());
    this.containers = containers;
    this.mappings = newCache();
  }

  private CodecCache<Binder.Key, Mapping<W, R>> newCache() {
    return new CodecCache<>(
        (key, resolution) -> new Binder<>(this, resolution).create(key),
        target ->
            new Mapping<>(CodecCache.forward(() -> target.get().codec()), Mapping.UNFINISHED));
  }

  /** Maps the registered classes, which finds their mistakes, and returns their mappings. */
  protected final Map<JavaType, Mapping<W, R>> mapRegistered() {
    Map<JavaType, Mapping<W, R>> mapped = new LinkedHashMap<>();
    for (JavaType type : settings.registeredTypes()) {
      mapped.put(type, exactMapping(type));
    }
    return mapped;
  }

  /** Returns the mapping of a declared type. */
  public final Mapping<W, R> mapping(JavaType type) {
    return mappings.get(new Binder.Key(type, null, false));
  }

  /** Returns the mapping of just this class, whatever subtypes it has. */
  public final Mapping<W, R> exactMapping(JavaType type) {
    return mappings.get(new Binder.Key(type, null, true));
  }

  /** Returns the mapping of an object, inside another, whose declared type says nothing. */
  public final Mapping<W, R> mappingOf(Object value) {
    Mapping<W, R> mapping = byRuntimeClass.get(value.getClass());
    if (mapping == null) {
      if (value.getClass() == Object.class) {
        throw new EncodeException("A plain Object has nothing to write");
      }
      JavaType type = writtenAs(JavaType.of(mappedClassOf(value.getClass())));
      mapping = exactMapping(type);
      byRuntimeClass.putIfAbsent(value.getClass(), mapping);
    }
    return mapping;
  }

  /** Returns the type to write for a class that is known only from an object. */
  protected JavaType writtenAs(JavaType runtimeType) {
    return runtimeType;
  }

  @Override
  protected Codec<W, R> codecOfDeclared(JavaType type) {
    return mapping(type).codec();
  }

  /**
   * Not exact after all: a class with subtypes is marked on the wire, and what is written by its
   * class must read as that class.
   */
  @Override
  protected Codec<W, R> codecOfExact(JavaType type) {
    return codecOfDeclared(writtenAs(type));
  }

  @Override
  protected final Class<?> mappedClassOf(Class<?> runtimeClass) {
    return Subtypes.mappedClassOf(runtimeClass, settings.codecClasses());
  }
}
