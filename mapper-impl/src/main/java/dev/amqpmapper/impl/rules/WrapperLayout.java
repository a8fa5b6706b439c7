package dev.amqpmapper.impl.rules;

import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.generation.CodecCache;
import dev.amqpmapper.impl.generation.FieldLayout;
import dev.amqpmapper.impl.generation.Layout;
import dev.amqpmapper.impl.generation.ObjectCodecs;
import dev.amqpmapper.impl.generation.Slot;
import dev.amqpmapper.impl.generation.Wire;
import dev.amqpmapper.impl.model.Access;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.value.AmqpType;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A restricted type with one field, outside AMQP: just the field's value. */
record WrapperLayout<W, R>(Wire<W, R> wire) implements Layout<W, R>, FieldLayout<W, R> {
  static <W, R> Mapping<W, R> mapping(
      Binder<W, R> binder, ClassModel model, @Nullable AmqpType source) {
    Property property = model.restrictedField();
    requireContent(model, binder.access());
    Mapping<W, R> content = binder.bind(property, source);
    var layout = new WrapperLayout<>(binder.wire());
    List<Slot<W, R>> slots = List.of(binder.slot(property, layout, content.codec()));
    return new Mapping<>(
        ObjectCodecs.generate(model, binder.wire(), layout, slots), content.shape());
  }

  /** Wrappers that only hold each other would be read for ever without taking a byte. */
  private static void requireContent(ClassModel model, Access access) {
    Set<JavaType> seen = new HashSet<>();
    JavaType type = model.type();
    while (type.raw().isAnnotationPresent(AmqpRestricted.class)
        && !type.raw().isEnum()
        && !Modifier.isAbstract(type.raw().getModifiers())) {
      CodecCache.requireFinite(type);
      if (!seen.add(type)) {
        throw ClassModel.restrictionOfItself(type.raw());
      }
      type = Optionals.contentOf(ClassModel.of(type, access).restrictedField().type());
    }
  }

  @Override
  public void beginWrite(W out) {}

  @Override
  public void writeAbsent(W out) {
    throw new EncodeException(
        "A restricted type cannot hold null, which would read back as no value");
  }

  @Override
  public void endWrite(W out) {}

  @Override
  public void beginRead(R in) {}

  @Override
  public boolean skipAbsent(R in) {
    return wire.skipNull(in);
  }

  @Override
  public void endRead(R in) {}
}
