package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.impl.binding.Bindings;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.CustomCodec;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Described;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The codec of an {@code Object[]} and its like. An AMQP array holds values of one type, so one
 * whose elements differ is written as a list.
 */
record MixedArrayCodec(
    Bindings<AmqpWriter, AmqpReader> bindings,
    Codec<AmqpWriter, AmqpReader> array,
    Codec<AmqpWriter, AmqpReader> list)
    implements Codec<AmqpWriter, AmqpReader> {

  @Override
  public Object shape() {
    return array.shape();
  }

  @Override
  public void write(AmqpWriter out, Object value) {
    (isMixed((Object[]) value) ? list : array).write(out, value);
  }

  @Override
  public @Nullable Object read(AmqpReader in) {
    return (in.peek() == AmqpType.LIST ? list : array).read(in);
  }

  /** Returns true only if two elements are sure to have different constructors. */
  private boolean isMixed(@Nullable Object[] elements) {
    List<@Nullable Object> first = null;
    for (int i = 0; i < elements.length; i++) {
      try {
        List<@Nullable Object> constructor = constructorOf(elements[i]);
        if (first != null && constructor != null && !first.equals(constructor)) {
          return true;
        }
        first = first != null ? first : constructor;
      } catch (MapperException e) {
        throw e.atIndex(i);
      }
    }
    return false;
  }

  /** Returns an element's descriptors and then its type, or null if only writing it would tell. */
  private @Nullable List<@Nullable Object> constructorOf(@Nullable Object element) {
    List<@Nullable Object> constructor = new ArrayList<>();
    Object value = element;
    for (; value instanceof Described described; value = described.value()) {
      constructor.add(described.descriptor());
    }
    Codec<AmqpWriter, AmqpReader> codec = value == null ? null : bindings.of(value);
    Shape shape =
        codec == null || codec instanceof UntypedCodec
            ? Shape.of(AmqpType.of(value))
            : Shape.of(codec);
    constructor.addAll(shape.descriptorValues());
    constructor.add(shape.type());
    return shape.type() == null || codec instanceof CustomCodec || codec instanceof MixedArrayCodec
        ? null
        : constructor;
  }
}
