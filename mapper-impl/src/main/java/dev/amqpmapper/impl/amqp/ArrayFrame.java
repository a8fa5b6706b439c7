package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.impl.binding.Binder;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.Frame;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import java.util.Objects;

/** An array. Its constructor comes from the first element, or for an empty one from the codec. */
final class ArrayFrame implements Frame<AmqpWriter, AmqpReader> {
  private Shape elements = Shape.VARIOUS;

  ArrayFrame(Binder<AmqpWriter, AmqpReader> binder, Codec<AmqpWriter, AmqpReader> element) {
    binder.whenComplete(() -> elements = Shape.of(element));
  }

  @Override
  public Object shape() {
    return Shape.of(AmqpType.ARRAY);
  }

  @Override
  public void beginWrite(AmqpWriter out, int size) {
    AmqpType type = elements.type();
    if (type != null && elements.descriptors().isEmpty()) {
      out.beginArray(type);
    } else if (size != 0) {
      out.beginArray();
    } else {
      out.beginArray(Objects.requireNonNullElse(type, AmqpType.NULL), elements.descriptorValues());
    }
  }

  @Override
  public void endWrite(AmqpWriter out) {
    out.endArray();
  }

  @Override
  public int beginRead(AmqpReader in) {
    return in.beginArray();
  }

  @Override
  public void endRead(AmqpReader in) {
    in.endArray();
  }
}
