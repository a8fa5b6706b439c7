package dev.amqpmapper.stream;

import dev.amqpmapper.internal.amqp.Codes;
import dev.amqpmapper.internal.amqp.ElementConstructor;
import dev.amqpmapper.internal.amqp.Kind;
import dev.amqpmapper.internal.amqp.ReadCursor;
import dev.amqpmapper.internal.collect.FrozenList;
import dev.amqpmapper.value.AmqpType;
import org.jspecify.annotations.Nullable;

/** Steps a reader into lists, maps, arrays and described values. */
final class ContainerReader {
  private ContainerReader() {}

  /** Enters a list, or an array unless strict, as a container of this kind; returns its count. */
  static int enterList(AmqpReader reader, int kind) {
    ReadCursor in = reader.cursor;
    int code = in.code();
    if (code == Codes.LIST8 || code == Codes.LIST32) {
      in.enterCompound(Kind.LIST, code);
    } else if (code == Codes.LIST0) {
      int start = in.position;
      in.take(0);
      in.push(Kind.LIST, in.position, start);
      in.element = ReadCursor.NO_ARRAY;
      in.remaining = 0;
    } else if (!in.strict && (code == Codes.ARRAY8 || code == Codes.ARRAY32)) {
      enterTrueArray(reader, code, true);
    } else {
      throw in.mismatch(AmqpType.LIST, code);
    }
    in.kind = kind;
    return in.remaining;
  }

  /** Enters a map, and returns the number of entries. */
  static int enterMap(ReadCursor in) {
    int code = in.code();
    if (code != Codes.MAP8 && code != Codes.MAP32) {
      throw in.mismatch(AmqpType.MAP, code);
    }
    int start = in.position;
    in.enterCompound(Kind.MAP, code);
    if ((in.remaining & 1) != 0) {
      throw in.errorAt(start, "The map has an odd number of keys and values, " + in.remaining);
    }
    return in.remaining >> 1;
  }

  /** Enters an array, or a list unless strict, and returns the number of elements. */
  static int enterArray(AmqpReader reader) {
    ReadCursor in = reader.cursor;
    int code = in.code();
    if (code == Codes.ARRAY8 || code == Codes.ARRAY32) {
      enterTrueArray(reader, code, true);
      return in.remaining;
    } else if (in.strict || in.typeOf(code) != AmqpType.LIST) {
      throw in.mismatch(AmqpType.ARRAY, code);
    }
    return enterList(reader, Kind.ARRAY);
  }

  /** Enters an array and parses its constructor; {@code build} says if descriptors are wanted. */
  static void enterTrueArray(AmqpReader reader, int code, boolean build) {
    ReadCursor in = reader.cursor;
    int start = in.position;
    long count = in.enterSized(Kind.ARRAY, code);
    if (in.position == in.limit) {
      if (in.strict || count != 0) {
        throw in.errorAt(start, "The array has no element constructor");
      }
      in.element = Codes.NULL;
      in.remaining = 0;
      return;
    }
    int elementCode = in.buffer[in.position] & 0xff;
    if (elementCode == Codes.DESCRIBED) {
      elementCode = parseDescribedConstructor(reader, build, count, start);
    } else {
      in.typeOf(elementCode);
      in.element = elementCode;
    }
    in.position++;
    int width = Codes.width(elementCode);
    int size = in.limit - in.position;
    if (width == 0) {
      in.chargeZeroWidth(count, start);
    } else if (count * width > size) {
      throw in.errorAt(start, "The array claims " + count + " elements in " + size + " bytes");
    }
    in.remaining = (int) count;
  }

  /** Parses the descriptors, and returns the format code at which it stops. */
  private static int parseDescribedConstructor(
      AmqpReader reader, boolean build, long count, int start) {
    ReadCursor in = reader.cursor;
    int arrayDepth = in.depth;
    int from = in.position;
    var descriptors = new FrozenList.Builder(1);
    in.remaining = 1;
    while (in.code() == Codes.DESCRIBED) {
      in.deepen(in.position);
      in.position++;
      descriptors.add(descriptorValue(reader, build));
      in.remaining = 1;
    }
    int code = in.code();
    in.typeOf(code);
    // An element is as many values as it has descriptors. The bytes pay for one; the rest take
    // none.
    in.chargeZeroWidth(count * (in.depth - arrayDepth - 1), start);
    in.depth = arrayDepth;
    in.setConstructor(new ElementConstructor(descriptors.build(), 0, code, in.position - from));
    return code;
  }

  /** Reads a descriptor, which is any value; when it is only being skipped, returns null. */
  private static @Nullable Object descriptorValue(AmqpReader reader, boolean build) {
    if (build) {
      return ValueReader.read(reader, null);
    }
    ValueSkipper.skip(reader);
    return null;
  }

  /** Makes the elements of the array just entered read as the values beneath their descriptors. */
  static void unwrapElements(ReadCursor in) {
    if (in.element == Codes.DESCRIBED) {
      ElementConstructor constructor = in.constructor();
      in.depth += constructor.descriptors().size();
      in.element = constructor.code();
    }
  }

  /** Enters a described value, and returns its descriptor. */
  static @Nullable Object enterDescribed(AmqpReader reader, boolean build) {
    ReadCursor in = reader.cursor;
    requireDescribed(in, "a described value");
    if (in.element == ReadCursor.NO_ARRAY) {
      stepToDescriptor(in);
      return descriptorValue(reader, build);
    }
    ElementConstructor constructor = in.constructor();
    if (constructor.length() > ElementConstructor.FREE_LENGTH) {
      // Whoever hashes or prints the elements pays each time.
      in.chargeZeroWidth(constructor.length(), in.position);
    }
    in.remaining--;
    in.push(Kind.DESCRIBED, in.limit, in.position);
    in.setConstructor(constructor.inner());
    in.remaining = 1;
    return constructor.descriptor();
  }

  /** Enters a described value, which must have this descriptor in either form. */
  static void enterDescribed(AmqpReader reader, Descriptor expected) {
    ReadCursor in = reader.cursor;
    requireDescribed(in, expected);
    int start = in.position;
    int length = in.element == ReadCursor.NO_ARRAY ? expected.lengthAt(in) : 0;
    if (length > 0) {
      stepToDescriptor(in);
      in.position = start + length;
      in.remaining = 1;
      return;
    }
    Object found = enterDescribed(reader, true);
    if (!expected.matches(reader.usualForm(found))) {
      throw in.errorAt(
          start, "Expected " + expected + " but found descriptor " + Descriptor.describe(found));
    }
  }

  /**
   * Enters a described value outside an array, leaving its descriptor as the next value. Recursive
   * callers read that themselves, which takes a third of the stack.
   */
  static void stepToDescriptor(ReadCursor in) {
    int start = in.position;
    in.take(0);
    in.push(Kind.DESCRIBED, in.limit, start);
    in.remaining = 2;
  }

  /** Returns the descriptor of the next value, which must be described, without consuming it. */
  static @Nullable Object lookAtDescriptor(AmqpReader reader) {
    ReadCursor in = reader.cursor;
    requireDescribed(in, "a described value");
    if (in.element != ReadCursor.NO_ARRAY) {
      return in.constructor().descriptor();
    }
    int start = in.position;
    int budget = in.zeroWidthLeft;
    Object descriptor = enterDescribed(reader, true);
    in.pop();
    in.position = start;
    in.zeroWidthLeft = budget;
    in.remaining++;
    return descriptor;
  }

  private static void requireDescribed(ReadCursor in, Object expected) {
    int code = in.code();
    if (code != Codes.DESCRIBED) {
      throw in.mismatch(expected, code);
    }
  }
}
