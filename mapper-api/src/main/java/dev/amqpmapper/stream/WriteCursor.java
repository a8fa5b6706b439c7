package dev.amqpmapper.stream;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.value.AmqpType;
import java.util.Arrays;

/**
 * Puts the constructor in front of each value that the writer writes. Outside an array that is one
 * byte. In an array it stands once for all elements, so each must agree with it; since that is
 * settled here, any codec can write array elements without knowing that it does.
 */
abstract class WriteCursor extends WriteBuffer {

  WriteCursor(Limits limits) {
    super(limits);
  }

  final boolean inArray() {
    return element != NO_ARRAY;
  }

  /**
   * Starts a value, and returns the offset of the {@code width} bytes that the caller must fill.
   */
  final int start(int code, int width) {
    int at = position;
    if (element != NO_ARRAY || width >= capacity - at) {
      return startSlowly(code, width);
    }
    buffer[at] = (byte) code;
    position = at + 1 + width;
    count++;
    return at + 1;
  }

  private int startSlowly(int code, int width) {
    if (element == NO_ARRAY) {
      grow(1L + width);
      buffer[position++] = (byte) code;
    } else {
      if (element != code) {
        shareConstructor(code);
      }
      reserve(width);
    }
    count++;
    position += width;
    return position - width;
  }

  /** Starts a binary, string or symbol, and returns the offset of its {@code length} bytes. */
  final int startVariable(int narrowCode, int length) {
    if (length > 0xff
        || (inArray() && element != narrowCode && sharedCode() == (narrowCode | Codes.WIDE))) {
      reserveLarge(length);
      int at = start(narrowCode | Codes.WIDE, Integer.BYTES + length);
      BigEndian.putInt(buffer, at, length);
      return at + Integer.BYTES;
    }
    int at = start(narrowCode, 1 + length);
    buffer[at] = (byte) length;
    return at + 1;
  }

  /** Opens a list, map or array. */
  final void open(int kind, int narrowCode) {
    if (inArray()) {
      pushElement(kind, start(narrowCode | Codes.WIDE, 2 * Integer.BYTES));
      element = NO_ARRAY;
    } else {
      int at = start(narrowCode, 2);
      openLeaf(kind, at - 1, at);
    }
  }

  /** Opens an array whose constructor is not yet known, or is more than a format code. */
  final void openArrayWithoutConstructor() {
    open(ARRAY, Codes.ARRAY8);
    int array = innermost();
    frames[array + CONSTRUCTOR_LENGTH] = 0;
  }

  /** Opens a described value, whose descriptor the caller must write. */
  final void openDescribed() {
    if (element > ANY_ELEMENT) {
      throw mismatch(AmqpType.DESCRIBED);
    }
    reserve(1);
    count++;
    pushDescribed();
    buffer[position++] = Codes.DESCRIBED;
  }

  /** Returns the offset of the innermost array's frame, which described values may cover. */
  private int arrayFrame() {
    int frame = innermost();
    while (kindOf(frame) == DESCRIBED) {
      frame -= FRAME;
    }
    return frame;
  }

  /** Returns the format code in the array's constructor, or -1 before the first element. */
  private int sharedCode() {
    int array = arrayFrame();
    int length = frames[array + CONSTRUCTOR_LENGTH];
    return length == 0 ? -1 : buffer[contentStart(array) + length - 1] & 0xff;
  }

  /** Ends the array's constructor with a code; any descriptors are in the buffer already. */
  final void defineConstructor(int code) {
    int array = arrayFrame();
    reserve(1);
    buffer[position++] = (byte) code;
    frames[array + CONSTRUCTOR_LENGTH] = position - contentStart(array);
    if (array == innermost()) {
      element = code;
    }
  }

  /** Makes this element's constructor the array's, or checks that it is the same and drops it. */
  private void shareConstructor(int code) {
    int shared = sharedCode();
    if (shared < 0) {
      defineConstructor(code);
      return;
    }
    if (element == ANY_ELEMENT) {
      dropDescriptors();
    }
    if (code != shared) {
      if (code != (shared | Codes.WIDE) || !Codes.isSized(shared)) {
        throw mismatch(requireNonNull(Codes.typeOf(code)));
      }
      widenElements();
    }
  }

  private void dropDescriptors() {
    int array = arrayFrame();
    int constructor = contentStart(array);
    int descriptorsEnd = constructor + frames[array + CONSTRUCTOR_LENGTH] - 1;
    int from = array == innermost() ? position : frames[array + FRAME + START];
    if (!Arrays.equals(buffer, from, position, buffer, constructor, descriptorsEnd)) {
      throw new EncodeException("The elements of an array must all have the same descriptor");
    }
    position = from;
  }

  /**
   * Gives the binaries, strings or symbols so far a four-byte size, since the next one needs it.
   */
  private void widenElements() {
    int array = arrayFrame();
    int first = contentStart(array) + frames[array + CONSTRUCTOR_LENGTH];
    byte[] narrow = Arrays.copyOfRange(buffer, first, position);
    buffer[first - 1] |= Codes.WIDE;
    if (element != ANY_ELEMENT) {
      element |= Codes.WIDE;
    }
    position = first;
    int at = 0;
    while (at < narrow.length) {
      int length = narrow[at] & 0xff;
      reserve(Integer.BYTES + length);
      BigEndian.putInt(buffer, position, length);
      System.arraycopy(narrow, at + 1, buffer, position + Integer.BYTES, length);
      position += Integer.BYTES + length;
      at += 1 + length;
    }
  }

  private EncodeException mismatch(AmqpType found) {
    return new EncodeException(
        "An array of " + Codes.typeOf(sharedCode()) + " cannot hold " + found);
  }
}
