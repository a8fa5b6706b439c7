package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.impl.generation.Container;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.internal.collect.KeyTypes;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpType;
import java.util.Map;

/**
 * Binds Java maps to AMQP maps.
 *
 * @param distinctKeys whether unequal keys are sure to differ on the wire, as two instants may not
 */
record Maps(boolean distinctKeys) implements Container<AmqpWriter, AmqpReader> {
  static Binding bind(Binder binder, Request request) {
    JavaType type = request.type();
    boolean meansItself = request.wireType() == AmqpType.MAP && !type.value().is(Map.class);
    Binding keys = binder.bind(Request.of(type.key()));
    Binding values = binder.bind((meansItself ? request.as(null) : request).with(type.value()));
    boolean distinct = KeyTypes.isSimple(type.key().raw()) && !CustomCodecs.isCustom(keys);
    return Binding.of(
        AmqpType.MAP, binder.loops().map(type, new Maps(distinct), keys.codec(), values.codec()));
  }

  @Override
  public void beginWrite(AmqpWriter out, int size) {
    out.beginMap();
  }

  @Override
  public void endWrite(AmqpWriter out) {
    if (distinctKeys) {
      out.endMapOfDistinctKeys();
    } else {
      out.endMap();
    }
  }

  @Override
  public int beginRead(AmqpReader in) {
    return in.beginMap();
  }

  @Override
  public void endRead(AmqpReader in) {
    in.endMap();
  }
}
