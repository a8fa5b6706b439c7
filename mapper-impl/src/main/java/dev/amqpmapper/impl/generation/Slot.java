package dev.amqpmapper.impl.generation;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.model.Access;
import dev.amqpmapper.impl.model.Literals;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.impl.model.Property;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One field as a format maps it. Its methods are the rare paths of the generated code.
 *
 * @param property the field
 * @param wire the format
 * @param layout what surrounds the value
 * @param codec the codec of the value; for an optional field, of its content
 * @param present maps a value that counts as none, such as an empty collection, to null; null if
 *     all count
 * @param absent gives the value of a field that is null or missing
 * @param mandatory whether null is an error
 */
public record Slot<W, R>(
    Property property,
    Wire<W, R> wire,
    FieldLayout<W, R> layout,
    Codec<W, R> codec,
    @Nullable UnaryOperator<@Nullable Object> present,
    Supplier<@Nullable Object> absent,
    boolean mandatory) {

  /** Returns the usual slot. The codec is that of {@link Optionals#contentOf} the field's type. */
  public static <W, R> Slot<W, R> of(
      Property property,
      Wire<W, R> wire,
      FieldLayout<W, R> layout,
      Codec<W, R> codec,
      Access access) {
    Supplier<@Nullable Object> absent = Literals.defaultOf(property, access);
    Optionals optional = Optionals.of(property.type());
    if (optional == null) {
      return new Slot<>(property, wire, layout, codec, null, absent, property.mandatory());
    }
    Decoder<R> content = codec.decoder();
    Decoder<R> wrapping =
        in -> {
          Object value = content.read(in);
          return value == null ? null : optional.wrap(value);
        };
    return new Slot<>(
        property,
        wire,
        layout,
        Codec.of(codec.encoder(), wrapping),
        Optionals::unwrap,
        absent,
        property.mandatory());
  }

  void writeAbsent(W out) {
    if (mandatory) {
      throw new EncodeException("Mandatory field has no value");
    }
    layout.writeAbsent(out);
  }

  @Nullable Object readAbsent(long offset) {
    if (mandatory) {
      throw new DecodeException("Mandatory field has no value", offset);
    }
    return absent.get();
  }

  /** Does what the generated code does for this field, but boxes the result. */
  @Nullable Object readBoxed(R in, boolean missing) {
    long offset = wire.offset(in);
    try {
      Object value = missing || layout.skipAbsent(in) ? null : codec.read(in);
      return value != null ? value : readAbsent(offset);
    } catch (RuntimeException e) {
      throw readFailed(e, offset);
    }
  }

  RuntimeException writeFailed(Exception failure) {
    return Failures.writing(failure).inField(property.javaName());
  }

  RuntimeException readFailed(Exception failure, long offset) {
    return Failures.reading(failure, offset).inField(property.javaName());
  }
}
