package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.Container;
import dev.amqpmapper.impl.generation.Decoder;
import dev.amqpmapper.impl.generation.FieldLayout;
import dev.amqpmapper.impl.generation.Slot;
import dev.amqpmapper.impl.model.Access;
import dev.amqpmapper.impl.model.Containers;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Literals;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads a field of multiple values, section 1.4: one bare value or an array of them. An empty array
 * reads as null, so that the field treats the two alike.
 *
 * @param array reads an array, or a list in its place
 * @param single reads one bare value into a collection
 * @param element tells whether a list or array on the wire could itself be one value
 */
record Multiple(Decoder<AmqpReader> array, Decoder<AmqpReader> single, Binding element)
    implements Decoder<AmqpReader> {

  static Slot<AmqpWriter, AmqpReader> slot(
      Binder binder, Property property, FieldLayout<AmqpWriter, AmqpReader> layout) {
    JavaType type = property.type();
    Request request = Request.of(property);
    if (!type.isSequence()
        || (type.raw() == byte[].class
            && (request.wireType() == null || request.wireType() == AmqpType.BINARY))) {
      String element = JavaType.of(Optionals.contentOf(type).boxed()).toString();
      throw property.mistake(
          "multiple needs a collection or array, not " + type,
          "Make it a List<" + element + ">, or remove multiple");
    }
    Access access = binder.settings().access();
    Codec<AmqpWriter, AmqpReader> array =
        binder.forField(property, () -> Sequences.bind(binder, request, AmqpType.ARRAY)).codec();
    Binding element = binder.bind(request.with(type.element()));
    var decoder =
        new Multiple(
            array.decoder(),
            binder.loops().sequence(type, Bare.INSTANCE, element.codec()),
            element);
    Supplier<@Nullable Object> absent =
        property.defaultText().isEmpty()
            ? Containers.empties(type, access)
            : Literals.defaultOf(property, access);
    return new Slot<>(
        property,
        binder.format(),
        layout,
        Codec.of(array.encoder(), decoder),
        Containers::nullIfEmpty,
        absent,
        property.mandatory());
  }

  @Override
  public @Nullable Object read(AmqpReader in) {
    AmqpType found = in.peek();
    boolean several =
        found == AmqpType.ARRAY
            || (found == AmqpType.LIST && !in.isStrict() && !element.shape().isBare(AmqpType.LIST));
    return several ? Containers.nullIfEmpty(array.read(in)) : single.read(in);
  }

  /** One value with nothing around it. */
  private enum Bare implements Container<AmqpWriter, AmqpReader> {
    INSTANCE;

    @Override
    public void beginWrite(AmqpWriter out, int size) {}

    @Override
    public void endWrite(AmqpWriter out) {}

    @Override
    public int beginRead(AmqpReader in) {
      return 1;
    }

    @Override
    public void endRead(AmqpReader in) {}
  }
}
