package dev.amqpmapper.impl.binding;

import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.impl.model.Subtypes;
import dev.amqpmapper.value.AmqpType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a format frames the types that hold others. {@link Binder} says which rule applies. The
 * methods with a body are those where only some format has more to say.
 */
public interface ContainerRules<W, R> {
  /** Returns the codec of a collection or array; see {@link Binder#sequence}. */
  Codec<W, R> sequence(Binder<W, R> binder, Request request);

  /** Returns the codec of a map; see {@link Binder#map}. */
  Codec<W, R> map(Binder<W, R> binder, Request request);

  /** Returns the codec of a record or class; see {@link ObjectCodecs}. */
  Codec<W, R> object(Binder<W, R> binder, ClassModel model);

  /** Returns the codec of a type with several known subtypes; see {@link SubtypeCodec}. */
  Codec<W, R> subtypes(Binder<W, R> binder, Request request, List<JavaType> types);

  /** Returns the codec of {@code Object}. */
  Codec<W, R> any(Binder<W, R> binder);

  /** Returns the format's own codec for a type that leaves the wire type open, or null. */
  default @Nullable Codec<W, R> open(Binder<W, R> binder, Request request) {
    return null;
  }

  /**
   * Returns the codec that a class would have with no annotation, if a reader can tell the two
   * apart.
   */
  default @Nullable Codec<W, R> plainObject(Binder<W, R> binder, ClassModel model) {
    return null;
  }

  /**
   * Returns whether the next value has a type, as far as the format tells. Where integers have no
   * types, a negative one has each signed type, and any other is a {@code ULONG}.
   */
  default boolean isAt(R in, AmqpType type) {
    return false;
  }

  /** Returns the codec of a restricted type with one field. */
  default Codec<W, R> wrapper(Binder<W, R> binder, ClassModel model, @Nullable AmqpType source) {
    Codec<W, R> content = binder.bind(model.restrictedField(), source);
    return ObjectCodecs.wrapper(binder, model, new Frame.Bare<>(content), content);
  }

  /** Returns the codec of an enum, given that of its bare choices. */
  default Codec<W, R> choices(Binder<W, R> binder, Request request, EnumCodec<W, R> bare) {
    return bare;
  }

  /** Refuses a class of the user's, now or once it is complete, if a field asks too much of it. */
  default void check(Binder<W, R> binder, Request request, Codec<W, R> codec) {}

  /** Returns the codec of a field's value, or of the content of an optional one. */
  default Codec<W, R> field(Binder<W, R> binder, Property property, Request request) {
    if (property.annotation(AmqpUsing.class) != null
        && !binder.settings().codecClasses().contains(request.type().boxed())) {
      throw onlyForAmqp(binder, property, request.type());
    }
    return binder.inField(property, () -> binder.bind(request));
  }

  /** Returns the codec of a class that names its own. */
  default Codec<W, R> using(Binder<W, R> binder, Request request, AmqpUsing using) {
    throw onlyForAmqp(binder, request.type(), request.type());
  }

  /** Such a codec may hide or reshape its value, so going on without it would be a guess. */
  private ModelException onlyForAmqp(Binder<W, R> binder, Object subject, JavaType type) {
    return new ModelException(
        subject.toString(),
        "the codec in its @AmqpUsing cannot write " + binder.wire().name(),
        "Add a codec for " + type + " to the builder");
  }

  /** Returns what counts of a field's request here: by default, only a scalar's wire type. */
  default Request relevant(Request request) {
    AmqpType hint = request.hint();
    return Request.of(request.type())
        .as(hint == null || EnumCodec.valueClassOf(hint) == null ? null : hint);
  }

  /** Returns whether a {@code multiple} field with no values is a null, and not an empty list. */
  default boolean writesNoValuesAsNull() {
    return false;
  }

  /** Throws {@link EncodeException} for a default or a choice that could never be written. */
  default void checkConstant(Codec<W, R> codec, Object value) {}

  /** Returns the type by which to write an object whose declared type says nothing. */
  default JavaType writtenAs(Class<?> runtimeClass, Settings<W, R> settings) {
    return JavaType.of(
        Subtypes.mappedClassOf(runtimeClass, settings.codecClasses(), settings.annotations()));
  }
}
