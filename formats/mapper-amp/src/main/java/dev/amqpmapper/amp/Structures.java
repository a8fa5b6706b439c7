package dev.amqpmapper.amp;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.CodecCache;
import dev.amqpmapper.impl.generation.Container;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.impl.rules.Binder;
import dev.amqpmapper.impl.rules.ContainerRules;
import dev.amqpmapper.impl.rules.Mapping;
import dev.amqpmapper.impl.rules.Subtyping;
import dev.amqpmapper.impl.rules.TaggedCodec;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How collections, maps and classes become lists and boxes. Whether a list is a {@code ListOf} or
 * an {@code AmpList} follows from what is written into it.
 */
final class Structures implements ContainerRules<AmpWriter, AmpReader> {
  static final String LIST = "list";
  static final String BOX = "box";

  /** The shape of what a user's codec writes, or of {@code Object}: the writer judges it. */
  static final String CUSTOM = "custom";

  @Override
  public String name() {
    return "AMP";
  }

  @Override
  public boolean hasNull() {
    return false;
  }

  @Override
  public Mapping<AmpWriter, AmpReader> sequence(
      Binder<AmpWriter, AmpReader> binder, JavaType type, Mapping<AmpWriter, AmpReader> element) {
    return new Mapping<>(binder.loops().sequence(type, new Frame(false), element.codec()), LIST);
  }

  @Override
  public Mapping<AmpWriter, AmpReader> map(
      Binder<AmpWriter, AmpReader> binder,
      JavaType type,
      Mapping<AmpWriter, AmpReader> key,
      Mapping<AmpWriter, AmpReader> value) {
    if (!key.shape().equals(Scalars.VALUE) && !key.shape().equals(CUSTOM)) {
      throw binder.cannotCarry(type, type.key() + " as a key", "Use a list of records");
    }
    return new Mapping<>(
        binder.loops().map(type, new Frame(true), key.codec(), value.codec()), BOX);
  }

  @Override
  public Mapping<AmpWriter, AmpReader> object(
      Binder<AmpWriter, AmpReader> binder, ClassModel model) {
    return new Mapping<>(BoxLayout.codec(binder, model), BOX);
  }

  @Override
  public Mapping<AmpWriter, AmpReader> alternatives(
      Binder<AmpWriter, AmpReader> binder, Subtyping<AmpWriter, AmpReader> subtypes) {
    return new Mapping<>(
        new TaggedCodec<>(subtypes, binder.wire(), new Frame(true), new Scalars().string().codec()),
        BOX);
  }

  @Override
  public Mapping<AmpWriter, AmpReader> any(Binder<AmpWriter, AmpReader> binder) {
    return new Mapping<>(Codec.of(binder.byRuntimeClass(), AmpReader::readUntyped), CUSTOM);
  }

  /** A field of {@code Object} would be written as one thing and come back as bytes. */
  @Override
  public void checkField(Binder<AmpWriter, AmpReader> binder, Property property) {
    if (isUntyped(binder, Optionals.contentOf(property.type()), new HashSet<>())) {
      throw binder.cannotCarry(
          property, "Object, having no types on the wire", "Declare its type, or use Binary");
    }
  }

  /** Returns whether a type is {@code Object}, or a container of it that has no codec. */
  private static boolean isUntyped(
      Binder<AmpWriter, AmpReader> binder, JavaType type, Set<JavaType> seen) {
    if (type.raw() == Object.class) {
      return true;
    }
    CodecCache.requireFinite(type);
    return seen.add(type)
        && contentsOf(type).stream().anyMatch(content -> isUntyped(binder, content, seen))
        && !binder.bind(type).shape().equals(CUSTOM);
  }

  private static List<JavaType> contentsOf(JavaType type) {
    if (type.raw().isAnnotationPresent(AmqpComposite.class)
        || type.raw().isAnnotationPresent(AmqpRestricted.class)) {
      return List.of(); // It goes by its fields, whatever it implements.
    } else if (type.isSequence()) {
      return List.of(type.element());
    }
    return type.is(Map.class) ? List.of(type.key(), type.value()) : List.of();
  }

  private record Frame(boolean isBox) implements Container<AmpWriter, AmpReader> {
    @Override
    public void beginWrite(AmpWriter out, int size) {
      out.enter(isBox);
    }

    @Override
    public void endWrite(AmpWriter out) {
      out.leave(isBox);
    }

    @Override
    public int beginRead(AmpReader in) {
      in.enter(isBox);
      return 0;
    }

    @Override
    public boolean hasNext(AmpReader in, int index, int size) {
      return in.hasNext();
    }

    @Override
    public void endRead(AmpReader in) {
      in.leave(isBox);
    }
  }
}
