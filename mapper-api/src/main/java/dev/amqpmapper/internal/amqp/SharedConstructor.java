package dev.amqpmapper.internal.amqp;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.value.AmqpType;
import java.util.Arrays;

/**
 * Writes the constructor that the elements of an array share. Outside an array each value has its
 * own. In one it stands once, so each element must agree with it; since that is settled here, any
 * codec can write array elements without knowing that it does.
 */
public final class SharedConstructor {
  private SharedConstructor() {}

  /** Opens an array whose constructor is not yet known, or is more than a format code. */
  public static void openWithout(WriteCursor cursor) {
    cursor.open(Kind.ARRAY, Codes.ARRAY8);
    cursor.setConstructorLength(0);
  }

  /** Starts a descriptor in the constructor. It counts as a level for all the elements. */
  public static void markDescriptor(WriteCursor cursor) {
    AmqpOutput out = cursor.out;
    out.openFinal(cursor.deepen(), out.position);
    cursor.reserve(1);
    out.bytes[out.position++] = Codes.DESCRIBED;
  }

  /** Ends the constructor with a code; any descriptors are in the buffer already. */
  public static void define(WriteCursor cursor, int code) {
    AmqpOutput out = cursor.out;
    cursor.reserve(1);
    out.bytes[out.position++] = (byte) code;
    cursor.setConstructorLength(out.position - cursor.constructorStart());
    if (cursor.kind() == Kind.ARRAY) {
      cursor.element = code;
    }
  }

  /** Returns the format code in the constructor, or -1 before the first element. */
  static int code(WriteCursor cursor) {
    int length = cursor.constructorLength();
    return length == 0 ? -1 : cursor.out.bytes[cursor.constructorStart() + length - 1] & 0xff;
  }

  /** Makes this element's constructor the array's, or checks that it is the same and drops it. */
  static void share(WriteCursor cursor, int code) {
    int shared = code(cursor);
    if (shared < 0) {
      define(cursor, code);
      return;
    }
    if (cursor.element == WriteCursor.ANY_ELEMENT) {
      dropDescriptors(cursor);
    }
    if (code != shared) {
      if (code != (shared | Codes.WIDE) || !Codes.isSized(shared)) {
        throw mismatch(cursor, requireNonNull(Codes.typeOf(code)));
      }
      widenElements(cursor);
    }
  }

  private static void dropDescriptors(WriteCursor cursor) {
    AmqpOutput out = cursor.out;
    int shared = cursor.constructorStart();
    int sharedEnd = shared + cursor.constructorLength() - 1;
    int own = cursor.elementStart();
    if (!Arrays.equals(out.bytes, own, out.position, out.bytes, shared, sharedEnd)) {
      throw new EncodeException("The elements of an array must all have the same descriptor");
    }
    out.position = own;
  }

  /** Gives the binaries, strings or symbols so far a four-byte size, since the next needs it. */
  private static void widenElements(WriteCursor cursor) {
    AmqpOutput out = cursor.out;
    int first = cursor.constructorStart() + cursor.constructorLength();
    byte[] narrow = Arrays.copyOfRange(out.bytes, first, out.position);
    out.bytes[first - 1] |= Codes.WIDE;
    if (cursor.element != WriteCursor.ANY_ELEMENT) {
      cursor.element |= Codes.WIDE;
    }
    out.position = first;
    int at = 0;
    while (at < narrow.length) {
      int length = narrow[at] & 0xff;
      cursor.reserve(Integer.BYTES + length);
      BigEndian.putInt(out.bytes, out.position, length);
      System.arraycopy(narrow, at + 1, out.bytes, out.position + Integer.BYTES, length);
      out.position += Integer.BYTES + length;
      at += 1 + length;
    }
  }

  static EncodeException mismatch(WriteCursor cursor, AmqpType found) {
    return new EncodeException(
        "An array of " + Codes.typeOf(code(cursor)) + " cannot hold " + found);
  }
}
