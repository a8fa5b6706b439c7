package dev.amqpmapper.impl.rules;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.CodecCache;
import dev.amqpmapper.impl.generation.Encoder;
import dev.amqpmapper.impl.generation.FieldLayout;
import dev.amqpmapper.impl.generation.Loops;
import dev.amqpmapper.impl.generation.Slot;
import dev.amqpmapper.impl.generation.Wire;
import dev.amqpmapper.impl.model.Access;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.impl.model.Subtypes;
import dev.amqpmapper.internal.collect.KeyTypes;
import dev.amqpmapper.value.AmqpType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides which rule maps a Java type, in the same order for every format: see {@link #create}. The
 * annotations keep their meaning wherever that is not peculiar to AMQP.
 */
public final class Binder<W, R> {
  /**
   * What a mapping is wanted for.
   *
   * @param type the Java type
   * @param hint the scalar type that an annotation asks for, or null
   * @param exact whether it is for just this class, and not for its subtypes
   */
  record Key(JavaType type, @Nullable AmqpType hint, boolean exact) {
    // Written out: a record's own methods are linked at first use, which slows the start.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && type.equals(that.type)
          && hint == that.hint
          && exact == that.exact;
    }

    @Override
    public int hashCode() {
      return Objects.hash(type, hint, exact);
    }
  }

  private final RuleMapper<W, R> mapper;
  private final CodecCache<Key, Mapping<W, R>>.Resolution resolution;

  Binder(RuleMapper<W, R> mapper, CodecCache<Key, Mapping<W, R>>.Resolution resolution) {
    this.mapper = mapper;
    this.resolution = resolution;
  }

  /** Returns the mapping of a type. That of a recursive type must not be used yet. */
  public Mapping<W, R> bind(JavaType type) {
    return bind(type, null);
  }

  private Mapping<W, R> bind(JavaType type, @Nullable AmqpType hint) {
    return resolution.get(new Key(type, hint, false));
  }

  Mapping<W, R> bindExactly(JavaType type) {
    return resolution.get(new Key(type, null, true));
  }

  /** Returns the mapping of a field's value, or of the content of an optional one. */
  public Mapping<W, R> bind(Property property) {
    return bind(property, null);
  }

  Mapping<W, R> bind(Property property, @Nullable AmqpType source) {
    AmqpField field = property.annotation(AmqpField.class);
    AmqpType hint =
        scalarOrNull(field == null || field.type() == AmqpType.NULL ? source : field.type());
    JavaType type = Optionals.contentOf(property.type());
    if (property.annotation(AmqpUsing.class) != null
        && !mapper.settings.codecClasses().contains(type.boxed())) {
      throw onlyForAmqp(property.toString(), type);
    }
    mapper.containers.checkField(this, property);
    return resolution.forField(property, () -> bind(type, hint));
  }

  Mapping<W, R> create(Key key) {
    JavaType type = key.type();
    CodecCache.requireFinite(type);
    if (!key.exact()
        && key.hint() == null
        && !type.isJdk()
        && subtypesOf(type).equals(List.of(type))) {
      return bindExactly(type); // So that a class is generated once, and factories asked once.
    }
    // A field that names a wire type is more specific than a codec for the whole class.
    Mapping<W, R> scalar = key.hint() == null ? null : mapper.scalars.of(type, key.hint());
    return scalar != null ? scalar : custom(key, 0);
  }

  private Mapping<W, R> custom(Key key, int index) {
    List<MapperSettings.Factory<W, R>> factories = mapper.settings.factories();
    for (int i = index; i < factories.size(); i++) {
      int next = i + 1;
      Mapping<W, R> mapping = factories.get(i).create(key.type(), this, () -> custom(key, next));
      if (mapping != null) {
        return mapping;
      }
    }
    return builtIn(key);
  }

  private Mapping<W, R> builtIn(Key key) {
    JavaType type = key.type();
    Class<?> raw = type.raw();
    ContainerRules<W, R> rules = mapper.containers;
    if (raw.isAnnotationPresent(AmqpUsing.class)) {
      throw onlyForAmqp(type.toString(), type);
    }
    Mapping<W, R> scalar = mapper.scalars.of(type, null);
    if (scalar != null) {
      if (key.hint() != null) {
        throw ScalarMappings.cannotHold(type, key.hint());
      }
      return scalar;
    }
    if (Optionals.of(type) != null) {
      return optional(key);
    }
    AmqpRestricted restricted = raw.getAnnotation(AmqpRestricted.class);
    AmqpType source = restricted == null ? null : scalarOrNull(restricted.source());
    boolean declared = restricted != null || raw.isAnnotationPresent(AmqpComposite.class);
    if (type.isSequence() && !declared) {
      return rules.sequence(this, type, bind(type.element(), key.hint()));
    } else if (type.is(Map.class) && !declared) {
      return rules.map(this, type, bind(type.key()), bind(type.value(), key.hint()));
    } else if (raw.isEnum()) {
      return EnumCodec.mapping(type, source != null ? source : key.hint(), mapper.scalars, wire());
    } else if (raw == Object.class) {
      return rules.any(this);
    } else if (raw.getPackage() == AmqpType.class.getPackage()) {
      throw new ModelException(
          type.toString(),
          "it has no form in " + rules.name(),
          "Add a codec to the builder, or use another type");
    }
    List<JavaType> subtypes = key.exact() ? List.of() : subtypesOf(type);
    if (!subtypes.isEmpty() && !subtypes.equals(List.of(type))) {
      return rules.alternatives(this, new Subtyping<>(this, type, subtypes));
    }
    ClassModel model = ClassModel.of(type, access());
    return restricted != null
        ? WrapperLayout.mapping(this, model, source)
        : rules.object(this, model);
  }

  private Mapping<W, R> optional(Key key) {
    if (!mapper.containers.hasNull()) {
      throw cannotCarry(key.type(), "an absent value here", "Use the type that it holds");
    }
    Mapping<W, R> content = bind(Optionals.contentOf(key.type()), key.hint());
    return new Mapping<>(loops().optional(key.type(), content.codec()), content.shape());
  }

  private List<JavaType> subtypesOf(JavaType type) {
    return Subtypes.of(type, mapper.settings.registered());
  }

  private static @Nullable AmqpType scalarOrNull(@Nullable AmqpType type) {
    if (type == null) {
      return null;
    }
    return switch (type) {
      case NULL, LIST, MAP, ARRAY, DESCRIBED -> null;
      default -> type;
    };
  }

  /** Such a codec may hide or reshape its value, so going on without it would be a guess. */
  private ModelException onlyForAmqp(String subject, JavaType type) {
    return new ModelException(
        subject,
        "the codec in its @AmqpUsing cannot write " + mapper.containers.name(),
        "Add a codec for " + type + " to the builder");
  }

  /** Returns the error for a type that the format has no form for. */
  public ModelException cannotCarry(Object subject, String what, String fix) {
    return new ModelException(
        subject.toString(), mapper.containers.name() + " cannot carry " + what, fix);
  }

  /** Returns the slot of a field, given the codec of its value. */
  public Slot<W, R> slot(Property property, FieldLayout<W, R> layout, Codec<W, R> codec) {
    Slot<W, R> slot = Slot.of(property, wire(), layout, codec, access());
    AmqpField field = property.annotation(AmqpField.class);
    return field != null && field.multiple() ? MultipleSlots.of(slot, access()) : slot;
  }

  /** Runs an action once every recursive type is complete. It may bind further types. */
  void whenComplete(Runnable action) {
    resolution.whenComplete(action);
  }

  /** Returns what writes an object by its own class. */
  public Encoder<W, Object> byRuntimeClass() {
    RuleMapper<W, R> owner = mapper;
    return (out, value) -> owner.mappingOf(value).codec().write(out, value);
  }

  public Loops<W, R> loops() {
    return new Loops<>(wire(), access());
  }

  public Wire<W, R> wire() {
    return mapper.wire;
  }

  Access access() {
    return mapper.settings.access();
  }

  /** Returns whether keys of this type are sure to differ on the wire when they are unequal. */
  public boolean keysStayDistinct(JavaType key) {
    return KeyTypes.isSimple(key.raw()) && mapper.settings.factories().isEmpty();
  }
}
