package dev.amqpmapper.dbus;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.stream.Limits;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of a message: their signature, byte order and bytes, which are known to agree.
 * {@link DBusMapper#writeBody} and {@link DBusMapper#readBody} turn objects into one and back.
 * Immutable.
 */
public final class DBusBody {
  /** The bytes were checked under the limits of whoever made them. */
  private static final Limits CHECKED = Limits.defaults().withMaxSize(Integer.MAX_VALUE);

  private final Signature signature;
  private final ByteOrder byteOrder;
  final byte[] bytes;

  DBusBody(Signature signature, ByteOrder byteOrder, byte[] bytes) {
    this.signature = signature;
    this.byteOrder = byteOrder;
    this.bytes = bytes;
  }

  /**
   * Returns a little-endian body with one value, as {@link DBusWriter#writeValue} takes it, for
   * each type of the signature.
   *
   * @throws IllegalArgumentException if the signature is not valid
   * @throws EncodeException if the values are not of those types
   */
  public static DBusBody of(String signature, List<?> values) {
    return of(signature, values, ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns a body as {@link #of(String, List)} does, in a byte order of your choice. */
  public static DBusBody of(String signature, List<?> values, ByteOrder order) {
    Signature types = Signature.of(signature);
    DBusWriter out = new DBusWriter().byteOrder(order);
    ValueWriter.writeEach(out, signature, 0, signature.length(), values);
    return new DBusBody(types, order, out.toByteArray());
  }

  /** Returns the types of the arguments. */
  public Signature signature() {
    return signature;
  }

  /** Returns the byte order, which is also that of the message. */
  public ByteOrder byteOrder() {
    return byteOrder;
  }

  /** Returns a copy of the bytes. */
  public byte[] toByteArray() {
    return bytes.clone();
  }

  /**
   * Reads the arguments, each as {@link DBusReader#readValue} gives it.
   *
   * @throws DecodeException if a dict repeats a key
   */
  public List<Object> values() {
    String text = signature.toString();
    return ValueReader.readEach(
        DBusReader.of(bytes, 0, bytes.length, CHECKED).byteOrder(byteOrder),
        text,
        0,
        text.length());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DBusBody that
        && signature.equals(that.signature)
        && byteOrder.equals(that.byteOrder)
        && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return 31 * signature.hashCode() + Arrays.hashCode(bytes);
  }

  /** Returns the signature and the size, such as {@code "su" in 12 bytes}. */
  @Override
  public String toString() {
    return "\"" + signature + "\" in " + bytes.length + " bytes";
  }
}
