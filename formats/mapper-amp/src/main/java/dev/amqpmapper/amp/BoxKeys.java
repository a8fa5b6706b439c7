package dev.amqpmapper.amp;

import dev.amqpmapper.impl.binding.Bindings;
import dev.amqpmapper.impl.binding.Keys;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.internal.bytes.Utf8;
import org.jspecify.annotations.Nullable;

/** The keys of fields in a box. A field with no value is left out, as an optional argument is. */
record BoxKeys(Bindings<AmpWriter, AmpReader> bindings) implements Keys<AmpWriter, AmpReader> {
  @Override
  public Key<AmpWriter, AmpReader> keyOf(Property property) {
    byte[] key = Utf8.encode(property.name());
    if (key.length > Framing.MAX_KEY_LENGTH) {
      throw property.mistake(
          "its name has " + key.length + " bytes, but an AMP key has at most 255",
          "Shorten it with @AmqpField(name = ...)");
    }
    return new Name(key);
  }

  /** In Twisted's order, so that nothing moves on write, and reads find the keys in turn. */
  @Override
  public boolean sorted() {
    return true;
  }

  @Override
  public Object readKey(AmpReader in) {
    return in.readString();
  }

  @Override
  public Runnable bookmark(AmpReader in) {
    return in.bookmark();
  }

  @Override
  public void skipValue(AmpReader in) {
    in.skipValue();
  }

  @Override
  public Object readValue(AmpReader in) {
    return in.readUntyped();
  }

  @Override
  public void writeValue(AmpWriter out, @Nullable Object value) {
    if (value == null) {
      throw AmpFormat.noNull();
    }
    bindings.write(out, value);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Name(byte[] bytes) implements Key<AmpWriter, AmpReader> {
    @Override
    public void write(AmpWriter out) {
      out.writeBinary(bytes);
    }

    @Override
    public boolean skip(AmpReader in) {
      return in.takeIfEqual(bytes);
    }
  }
}
