package dev.amqpmapper.notation.check;

import dev.amqpmapper.notation.model.DescriptorDef;
import dev.amqpmapper.notation.model.Primitive;
import dev.amqpmapper.notation.model.TypeDef;
import dev.amqpmapper.notation.model.Use;
import dev.amqpmapper.notation.xml.Expressions;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A type as it is on the wire, with its wrappers taken off.
 *
 * @param use how the contract refers to it
 * @param lineage the named type, then its source, and so on
 * @param descriptors those that are still to be read, outermost first
 * @param source what is beneath them
 */
record Form(
    Use use, List<TypeDef> lineage, List<DescriptorDef> descriptors, Kind kind, Use source) {

  enum Kind {
    /** One primitive value, or any value. */
    SCALAR,
    CHOICES,
    SEQUENCE,
    /** The values of a multiple field: written as an array, and also read from one bare value. */
    MULTIPLE,
    MAP,
    COMPOSITE,
    /** One of the providers of an archetype. */
    ALTERNATIVES,
    /** What the user's own codec writes, which is not known. */
    CODEC
  }

  /** Returns the named type, or null if there is none. */
  @Nullable TypeDef type() {
    return lineage.isEmpty() ? null : lineage.get(0);
  }

  /** Returns the type that has the fields or the choices. */
  TypeDef definition() {
    return lineage.stream().filter(type -> !type.isOpenRestriction()).findFirst().orElseThrow();
  }

  /** Returns the primitive type beneath the descriptors, or null if it varies. */
  @Nullable Primitive primitive() {
    return source.primitive() == Primitive.NULL ? null : source.primitive();
  }

  boolean isDescribed() {
    return !descriptors.isEmpty();
  }

  boolean isSequence() {
    return kind == Kind.SEQUENCE || kind == Kind.MULTIPLE;
  }

  /** Returns whether this is a value of many types, as in an {@code Object} or a {@code Number}. */
  boolean isUntyped() {
    return kind == Kind.SCALAR && primitive() == null;
  }

  /** Returns whether this reads every value, and keeps it as it came. */
  boolean takesAnything() {
    return isUntyped() && !isDescribed() && source.javaClass(true) == Object.class;
  }

  /** Returns whether the elements of a sequence are Java primitives, which cannot be null. */
  boolean hasPrimitiveElements() {
    boolean unboxed = kind == Kind.SEQUENCE && source.unboxesContents();
    return source.values().javaClass(!unboxed).isPrimitive();
  }

  /** Returns whether a null may follow the next descriptor, as in a wrapper of a string. */
  boolean holdsNull() {
    return lineage.stream()
        .filter(type -> type.isVariant() || Objects.equals(type.descriptor(), descriptors.get(0)))
        .limit(1)
        .anyMatch(type -> type.isOpenRestriction() && !type.use().javaClass(false).isPrimitive());
  }

  /** Returns what follows the next descriptor. */
  Form afterDescriptor() {
    return new Form(use, lineage, descriptors.subList(1, descriptors.size()), kind, source);
  }

  /** Returns the type in the words of the notation. */
  String name() {
    if (kind == Kind.MULTIPLE) {
      return "multiple " + Expressions.format(use) + (source.isSet() ? " (distinct)" : "");
    }
    return Expressions.format(use);
  }

  /** Returns what a reader finds on the wire, such as {@code a described list}. */
  String onTheWire() {
    String type = primitive() == null ? "value of any type" : String.valueOf(primitive());
    String words = isDescribed() ? "described " + type : type;
    return (words.matches("[ai].*") ? "an " : "a ") + words;
  }
}
