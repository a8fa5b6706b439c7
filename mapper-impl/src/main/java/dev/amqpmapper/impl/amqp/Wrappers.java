package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.generation.FieldLayout;
import dev.amqpmapper.impl.generation.Layout;
import dev.amqpmapper.impl.generation.ObjectCodecs;
import dev.amqpmapper.impl.generation.Slot;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.AmqpType;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Binds a restricted type with one field: the field's value, after the descriptor if there is one.
 */
record Wrappers(@Nullable Descriptor descriptor)
    implements Layout<AmqpWriter, AmqpReader>, FieldLayout<AmqpWriter, AmqpReader> {

  static Binding bind(Binder binder, ClassModel model, Declaration declaration) {
    Property property = model.restrictedField();
    AmqpField field = property.annotation(AmqpField.class);
    if (field != null && field.multiple()) {
      throw property.mistake("only a field of a composite can be multiple", "Remove multiple");
    }
    AmqpType source = declaration.source();
    Binding content = content(binder, property, source);
    var layout = new Wrappers(declaration.descriptor());
    Slot<AmqpWriter, AmqpReader> slot =
        Slot.of(property, binder.format(), layout, content.codec(), binder.settings().access());
    var shape = new LazyShape(model.type().raw(), content, declaration.descriptor());
    binder.whenComplete(
        () -> {
          AmqpType found = shape.get().type();
          if (source != null && found != null && found != source) {
            throw property.mistake(
                "it is written as " + found + ", but the source is " + source,
                "Change the field's type or the source");
          }
        });
    return new Binding(ObjectCodecs.generate(model, binder.format(), layout, List.of(slot)), shape);
  }

  private static Binding content(Binder binder, Property property, @Nullable AmqpType source) {
    Request request = Request.of(property);
    JavaType type = request.type();
    boolean sequence = source == AmqpType.LIST || source == AmqpType.ARRAY;
    if (source != null
        && sequence
        && type.isSequence()
        && property.annotation(AmqpUsing.class) == null) {
      return binder.forField(property, () -> Sequences.bind(binder, request, source));
    }
    boolean scalar = source != null && !sequence && source != AmqpType.MAP;
    return binder.bindField(
        property, scalar && request.wireType() == null ? request.as(source) : request);
  }

  @Override
  public void beginWrite(AmqpWriter out) {
    if (descriptor != null) {
      out.beginDescribed(descriptor);
    }
  }

  @Override
  public void writeAbsent(AmqpWriter out) {
    if (descriptor == null) {
      throw new EncodeException(
          "A restricted type with no descriptor cannot hold null, which would read back as no value");
    }
    out.writeNull();
  }

  @Override
  public void endWrite(AmqpWriter out) {
    if (descriptor != null) {
      out.endDescribed();
    }
  }

  @Override
  public void beginRead(AmqpReader in) {
    if (descriptor != null) {
      in.beginDescribed(descriptor);
    }
  }

  @Override
  public boolean skipAbsent(AmqpReader in) {
    return in.skipNull();
  }

  @Override
  public void endRead(AmqpReader in) {
    if (descriptor != null) {
      in.endDescribed();
    }
  }

  /**
   * The shape of the content, which may lead back to this type. It is settled before the type is
   * published.
   */
  private static final class LazyShape implements Supplier<Shape> {
    private final Class<?> type;
    private final Binding content;
    private final @Nullable Descriptor descriptor;
    private @Nullable Shape shape;
    private boolean started;

    LazyShape(Class<?> type, Binding content, @Nullable Descriptor descriptor) {
      this.type = type;
      this.content = content;
      this.descriptor = descriptor;
    }

    @Override
    public Shape get() {
      if (shape == null) {
        if (started) {
          throw ClassModel.restrictionOfItself(type);
        }
        started = true;
        shape = content.shape().describedBy(descriptor);
      }
      return shape;
    }
  }
}
