package dev.amqpmapper.stream;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.internal.bytes.BigEndian;
import dev.amqpmapper.internal.bytes.OutOfLine;
import dev.amqpmapper.internal.collect.FrozenList;
import dev.amqpmapper.value.AmqpType;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps the reader into lists, maps, arrays and described values. */
abstract class ContainerCursor extends ReadCursor {
  private static final OutOfLine ENTER_ANY_LIST =
      new OutOfLine(MethodHandles.lookup(), "enterAnyList", void.class, int.class);
  private static final OutOfLine ENTER_ANY_MAP =
      new OutOfLine(MethodHandles.lookup(), "enterAnyMap", void.class, int.class);
  private static final OutOfLine ENTER_ANY_ARRAY =
      new OutOfLine(MethodHandles.lookup(), "enterAnyArray", void.class, int.class);

  /** For an open array of described elements, and each descriptor entered in it, by depth. */
  private @Nullable ElementConstructor @Nullable [] constructors;

  ContainerCursor(byte[] buffer, int from, int end, Limits limits) {
    super(buffer, from, end, limits);
  }

  ContainerCursor(ContainerCursor parent) {
    super(parent);
    if (element == Codes.DESCRIBED) {
      setConstructor(parent.constructor());
    }
  }

  /** Reads a descriptor, which is any value; when it is only being skipped, returns null. */
  abstract @Nullable Object descriptorValue(boolean build);

  /** Enters a list, or an array unless strict. */
  final int enterList(int code) {
    if (code == Codes.LIST0) {
      int start = position;
      take(0);
      push(LIST, position, 1, start);
      element = NO_ARRAY;
      remaining = 0;
      return 0;
    }
    if (code != Codes.LIST8 || !tryEnterSmall(LIST)) {
      ENTER_ANY_LIST.run(this, code);
    }
    return remaining;
  }

  final void enterAnyList(int code) {
    if (code == Codes.LIST8 || code == Codes.LIST32) {
      enterCompound(LIST, code);
    } else if (!strict && (code == Codes.ARRAY8 || code == Codes.ARRAY32)) {
      enterArray(code, true);
      kind = LIST;
    } else {
      throw mismatch(AmqpType.LIST, code);
    }
  }

  /** Enters a map, and returns the number of entries. */
  final int enterMap(int code) {
    int start = position;
    if (code != Codes.MAP8 || !tryEnterSmall(MAP)) {
      ENTER_ANY_MAP.run(this, code);
    }
    if ((remaining & 1) != 0) {
      throw errorAt(start, "The map has an odd number of keys and values, " + remaining);
    }
    return remaining >> 1;
  }

  final void enterAnyMap(int code) {
    if (code != Codes.MAP8 && code != Codes.MAP32) {
      throw mismatch(AmqpType.MAP, code);
    }
    enterCompound(MAP, code);
  }

  /** Enters an array, or a list unless strict, and returns the number of elements. */
  final int enterArray(int code) {
    if (!tryEnterSmallTextArray(code)) {
      ENTER_ANY_ARRAY.run(this, code);
    }
    return remaining;
  }

  final void enterAnyArray(int code) {
    if (code == Codes.ARRAY8 || code == Codes.ARRAY32) {
      enterArray(code, true);
    } else if (!strict && typeOf(code) == AmqpType.LIST) {
      enterList(code);
      kind = ARRAY;
    } else {
      throw mismatch(AmqpType.ARRAY, code);
    }
  }

  /**
   * Enters an array and parses its element constructor; {@code build} says whether descriptors are
   * wanted.
   */
  final void enterArray(int code, boolean build) {
    int start = position;
    long count = enterSized(ARRAY, code);
    if (position == limit) {
      if (strict || count != 0) {
        throw errorAt(start, "The array has no element constructor");
      }
      element = Codes.NULL;
      remaining = 0;
      return;
    }
    int elementCode = buffer[position] & 0xff;
    if (elementCode == Codes.DESCRIBED) {
      elementCode = parseDescribedConstructor(build, count, start);
    } else {
      typeOf(elementCode);
      element = elementCode;
    }
    position++;
    int width = Codes.width(elementCode);
    if (width == 0) {
      chargeZeroWidth(count, start);
    } else if (count * width > limit - position) {
      throw errorAt(
          start, "The array claims " + count + " elements in " + (limit - position) + " bytes");
    }
    remaining = (int) count;
  }

  /** Parses the descriptors, and returns the format code at which it stops. */
  private int parseDescribedConstructor(boolean build, long count, int start) {
    int arrayDepth = depth;
    int from = position;
    var descriptors = new FrozenList.Builder(1);
    remaining = 1;
    while (code() == Codes.DESCRIBED) {
      deepen(1, position);
      position++;
      descriptors.add(descriptorValue(build));
      remaining = 1;
    }
    int code = code();
    typeOf(code);
    // An element is as many values as it has descriptors. The bytes pay for one; the rest take
    // none.
    chargeZeroWidth(count * (depth - arrayDepth - 1), start);
    depth = arrayDepth;
    setConstructor(new ElementConstructor(descriptors.build(), 0, code, position - from));
    return code;
  }

  /** Returns the constructor of the next value, which must be an array element. */
  final ElementConstructor constructor() {
    if (element != Codes.DESCRIBED) {
      return new ElementConstructor(List.of(), 0, element, 0);
    }
    return requireNonNull(requireNonNull(constructors)[depth]);
  }

  private void setConstructor(ElementConstructor constructor) {
    element = constructor.outerCode();
    if (element == Codes.DESCRIBED) {
      if (constructors == null || depth >= constructors.length) {
        constructors =
            constructors == null
                ? new ElementConstructor[depth + 4]
                : Arrays.copyOf(constructors, 2 * depth);
      }
      constructors[depth] = constructor;
    }
  }

  /** Makes the elements of the array just entered read as the values beneath their descriptors. */
  final void unwrapElements() {
    if (element == Codes.DESCRIBED) {
      ElementConstructor constructor = constructor();
      depth += constructor.descriptors().size();
      element = constructor.code();
    }
  }

  /** Enters a described value, and returns its descriptor. */
  final @Nullable Object enterDescribed(boolean build) {
    int code = code();
    if (code != Codes.DESCRIBED) {
      throw mismatch("a described value", code);
    }
    int start = position;
    if (element != NO_ARRAY) {
      ElementConstructor constructor = constructor();
      if (constructor.length() > ElementConstructor.FREE_LENGTH) {
        chargeZeroWidth(
            constructor.length(), start); // Whoever hashes or prints the elements pays each time.
      }
      remaining--;
      push(DESCRIBED, limit, 1, start);
      setConstructor(constructor.inner());
      remaining = 1;
      return constructor.descriptor();
    }
    stepToDescriptor();
    return descriptorValue(build);
  }

  /**
   * Enters a described value outside an array, leaving its descriptor as the next value. Recursive
   * callers read that themselves, which takes a third of the stack.
   */
  final void stepToDescriptor() {
    int start = position;
    take(0);
    push(DESCRIBED, limit, 1, start);
    remaining = 2;
  }

  /** Returns the descriptor of the next value, which must be described, without consuming it. */
  final @Nullable Object lookAtDescriptor() {
    int code = code();
    if (code != Codes.DESCRIBED) {
      throw mismatch("a described value", code);
    }
    if (element != NO_ARRAY) {
      return constructor().descriptor();
    }
    int start = position;
    int budget = zeroWidthLeft;
    Object descriptor = enterDescribed(true);
    remaining = 0;
    leave(DESCRIBED);
    position = start;
    zeroWidthLeft = budget;
    remaining++;
    return descriptor;
  }

  /**
   * Returns the index after the descriptor if the next value has it in a usual encoding, else -1.
   */
  final int afterDescriptor(Descriptor descriptor) {
    if (remaining == 0 || element != NO_ARRAY) {
      return -1;
    }
    if (descriptor.written.isAt(buffer, position, limit)) {
      return position + descriptor.written.length;
    }
    if (descriptor.alternative.isAt(buffer, position, limit)) {
      return position + descriptor.alternative.length;
    }
    return -1;
  }

  /**
   * Enters a composite in one step if it is well formed and has the usual encoding. Otherwise
   * returns false, and the caller goes a longer way, which also finds what is wrong.
   */
  final boolean tryEnterSmallComposite(Descriptor descriptor) {
    Encoded header = descriptor.smallComposite;
    byte[] bytes = buffer;
    if (remaining == 0 || element != NO_ARRAY || !header.isPlainlyAt(bytes, position, limit)) {
      return false;
    }
    int at = position + header.length;
    return tryEnter(COMPOSITE, at + 2, (bytes[at] & 0xff) - 1, bytes[at + 1] & 0xff);
  }

  /** The same for either form of the descriptor, and a list of any size. */
  final boolean tryEnterComposite(Descriptor descriptor) {
    int at = afterDescriptor(descriptor);
    if (at < 0 || limit - at < 3) {
      return false;
    }
    byte[] bytes = buffer;
    if (bytes[at] == (byte) Codes.LIST8) {
      return tryEnter(COMPOSITE, at + 3, (bytes[at + 1] & 0xff) - 1, bytes[at + 2] & 0xff);
    } else if (bytes[at] == (byte) Codes.LIST32 && limit - at >= 9) {
      return tryEnter(
          COMPOSITE, at + 9, BigEndian.getInt(bytes, at + 1) - 4, BigEndian.getInt(bytes, at + 5));
    }
    return false;
  }

  /** Enters in one step a small array of strings or symbols, as most fields of many values are. */
  private boolean tryEnterSmallTextArray(int code) {
    int at = position;
    if (code != Codes.ARRAY8 || element != NO_ARRAY || limit - at < 4) {
      return false;
    }
    byte[] bytes = buffer;
    int elementCode = bytes[at + 3] & 0xff;
    if ((elementCode != Codes.STR8 && elementCode != Codes.SYM8)
        || !tryEnter(ARRAY, at + 4, (bytes[at + 1] & 0xff) - 2, bytes[at + 2] & 0xff)) {
      return false;
    }
    element = elementCode;
    return true;
  }

  /** Enters in one step a list or map with a one-byte size, if it is well formed. */
  private boolean tryEnterSmall(int newKind) {
    int at = position;
    return element == NO_ARRAY
        && limit - at >= 3
        && tryEnter(newKind, at + 3, (buffer[at + 1] & 0xff) - 1, buffer[at + 2] & 0xff);
  }

  private boolean tryEnter(int newKind, int content, int size, int count) {
    if (count < 0 || count > size || size > limit - content) {
      return false;
    }
    remaining--;
    push(newKind, content + size, newKind == COMPOSITE ? 2 : 1, position);
    position = content;
    remaining = count;
    return true;
  }
}
