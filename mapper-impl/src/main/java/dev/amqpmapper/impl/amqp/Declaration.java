package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.model.Annotations;
import dev.amqpmapper.internal.bytes.Ascii;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.AmqpType;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@link AmqpComposite} or {@link AmqpRestricted} says of a class.
 *
 * @param descriptor the descriptor, in the form that the mapper writes, or null for none
 * @param provides the archetypes
 * @param composite the annotation, if it is that of a composite
 * @param restricted the annotation, if it is that of a restricted type
 */
record Declaration(
    @Nullable Descriptor descriptor,
    List<String> provides,
    @Nullable AmqpComposite composite,
    @Nullable AmqpRestricted restricted) {

  static Declaration of(Class<?> type, Annotations annotations, Options options) {
    AmqpComposite composite = annotations.of(type, AmqpComposite.class);
    AmqpRestricted restricted = annotations.of(type, AmqpRestricted.class);
    if (composite != null && (restricted != null || type.isEnum())) {
      throw new ModelException(
          type.getSimpleName(),
          "it cannot be both a composite and a restricted type",
          "Remove @AmqpComposite");
    }
    if (composite != null) {
      return new Declaration(
          descriptor(type, composite.descriptor(), composite.code(), options),
          List.of(composite.provides()),
          composite,
          null);
    }
    if (restricted != null) {
      return new Declaration(
          descriptor(type, restricted.descriptor(), restricted.code(), options),
          List.of(restricted.provides()),
          null,
          restricted);
    }
    return new Declaration(null, List.of(), null, null);
  }

  private static @Nullable Descriptor descriptor(
      Class<?> type, String name, long[] code, Options options) {
    if (code.length > 1) {
      throw new ModelException(
          type.getSimpleName(),
          "it has " + code.length + " codes",
          "Give one, as (domain << 32) | id");
    }
    if (!Ascii.is(name)) {
      throw new ModelException(
          type.getSimpleName(),
          "it has the descriptor " + Excerpt.of(name) + ", which is not ASCII",
          "Use only ASCII, as every symbol must");
    }
    if (name.isEmpty()) {
      return code.length == 0 ? null : Descriptor.of(code[0]);
    }
    Descriptor descriptor = code.length == 0 ? Descriptor.of(name) : Descriptor.of(name, code[0]);
    return options.symbolicDescriptors() ? descriptor.symbolic() : descriptor;
  }

  @Nullable Mark mark() {
    return descriptor == null ? null : Mark.of(descriptor);
  }

  /** Returns the source that a restricted type names, or null to infer it. */
  private @Nullable AmqpType source() {
    return restricted == null || restricted.source() == AmqpType.NULL ? null : restricted.source();
  }

  /** Returns whether the fields go by position; those of a class with no annotation go by name. */
  boolean isList() {
    return composite != null && composite.encoding() == AmqpComposite.Encoding.LIST;
  }

  /** Returns the shape as far as the annotation alone tells it. */
  Shape shape() {
    return Shape.of(composite == null ? source() : isList() ? AmqpType.LIST : AmqpType.MAP)
        .describedBy(mark());
  }

  boolean satisfies(List<String> requires) {
    return requires.isEmpty() || !Collections.disjoint(provides, requires);
  }
}
