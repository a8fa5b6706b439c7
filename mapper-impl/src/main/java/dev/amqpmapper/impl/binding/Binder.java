package dev.amqpmapper.impl.binding;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.Containers;
import dev.amqpmapper.impl.model.Conversion;
import dev.amqpmapper.impl.model.CopiedContainers;
import dev.amqpmapper.impl.model.Equality;
import dev.amqpmapper.impl.model.Generated;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.impl.model.Subtypes;
import dev.amqpmapper.internal.collect.KeyTypes;
import dev.amqpmapper.value.AmqpType;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides which rule maps a Java type, in the same order for every format: see {@link #create}. */
public final class Binder<W, R> {
  private final Bindings<W, R> bindings;
  private final Resolution<W, R> resolution;

  Binder(Bindings<W, R> bindings, Resolution<W, R> resolution) {
    this.bindings = bindings;
    this.resolution = resolution;
  }

  /** Returns the codec for a request. That of a recursive type must not be used yet. */
  public Codec<W, R> bind(Request request) {
    return resolution.get(request);
  }

  /** Returns the codec of a field's value, or of the content of an optional one. */
  public Codec<W, R> bind(Property property) {
    return bind(property, null);
  }

  /** The same, for a field whose wire type is {@code source} unless it names another. */
  public Codec<W, R> bind(Property property, @Nullable AmqpType source) {
    JavaType type = property.type();
    if (property.multiple() && !type.isSequence()) {
      throw notMultiple(property);
    }
    Request request = Request.of(property);
    return containers()
        .field(
            this,
            property,
            containers().relevant(request.hint() == null ? request.as(source) : request));
  }

  /** Returns the error for a field that says {@code multiple} and has one value. */
  public static ModelException notMultiple(Property property) {
    JavaType element = JavaType.of(Optionals.contentOf(property.type()).boxed());
    return property.mistake(
        "multiple needs a collection or array, not " + property.type(),
        "Make it a List<" + element + ">, or remove multiple");
  }

  Codec<W, R> create(Request request) {
    JavaType type = request.type();
    type.requireFinite();
    if (!request.exact() && !type.isJdk() && subtypesOf(type).equals(List.of(type))) {
      return bind(request.exactly()); // So that a class is bound once, and factories asked once.
    }
    // A field that names a built-in wire type is more specific than a codec for the whole class.
    Codec<W, R> scalar = request.hint() == null ? null : scalars().of(type, request.hint());
    return scalar != null ? scalar : custom(request, 0);
  }

  /** Creates a codec without asking the factories before {@code firstFactory}. */
  private Codec<W, R> custom(Request request, int firstFactory) {
    List<Settings.Factory<W, R>> factories = settings().factories();
    for (int i = firstFactory; i < factories.size(); i++) {
      int next = i + 1;
      Codec<W, R> codec = factories.get(i).create(this, request, () -> custom(request, next));
      if (codec != null) {
        return codec;
      }
    }
    AmqpUsing using = settings().annotations().of(request.type().raw(), AmqpUsing.class);
    return using != null ? containers().using(this, request, using) : builtIn(request);
  }

  private Codec<W, R> builtIn(Request request) {
    JavaType type = request.type();
    Class<?> raw = type.raw();
    Codec<W, R> scalar = scalars().of(type, null);
    if (scalar != null && request.hint() == null) {
      return scalar;
    } else if (Optionals.of(type) != null) {
      return optional(request);
    }
    Conversion conversion = settings().models().conversionOf(type);
    if (conversion != null) {
      return Conversions.bind(this, request, conversion);
    }
    AmqpRestricted restricted = settings().annotations().of(raw, AmqpRestricted.class);
    AmqpType source =
        restricted == null || restricted.source() == AmqpType.NULL ? null : restricted.source();
    boolean declared = settings().annotations().declares(raw);
    if (type.isSequence() && !declared) {
      return containers().sequence(this, request);
    } else if (type.is(Map.class) && !declared) {
      return containers().map(this, request);
    } else if (raw.isEnum()) {
      return choices(request, source);
    } else if (scalar != null) {
      throw scalars().cannotHold(type, request.hint());
    }
    Codec<W, R> open = open(request);
    return open != null ? open : object(request, restricted != null, source);
  }

  private Codec<W, R> optional(Request request) {
    JavaType type = request.type();
    if (!wire().hasNull()) {
      throw cannotCarry(type, "an absent value here", "Use the type that it holds");
    }
    Optionals.requireOneLevel(type);
    JavaType content = Optionals.contentOf(type);
    return new OptionalCodec<>(
        requireNonNull(Optionals.of(type)), element(content, bind(request.with(content))));
  }

  private Codec<W, R> choices(Request request, @Nullable AmqpType source) {
    AmqpType declared = containers().relevant(request.as(source)).hint();
    AmqpType type =
        declared != null ? declared : request.hint() != null ? request.hint() : AmqpType.SYMBOL;
    Codec<W, R> codec =
        containers().choices(this, request, EnumCodec.bind(this, request.type(), type));
    containers().check(this, request, codec);
    return codec;
  }

  /** Returns the codec of a type that leaves the wire type open, or null if it is no such type. */
  private @Nullable Codec<W, R> open(Request request) {
    Class<?> raw = request.type().raw();
    Codec<W, R> own = containers().open(this, request);
    if (own != null) {
      return own;
    } else if (InstanceCodec.isOpen(raw)) {
      Codec<W, R> any = containers().any(this);
      return raw == Object.class
          ? any
          : new InstanceCodec<>(wire(), any, raw, scalars().decimalText());
    } else if (raw.getPackage() == AmqpType.class.getPackage()) {
      throw new ModelException(
          request.type().toString(),
          "it has no form in " + wire().name(),
          "Add a codec to the builder, or use another type");
    }
    return null;
  }

  private Codec<W, R> object(Request request, boolean restricted, @Nullable AmqpType source) {
    JavaType type = request.type();
    List<JavaType> subtypes = request.exact() ? List.of() : subtypesOf(type);
    if (!subtypes.isEmpty() && !subtypes.equals(List.of(type))) {
      return containers().subtypes(this, request, subtypes);
    }
    Class<?> generated = Generated.implementationOf(type.raw());
    if (generated != null) {
      return bind(request.with(type.subtype(generated)).exactly());
    }
    ClassModel model = settings().models().of(type);
    Codec<W, R> codec =
        restricted ? containers().wrapper(this, model, source) : containers().object(this, model);
    containers().check(this, request, codec);
    // Release 0.1.0 did not see the annotations of a generated class, and wrote it as a plain map.
    Codec<W, R> plain =
        Generated.sourceOf(type.raw()) != null && settings().annotations().declares(type.raw())
            ? containers().plainObject(this, model)
            : null;
    return plain == null ? codec : new EitherCodec<>(codec, containers(), AmqpType.MAP, plain);
  }

  private List<JavaType> subtypesOf(JavaType type) {
    return Subtypes.of(type, settings().registered(), settings().annotations());
  }

  /** Returns the codec of a collection or array, given that of its elements. */
  public Codec<W, R> sequence(JavaType type, Frame<W, R> frame, Codec<W, R> codec) {
    Conversion copied = CopiedContainers.of(type, settings().access());
    if (copied != null) {
      return Conversions.around(this, type, copied, sequence(copied.carrier(), frame, codec));
    } else if (type.is(Set.class)) {
      requireSafeKeys(type, type.element());
    }
    Element<W, R> element = element(type.element(), codec);
    if (!element.nullable()) {
      return new PrimitiveArrayCodec<>(type.element().raw(), frame, element);
    }
    return new CollectionCodec<>(
        type,
        frame,
        element,
        Containers.collections(type, settings().access()),
        type.is(Set.class) ? FloodGuard.supplier(type, type.element()) : null);
  }

  /** Returns the codec of a map, given those of its keys and values. */
  public Codec<W, R> map(JavaType type, Frame<W, R> frame, Codec<W, R> keys, Codec<W, R> values) {
    Conversion copied = CopiedContainers.of(type, settings().access());
    if (copied != null) {
      return Conversions.around(this, type, copied, map(copied.carrier(), frame, keys, values));
    }
    requireSafeKeys(type, type.key());
    return new MapCodec<>(
        frame,
        element(type.key(), keys),
        element(type.value(), values),
        Containers.maps(type, settings().access()),
        FloodGuard.supplier(type, type.key()));
  }

  /** Those who gave URL a codec of their own have chosen for themselves. */
  private void requireSafeKeys(JavaType container, JavaType key) {
    if (!KeyTypes.isSimple(key.raw())
        && Equality.reachesUrl(key, settings().models())
        && !(bind(Request.of(JavaType.of(URL.class))) instanceof CustomCodec)) {
      throw new ModelException(
          container.toString(),
          "it would hash a URL, which looks up its host on the network",
          "Use URI, or a list");
    }
  }

  public Element<W, R> element(JavaType type, Codec<W, R> codec) {
    return Element.of(wire(), type, codec);
  }

  /** Returns whether keys are sure to differ on the wire when they are unequal. */
  public boolean keysStayDistinct(JavaType key, Codec<W, R> codec) {
    return KeyTypes.isSimple(key.raw()) && !(codec instanceof CustomCodec);
  }

  /** Makes the codec for a field, and names the field in the error for any mistake beneath it. */
  public Codec<W, R> inField(Property property, Supplier<Codec<W, R>> maker) {
    return resolution.inField(property, maker);
  }

  /** Runs an action once every recursive type is complete. It may bind further types. */
  public void whenComplete(Runnable action) {
    resolution.whenComplete(action);
  }

  /** Returns the error for a type that the format has no form for. */
  public ModelException cannotCarry(Object subject, String what, String fix) {
    return new ModelException(subject.toString(), wire().name() + " cannot carry " + what, fix);
  }

  /** Returns the mapper's codecs. Keep that, and not this binder, for use at run time. */
  public Bindings<W, R> bindings() {
    return bindings;
  }

  public Wire<W, R> wire() {
    return bindings.wire;
  }

  public Settings<W, R> settings() {
    return bindings.settings;
  }

  public Scalars<W, R> scalars() {
    return bindings.scalars;
  }

  public ContainerRules<W, R> containers() {
    return bindings.containers;
  }
}
