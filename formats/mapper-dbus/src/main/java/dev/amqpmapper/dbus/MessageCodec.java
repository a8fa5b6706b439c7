package dev.amqpmapper.dbus;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.internal.text.Excerpt;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The codec of a whole message: the header, {@code yyyyuua(yv)}, then padding and the body. */
final class MessageCodec implements Codec<DBusWriter, DBusReader> {
  /** The shape of a message, which has no signature and so cannot be part of anything. */
  static final String SHAPE = "message";

  private static final int VERSION = 1;
  private static final int MAX_LENGTH = 1 << 27;

  @Override
  public Object shape() {
    return SHAPE;
  }

  @Override
  public void write(DBusWriter out, Object value) {
    var message = (DBusMessage) value;
    DBusBody body = message.body();
    ByteOrder before = out.byteOrder();
    int start = out.startOffset(0).byteOrder(body.byteOrder()).size();
    out.writeUbyte(out.littleEndian ? 'l' : 'B')
        .writeUbyte(message.typeCode)
        .writeUbyte(message.flags())
        .writeUbyte(VERSION);
    out.writeUint(body.bytes.length).writeUint(message.serial());
    Map<HeaderField, Object> fields = new EnumMap<>(message.fields);
    if (body.bytes.length != 0) {
      fields.put(HeaderField.SIGNATURE, body.signature());
    }
    out.openArray(Codes.STRUCT_ALIGNMENT);
    fields.forEach(
        (field, content) -> {
          ValueWriter.write(
              out.beginStruct().writeUbyte(field.code).openVariant(field.type),
              field.type,
              0,
              content);
          out.endVariant().endStruct();
        });
    long length =
        (long) out.endArray().claim(Codes.STRUCT_ALIGNMENT, 0) - start + body.bytes.length;
    if (length > MAX_LENGTH) {
      throw new EncodeException(tooLong(length));
    }
    int at = out.claim(1, body.bytes.length);
    System.arraycopy(body.bytes, 0, out.bytes(), at, body.bytes.length);
    out.byteOrder(before);
  }

  @Override
  public Object read(DBusReader in) {
    ByteOrder before = in.byteOrder();
    long start = in.startOffset(0).offset();
    int order = in.readUbyte();
    if (order != 'l' && order != 'B') {
      throw new DecodeException(
          String.format("A message starts with l or B, but found 0x%02x", order), start);
    }
    in.littleEndian = order == 'l';
    int type = in.readUbyte();
    if (type == 0) {
      throw new DecodeException("A message cannot have type 0", start + 1);
    }
    int flags = in.readUbyte();
    int version = in.readUbyte();
    if (version != VERSION) {
      throw new DecodeException("Expected protocol version 1 but found " + version, start + 3);
    }
    long bodyLength = in.readUint();
    long serial = in.readUint();
    if (serial == 0) {
      throw new DecodeException("A message cannot have serial 0", start + 8);
    }
    Map<HeaderField, Object> fields = readFields(in);
    refuse(HeaderField.missing(DBusMessage.Type.of(type), fields.keySet()), start + 12);
    in.take(Codes.STRUCT_ALIGNMENT, 0);
    long length = in.offset() - start + bodyLength;
    if (length > MAX_LENGTH) {
      throw new DecodeException(tooLong(length), start + 4);
    }
    Object signature = fields.remove(HeaderField.SIGNATURE);
    DBusBody body =
        readBody(in, signature == null ? Signature.of("") : (Signature) signature, bodyLength);
    in.byteOrder(before);
    return new DBusMessage(type, flags, serial, fields, body);
  }

  private static Map<HeaderField, Object> readFields(DBusReader in) {
    Map<HeaderField, Object> fields = new EnumMap<>(HeaderField.class);
    in.enterArray(Codes.STRUCT_ALIGNMENT);
    while (in.hasNext()) {
      in.beginStruct();
      long offset = in.offset();
      int code = in.readUbyte();
      if (code == 0) {
        throw new DecodeException("A header field cannot have code 0", offset);
      }
      HeaderField field = HeaderField.of(code);
      Signature type = in.beginVariant();
      if (field == null) {
        in.skipValue(type);
      } else if (!type.toString().equals(field.type)) {
        refuse(
            "The header field "
                + field
                + " must be \""
                + field.type
                + "\", but found "
                + Excerpt.of(type.toString()),
            offset);
      } else {
        Object value = in.readValue(type);
        refuse(field.fault(value), offset);
        refuse(fields.put(field, value) == null ? null : "Duplicate header field " + field, offset);
      }
      in.endVariant();
      in.endStruct();
    }
    in.endArray();
    return fields;
  }

  private static DBusBody readBody(DBusReader in, Signature signature, long length) {
    String types = signature.toString();
    int start = in.enterBody(length);
    ValueReader.skipEach(in, types, 0, types.length());
    in.leaveBody();
    return new DBusBody(
        signature, in.byteOrder(), Arrays.copyOfRange(in.buffer, start, in.position));
  }

  private static String tooLong(long length) {
    return "A message has at most " + MAX_LENGTH + " bytes, but found " + length;
  }

  private static void refuse(@Nullable String fault, long offset) {
    if (fault != null) {
      throw new DecodeException(fault, offset);
    }
  }
}
