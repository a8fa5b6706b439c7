package dev.amqpmapper.dbus;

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
    return (in.enterArray(alignment) + alignment - 1) / alignment;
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
