package dev.amqpmapper.dbus;

import dev.amqpmapper.error.EncodeException;
import org.jspecify.annotations.Nullable;

/** A value of the type {@code v}: another value, with the signature of its type. Immutable. */
public final class Variant {
  private final Signature signature;
  private final Object value;

  /** Takes a value as {@link DBusReader#readValue} gives it. */
  Variant(Signature signature, Object value) {
    this.signature = signature;
    this.value = value;
  }

  /**
   * Returns a variant of anything that {@link DBusWriter#writeValue} takes for the type, as in
   * {@code Variant.of("au", List.of(1, 2))}. For other classes, see {@link
   * DBusMapper#writeVariant}.
   *
   * @throws IllegalArgumentException unless the signature is one complete type
   * @throws EncodeException if the value is not of that type
   */
  public static Variant of(String signature, Object value) {
    Signature type = Signature.of(signature);
    // Through its bytes, which checks it, copies it, and gives equal variants equal contents.
    byte[] bytes = new DBusWriter().writeValue(type, value).toByteArray();
    return new Variant(type, DBusReader.of(bytes).readValue(type));
  }

  /** Returns the type of the value. */
  public Signature signature() {
    return signature;
  }

  /** Returns the value, as {@link DBusReader#readValue} gives it. */
  public Object value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variant that
        && signature.equals(that.signature)
        && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return 31 * signature.hashCode() + value.hashCode();
  }

  /** Returns the signature and the value, such as {@code <au [1, 2]>}. */
  @Override
  public String toString() {
    return "<" + signature + " " + value + ">";
  }
}
