package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.impl.binding.Binder;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.Frame;
import dev.amqpmapper.impl.binding.Request;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import org.jspecify.annotations.Nullable;

/**
 * The codec of a field of multiple values, section 1.4. It writes an array, and reads that or one
 * bare value.
 *
 * @param array the codec of an array, which also reads a list in its place
 * @param single reads one bare value into a collection
 * @param element tells whether a list on the wire could itself be one value
 */
record MultipleCodec(
    Codec<AmqpWriter, AmqpReader> array,
    Codec<AmqpWriter, AmqpReader> single,
    Codec<AmqpWriter, AmqpReader> element)
    implements Codec<AmqpWriter, AmqpReader> {

  static MultipleCodec bind(
      Binder<AmqpWriter, AmqpReader> binder, Property property, Request request) {
    JavaType type = property.type();
    if (property.annotation(AmqpUsing.class) != null) {
      throw property.mistake(
          "its own codec writes the whole field, so multiple would do nothing",
          "Remove multiple or @AmqpUsing");
    } else if (type.raw() == byte[].class
        && (request.hint() == null || request.hint() == AmqpType.BINARY)) {
      throw Binder.notMultiple(property);
    }
    var array = binder.inField(property, () -> Sequences.bind(binder, request, AmqpType.ARRAY));
    var element = binder.bind(request.with(type.element()));
    return new MultipleCodec(
        array, binder.sequence(type, new Frame.Bare<>(element), element), element);
  }

  @Override
  public Object shape() {
    return array.shape();
  }

  @Override
  public Codec<AmqpWriter, AmqpReader> usual() {
    return array;
  }

  @Override
  public void write(AmqpWriter out, Object value) {
    array.write(out, value);
  }

  @Override
  public @Nullable Object read(AmqpReader in) {
    AmqpType found = in.peek();
    boolean several =
        found == AmqpType.ARRAY
            || (found == AmqpType.LIST && !in.isStrict() && !Shape.of(element).isBare(found));
    return (several ? array : single).read(in);
  }
}
