package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.generation.FieldLayout;
import dev.amqpmapper.impl.generation.Layout;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.stream.MapKey;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fields by name: a described map, or with no descriptor a bare one. */
record MapLayout(@Nullable Descriptor descriptor, boolean keepsUnknown)
    implements Layout<AmqpWriter, AmqpReader>, Layout.Keys<AmqpReader> {
  @Override
  public void beginWrite(AmqpWriter out) {
    if (descriptor != null) {
      out.beginDescribed(descriptor);
    }
    out.beginMap();
  }

  @Override
  public void writeUnknown(AmqpWriter out, Object unknown) {
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) unknown).entrySet()) {
      out.writeValue(entry.getKey()).writeValue(entry.getValue());
    }
  }

  @Override
  public void endWrite(AmqpWriter out) {
    if (keepsUnknown) {
      out.endMap();
    } else {
      out.endMapOfDistinctKeys();
    }
    if (descriptor != null) {
      out.endDescribed();
    }
  }

  @Override
  public void beginRead(AmqpReader in) {
    if (descriptor != null) {
      in.beginDescribed(descriptor);
    }
    in.beginMap();
  }

  @Override
  public void endRead(AmqpReader in) {
    in.endMap();
    if (descriptor != null) {
      in.endDescribed();
    }
  }

  @Override
  public Keys<AmqpReader> keys() {
    return this;
  }

  @Override
  public boolean hasNext(AmqpReader in) {
    return in.remaining() != 0;
  }

  /**
   * When strict, a key of the other text type is refused: skipping it would silently drop a field.
   */
  @Override
  public @Nullable Object readKey(AmqpReader in) {
    AmqpType wanted = descriptor != null ? AmqpType.SYMBOL : AmqpType.STRING;
    AmqpType found = in.peek();
    if (in.isStrict()
        && found != wanted
        && (found == AmqpType.SYMBOL || found == AmqpType.STRING)) {
      throw new DecodeException("Expected a " + wanted + " key but found " + found, in.offset());
    }
    return in.readValue();
  }

  @Override
  public @Nullable String nameOf(@Nullable Object key) {
    return key instanceof String || key instanceof Symbol ? key.toString() : null;
  }

  @Override
  public void skipValue(AmqpReader in) {
    in.skipValue();
  }

  @Override
  public @Nullable Object readValue(AmqpReader in) {
    return in.readValue();
  }

  /** A field after its key. */
  record Entry(MapKey key) implements FieldLayout<AmqpWriter, AmqpReader> {
    @Override
    public void beforeValue(AmqpWriter out) {
      out.writeKey(key);
    }

    @Override
    public void writeAbsent(AmqpWriter out) {
      out.writeKey(key).writeNull();
    }

    @Override
    public boolean skipKey(AmqpReader in) {
      return in.skipKey(key);
    }

    @Override
    public boolean skipAbsent(AmqpReader in) {
      return in.skipNull();
    }
  }
}
