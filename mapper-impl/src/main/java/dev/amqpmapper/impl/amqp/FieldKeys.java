package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.binding.Keys;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.internal.access.Insides;
import dev.amqpmapper.internal.bytes.Ascii;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.KeyCache;
import dev.amqpmapper.stream.MapKey;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import org.jspecify.annotations.Nullable;

/** The keys of fields, which are symbols in a described map and strings in a bare one. */
record FieldKeys(boolean symbols) implements Keys<AmqpWriter, AmqpReader> {
  private static final KeyCache KNOWN = new KeyCache();

  @Override
  public Key<AmqpWriter, AmqpReader> keyOf(Property property) {
    if (symbols && !Ascii.is(property.name())) {
      throw property.mistake(
          "the key of a described map is a symbol, which must be ASCII",
          "Give it an ASCII name with @AmqpField(name = ...)");
    }
    return new Name(symbols ? MapKey.of(Symbol.of(property.name())) : MapKey.of(property.name()));
  }

  /** When strict, a key of the other text type is refused: skipping it would drop a field. */
  @Override
  public @Nullable Object readKey(AmqpReader in) {
    AmqpType wanted = symbols ? AmqpType.SYMBOL : AmqpType.STRING;
    AmqpType found = in.peek();
    if (in.isStrict()
        && found != wanted
        && (found == AmqpType.SYMBOL || found == AmqpType.STRING)) {
      throw new DecodeException("Expected a " + wanted + " key but found " + found, in.offset());
    }
    return found == AmqpType.STRING ? in.readKey(KNOWN) : in.readValue();
  }

  @Override
  public @Nullable String nameOf(@Nullable Object key) {
    return key instanceof String || key instanceof Symbol ? key.toString() : null;
  }

  @Override
  public Runnable bookmark(AmqpReader in) {
    return Insides.cursorOf(in).bookmark();
  }

  @Override
  public void skipValue(AmqpReader in) {
    in.skipValue();
  }

  @Override
  public @Nullable Object readValue(AmqpReader in) {
    return in.readValue();
  }

  @Override
  public void writeValue(AmqpWriter out, @Nullable Object value) {
    out.writeValue(value);
  }

  private record Name(MapKey key) implements Key<AmqpWriter, AmqpReader> {
    @Override
    public byte[] bytes() {
      return new AmqpWriter().writeKey(key).toByteArray();
    }

    @Override
    public void write(AmqpWriter out) {
      out.writeKey(key);
    }

    @Override
    public boolean skip(AmqpReader in) {
      return in.skipKey(key);
    }
  }
}
