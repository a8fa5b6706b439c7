package dev.amqpmapper.dbus;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.impl.binding.Frame;
import dev.amqpmapper.impl.model.JavaType;

/**
 * An array or a dict.
 *
 * @param shape the signature
 * @param alignment that of the elements
 */
record ArrayFrame(String shape, int alignment) implements Frame<DBusWriter, DBusReader> {
  static ArrayFrame of(JavaType type, String element) {
    return new ArrayFrame(
        Signatures.checked(type, "a" + element), Codes.alignment(element.charAt(0)));
  }

  @Override
  public void beginWrite(DBusWriter out, int size) {
    out.openArray(alignment);
  }

  @Override
  public void endWrite(DBusWriter out) {
    out.endArray();
  }

  /** The wire gives bytes and no count; this many elements is the most there can be. */
  @Override
  public int beginRead(DBusReader in) {
    boolean ofStandIns = in.standIn != null && shape.length() == 2;
    int actual = ofStandIns ? Codes.alignment(requireNonNull(in.standIn).code()) : alignment;
    return (in.enterArray(actual) + actual - 1) / actual;
  }

  @Override
  public boolean hasNext(DBusReader in, int index, int size) {
    return in.hasNext();
  }

  @Override
  public void endRead(DBusReader in) {
    in.endArray();
  }
}
