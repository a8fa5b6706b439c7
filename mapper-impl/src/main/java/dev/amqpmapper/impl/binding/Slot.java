package dev.amqpmapper.impl.binding;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.impl.model.Missing;
import dev.amqpmapper.impl.model.Property;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One field of an object: its value, and what stands for none. {@link Slots} makes them.
 *
 * @param property the field
 * @param wire the format
 * @param codec the codec of the value; for an optional field, of its content
 * @param key the key, if fields go by name
 * @param gap how many positions before this one have no field, if fields go by position
 * @param nullable false where the wire has no room for a null, as in a bare restricted type
 * @param toWire turns the field's value into what is written, and none into null
 * @param fromWire turns what was read into the field's value, and none into null
 * @param blank gives the value of a field that is null or absent
 * @param initial when the class gives that value instead
 */
public record Slot<W, R>(
    Property property,
    Wire<W, R> wire,
    Codec<W, R> codec,
    Keys.@Nullable Key<W, R> key,
    int gap,
    boolean nullable,
    @Nullable UnaryOperator<@Nullable Object> toWire,
    @Nullable UnaryOperator<@Nullable Object> fromWire,
    Supplier<@Nullable Object> blank,
    Property.Initial initial)
    implements Place<W, R> {

  /** Returns what to {@link #write} for the value that the field has. */
  public @Nullable Object contentOf(@Nullable Object value) {
    return toWire == null ? value : toWire.apply(value);
  }

  /** Returns whether a field with no value is written as a plain null. */
  public boolean writesNull() {
    return nullable && wire.hasNull() && !property.mandatory();
  }

  /** Writes the whole field, with its key or the gap before it. */
  @Override
  public void write(W out, @Nullable Object content) {
    if (content != null) {
      writeLead(out);
      codec.write(out, content);
    } else if (writesNull() || !isLeftOut()) {
      writeLead(out);
      wire.writeNull(out);
    }
  }

  /** Writes what comes before the value: its key, or the nulls in the gap. */
  public void writeLead(W out) {
    if (key != null) {
      key.write(out);
    }
    for (int i = 0; i < gap; i++) {
      wire.writeNull(out);
    }
  }

  private boolean isLeftOut() {
    if (property.mandatory()) {
      throw new EncodeException("Mandatory field has no value");
    } else if (!nullable) {
      throw new EncodeException(
          "A restricted type with no descriptor cannot hold null, which would read back as no value");
    } else if (initial == Property.Initial.UNLESS_NULL_IS_SENT && key != null) {
      throw new EncodeException(
          wire.name()
              + " has no null, and a property that is left out would read back as its default");
    }
    return key != null;
  }

  /** Reads the field's value, which comes next. */
  @Override
  public @Nullable Object read(R in) {
    long offset = wire.offset(in);
    return valueOf(wire.skipNull(in, codec) ? null : codec.read(in), offset);
  }

  /** Returns the field's value, given what its codec read at an offset, or null for nothing. */
  public @Nullable Object valueOf(@Nullable Object content, long offset) {
    Object value = content == null || fromWire == null ? content : fromWire.apply(content);
    if (value != null) {
      return value;
    } else if (property.mandatory()) {
      throw new DecodeException("Mandatory field has no value", offset);
    }
    return initial == Property.Initial.IF_NULL ? new Missing(blank) : blankValue(offset);
  }

  /** Returns the value of a field that the bytes do not have, which would be at an offset. */
  public @Nullable Object absent(long offset) {
    return mayBeMissing() ? new Missing(blank) : valueOf(null, offset);
  }

  /** Returns whether a field that is null or absent is simply null, as most are. */
  public boolean isBlankNull() {
    return !property.mandatory()
        && !property.type().nonNull()
        && !mayBeMissing()
        && toWire == null // Or else the blank may be made by code of the user's.
        && property.defaultText().isEmpty()
        && blank.get() == null;
  }

  /** Returns whether the field's value may be read as {@link Missing}. */
  public boolean mayBeMissing() {
    return initial != Property.Initial.NEVER;
  }

  private @Nullable Object blankValue(long offset) {
    Object value = blank.get();
    if (property.type().nonNull()
        && (value == null
            || (property.type().raw().isPrimitive() && property.defaultText().isEmpty()))) {
      throw new DecodeException(
          "The property has no value, and is neither nullable nor has a default", offset);
    }
    return value;
  }

  MapperException writeFailed(Throwable failure) {
    return Failures.writing(failure).inField(property.javaName());
  }

  MapperException readFailed(Throwable failure, long offset) {
    return Failures.reading(failure, offset).inField(property.javaName());
  }
}
