package dev.amqpmapper.msgpack;

import dev.amqpmapper.impl.binding.Keys;
import dev.amqpmapper.impl.model.Property;
import org.jspecify.annotations.Nullable;

/** The keys of fields, which are strings. */
record FieldKeys(MessagePackFormat format) implements Keys<MessagePackWriter, MessagePackReader> {
  @Override
  public Key<MessagePackWriter, MessagePackReader> keyOf(Property property) {
    return new Name(format.newScratchWriter().writeString(property.name()).toByteArray());
  }

  /** So that nothing moves on write, and reads find the keys in turn. */
  @Override
  public boolean sorted() {
    return format.sortKeys();
  }

  @Override
  public Runnable bookmark(MessagePackReader in) {
    return in.bookmark();
  }

  @Override
  public void skipValue(MessagePackReader in) {
    in.skipValue();
  }

  @Override
  public @Nullable Object readValue(MessagePackReader in) {
    return in.readValue();
  }

  @Override
  public void writeValue(MessagePackWriter out, @Nullable Object value) {
    out.writeValue(value);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Name(byte[] bytes) implements Key<MessagePackWriter, MessagePackReader> {
    @Override
    public void write(MessagePackWriter out) {
      out.writeEncoded(bytes);
    }

    @Override
    public boolean skip(MessagePackReader in) {
      return in.takeIfEqual(bytes);
    }
  }
}
