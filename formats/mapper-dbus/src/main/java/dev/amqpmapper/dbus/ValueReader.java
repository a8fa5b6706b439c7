package dev.amqpmapper.dbus;

import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.internal.collect.FrozenList;
import dev.amqpmapper.internal.collect.OrderedMap;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.UnsignedByte;
import dev.amqpmapper.value.UnsignedInt;
import dev.amqpmapper.value.UnsignedLong;
import dev.amqpmapper.value.UnsignedShort;
import java.util.List;

/** Reads or skips the value whose type starts at an index of a valid signature. */
final class ValueReader {
  private ValueReader() {}

  /** Reads a value for each complete type between two indexes. */
  static List<Object> readEach(DBusReader in, String signature, int from, int to) {
    var values = new FrozenList.Builder(2);
    int index = 0;
    for (int at = from; at < to; at = Codes.endOf(signature, at)) {
      values.add(readItem(in, signature, at, index++));
    }
    return values.build();
  }

  private static Object readItem(DBusReader in, String signature, int at, int index) {
    try {
      return read(in, signature, at);
    } catch (MapperException e) {
      throw e.atIndex(index);
    }
  }

  static Object read(DBusReader in, String signature, int at) {
    return switch (signature.charAt(at)) {
      case 'y' -> UnsignedByte.of(in.readUbyte());
      case 'b' -> in.readBoolean();
      case 'n' -> in.readShort();
      case 'q' -> UnsignedShort.of(in.readUshort());
      case 'i' -> in.readInt();
      case 'u' -> UnsignedInt.of(in.readUint());
      case 'x' -> in.readLong();
      case 't' -> UnsignedLong.ofBits(in.readUlong());
      case 'd' -> in.readDouble();
      case 'h' -> in.readUnixFd();
      case 's' -> in.readString();
      case 'o' -> in.readObjectPath();
      case 'g' -> in.readSignature();
      case 'v' -> in.readVariant();
      case 'a' -> readArray(in, signature, at + 1);
      default -> {
        in.beginStruct();
        List<Object> fields = readEach(in, signature, at + 1, Codes.endOf(signature, at) - 1);
        in.endStruct();
        yield fields;
      }
    };
  }

  private static Object readArray(DBusReader in, String signature, int element) {
    char code = signature.charAt(element);
    if (code == 'y') {
      int at = in.takeBinary();
      return Binary.of(in.buffer, at, in.position - at);
    } else if (code == '{') {
      return readMap(in, signature, element + 1);
    }
    in.enterArray(Codes.alignment(code));
    var items = new FrozenList.Builder(0);
    for (int index = 0; in.hasNext(); index++) {
      items.add(readItem(in, signature, element, index));
    }
    in.endArray();
    return items.build();
  }

  private static Object readMap(DBusReader in, String signature, int keyAt) {
    in.beginMap();
    var entries = new OrderedMap.Builder<Object, Object>(1);
    while (in.hasNext()) {
      in.beginEntry();
      long offset = in.offset();
      Object key = read(in, signature, keyAt);
      Object value;
      try {
        value = read(in, signature, keyAt + 1);
      } catch (MapperException e) {
        throw e.atKey(key);
      }
      if (!entries.add(key, value, offset)) {
        throw OrderedMap.duplicateKey(key, offset);
      }
      in.endEntry();
    }
    in.endMap();
    return entries.build();
  }

  static void skipEach(DBusReader in, String signature, int from, int to) {
    int at = from;
    while (at < to) {
      at = skip(in, signature, at);
    }
  }

  /** Skips a value, and returns the index after its type. */
  static int skip(DBusReader in, String signature, int at) {
    char code = signature.charAt(at);
    int end = Codes.endOf(signature, at);
    switch (code) {
      case 'b', 's', 'o', 'g' -> read(in, signature, at);
      case 'v' -> {
        skip(in, in.beginVariant().toString(), 0);
        in.endVariant();
      }
      case 'a' -> {
        char element = signature.charAt(at + 1);
        int length = in.enterArray(Codes.alignment(element));
        in.takeBytes(element == 'y' ? length : 0);
        while (in.hasNext()) {
          skip(in, signature, at + 1);
        }
        in.endArray();
      }
      case '(', '{' -> {
        in.beginStruct();
        skipEach(in, signature, at + 1, end - 1);
        in.endStruct();
      }
      default -> in.take(Codes.alignment(code), Codes.alignment(code));
    }
    return end;
  }
}
