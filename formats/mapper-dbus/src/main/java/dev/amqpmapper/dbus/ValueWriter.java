package dev.amqpmapper.dbus;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.impl.model.IntegerRange;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Binary;
import dev.amqpmapper.value.UnsignedLong;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a plain value as the type that starts at an index of a valid signature. */
final class ValueWriter {
  private ValueWriter() {}

  /** Writes a value for each complete type between two indexes. */
  static void writeEach(DBusWriter out, String signature, int from, int to, List<?> values) {
    int at = from;
    int index = 0;
    for (; at < to && index < values.size(); at = Codes.endOf(signature, at), index++) {
      writeItem(out, signature, at, values.get(index), index);
    }
    if (at != to || index != values.size()) {
      throw new EncodeException(
          "Expected one value for each type of \""
              + signature.substring(from, to)
              + "\" but found "
              + values.size());
    }
  }

  private static void writeItem(
      DBusWriter out, String signature, int at, @Nullable Object value, int index) {
    try {
      write(out, signature, at, value);
    } catch (MapperException e) {
      throw e.atIndex(index);
    }
  }

  static void write(DBusWriter out, String signature, int at, @Nullable Object value) {
    char code = signature.charAt(at);
    if (code == 'v' && value instanceof Variant variant) {
      out.writeVariant(variant);
    } else if (code == '(' && value instanceof List<?> fields) {
      writeEach(out.beginStruct(), signature, at + 1, Codes.endOf(signature, at) - 1, fields);
      out.endStruct();
    } else if (!(code == 'a'
        ? writeArray(out, signature, at + 1, value)
        : writeBasic(out, code, value))) {
      String found = value == null ? "null" : value.getClass().getSimpleName();
      throw new EncodeException(
          "Expected a value of \""
              + signature.substring(at, Codes.endOf(signature, at))
              + "\" but found "
              + found);
    }
  }

  private static boolean writeBasic(DBusWriter out, char code, @Nullable Object value) {
    if (code == 'b' && value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (code == 'd' && (value instanceof Double || value instanceof Float)) {
      out.writeDouble(((Number) value).doubleValue());
    } else if (code == 'h' && value instanceof UnixFd fd) {
      out.writeUnixFd(fd);
    } else if (code == 's' && value instanceof String text) {
      out.writeString(text);
    } else if (code == 'o' && (value instanceof ObjectPath || value instanceof String)) {
      out.writeObjectPath(parse(value, ObjectPath::of));
    } else if (code == 'g' && (value instanceof Signature || value instanceof String)) {
      out.writeSignature(parse(value, Signature::of));
    } else {
      return value instanceof Number number && writeInteger(out, code, number);
    }
    return true;
  }

  private static <T> T parse(Object text, Function<String, T> parser) {
    try {
      return parser.apply(text.toString());
    } catch (IllegalArgumentException e) {
      throw new EncodeException(String.valueOf(e.getMessage()), e);
    }
  }

  private static boolean writeInteger(DBusWriter out, char code, Number number) {
    AmqpType range =
        code == 'y' && number instanceof Byte ? AmqpType.BYTE : DBusScalars.rangeOf(code);
    AmqpType held = AmqpType.of(number);
    if (range == null || !(number instanceof BigInteger || (held != null && held.isInteger()))) {
      return false;
    }
    BigInteger exact =
        number instanceof BigInteger big
            ? big
            : number instanceof UnsignedLong unsigned
                ? unsigned.toBigInteger()
                : BigInteger.valueOf(number.longValue());
    DBusScalars.INSTANCE.writeInteger(out, range, IntegerRange.of(range).require(exact));
    return true;
  }

  private static boolean writeArray(
      DBusWriter out, String signature, int element, @Nullable Object value) {
    char code = signature.charAt(element);
    if (code == 'y' && value instanceof Binary binary) {
      out.writeBinary(binary.toByteArray());
    } else if (code == 'y' && value instanceof byte[] bytes) {
      out.writeBinary(bytes);
    } else if (code == '{' && value instanceof Map<?, ?> entries) {
      writeMap(out, signature, element + 1, entries);
    } else if (code != '{' && value instanceof Collection<?> items) {
      out.openArray(Codes.alignment(code));
      int index = 0;
      for (Object item : items) {
        writeItem(out, signature, element, item, index++);
      }
      out.endArray();
    } else {
      return false;
    }
    return true;
  }

  private static void writeMap(DBusWriter out, String signature, int keyAt, Map<?, ?> entries) {
    var keys = new WrittenKeys();
    out.beginMap();
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      try {
        int start = out.beginEntry().size();
        write(out, signature, keyAt, entry.getKey());
        keys.add(out, start);
        write(out, signature, keyAt + 1, entry.getValue());
        out.endEntry();
      } catch (MapperException e) {
        throw e.atKey(entry.getKey());
      }
    }
    out.endMap();
  }
}
