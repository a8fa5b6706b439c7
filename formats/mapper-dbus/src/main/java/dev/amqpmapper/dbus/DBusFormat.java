package dev.amqpmapper.dbus;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.mapper.Format;
import dev.amqpmapper.stream.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** D-Bus's reader and writer, as the shared layers see them. */
record DBusFormat(Limits limits, ByteOrder byteOrder, boolean refuseNoncharacters)
    implements Format<DBusWriter, DBusReader> {
  static EncodeException noNull() {
    return new EncodeException("D-Bus has no null");
  }

  @Override
  public String name() {
    return "D-Bus";
  }

  @Override
  public boolean hasNull() {
    return false;
  }

  @Override
  public void writeNull(DBusWriter out) {
    throw noNull();
  }

  @Override
  public boolean skipNull(DBusReader in) {
    return false;
  }

  @Override
  public long offset(DBusReader in) {
    return in.offset();
  }

  @Override
  public DBusWriter newWriter() {
    return new DBusWriter(limits).byteOrder(byteOrder).refuseNoncharacters(refuseNoncharacters);
  }

  @Override
  public void reset(DBusWriter out) {
    // A message or a user's codec may have changed the options, and the writer goes back to a pool.
    out.reset().byteOrder(byteOrder).refuseNoncharacters(refuseNoncharacters);
  }

  @Override
  public byte[] toByteArray(DBusWriter out) {
    return out.toByteArray();
  }

  @Override
  public void writeTo(DBusWriter out, OutputStream target) throws IOException {
    out.writeTo(target);
  }

  @Override
  public void writeTo(DBusWriter out, ByteBuffer target) {
    out.writeTo(target);
  }

  @Override
  public DBusReader newReader(byte[] bytes, int offset, int length) {
    return configured(DBusReader.of(bytes, offset, length, limits));
  }

  @Override
  public DBusReader newReader(InputStream in) {
    return configured(DBusReader.of(in, limits));
  }

  private DBusReader configured(DBusReader in) {
    return in.byteOrder(byteOrder).refuseNoncharacters(refuseNoncharacters);
  }

  /** Each value of a sequence was written on its own, and so is aligned from its own start. */
  @Override
  public boolean hasNext(DBusReader in) {
    return in.startOffset(0).hasNext();
  }
}
