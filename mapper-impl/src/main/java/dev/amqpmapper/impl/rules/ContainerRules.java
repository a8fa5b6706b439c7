package dev.amqpmapper.impl.rules;

import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Property;

/** How a format frames the types that hold others. {@link Binder} says which rule applies. */
public interface ContainerRules<W, R> {
  /** Returns the name of the format, for errors. */
  String name();

  /** Returns whether null can stand as an element or a whole value. */
  boolean hasNull();

  Mapping<W, R> sequence(Binder<W, R> binder, JavaType type, Mapping<W, R> element);

  Mapping<W, R> map(Binder<W, R> binder, JavaType type, Mapping<W, R> key, Mapping<W, R> value);

  Mapping<W, R> object(Binder<W, R> binder, ClassModel model);

  /** Returns the mapping of a type with several known subtypes. */
  Mapping<W, R> alternatives(Binder<W, R> binder, Subtyping<W, R> subtypes);

  /** Returns the mapping of {@code Object}. */
  Mapping<W, R> any(Binder<W, R> binder);

  /** Refuses a field whose type the format takes only as a whole value. */
  default void checkField(Binder<W, R> binder, Property property) {}
}
