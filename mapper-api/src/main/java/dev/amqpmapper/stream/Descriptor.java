package dev.amqpmapper.stream;

import dev.amqpmapper.internal.amqp.ReadCursor;
import dev.amqpmapper.internal.bytes.Ascii;
import dev.amqpmapper.internal.bytes.Encoded;
import dev.amqpmapper.internal.text.Excerpt;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The descriptor of a type: a symbolic name, a numeric code, or both. It is encoded once, so keep
 * it in a constant. Either form is read; the code is written where there is one, unless you ask for
 * {@link #symbolic()}.
 */
public final class Descriptor {
  /** An array's descriptor is looked at for each element, so that must take bounded time. */
  private static final int LONGEST_STRING_FORM = 255;

  private final @Nullable Symbol name;
  private final @Nullable UnsignedLong code;
  private final Object value;

  /** The 0x00 that marks a described value, and the form that is written. */
  final Encoded written;

  /** The same for the other form, which is only read. */
  private final Encoded alternative;

  private Descriptor(
      @Nullable Symbol name, @Nullable UnsignedLong code, Object value, Object other) {
    this.name = name;
    this.code = code;
    this.value = value;
    this.written = mark(value);
    this.alternative = value.equals(other) ? written : mark(other);
  }

  private static Encoded mark(Object form) {
    byte[] described =
        new AmqpWriter().beginDescribedBy(form).writeNull().endDescribed().toByteArray();
    return Encoded.of(Arrays.copyOf(described, described.length - 1));
  }

  /** Returns a descriptor with only a name, which must be ASCII. */
  public static Descriptor of(String name) {
    Symbol symbol = Symbol.of(name);
    return new Descriptor(symbol, null, symbol, symbol);
  }

  /** Returns a descriptor with only a code, whose 64 bits count as unsigned. */
  public static Descriptor of(long code) {
    UnsignedLong number = UnsignedLong.ofBits(code);
    return new Descriptor(null, number, number, number);
  }

  /** Returns a descriptor with both forms. */
  public static Descriptor of(String name, long code) {
    Symbol symbol = Symbol.of(name);
    UnsignedLong number = UnsignedLong.ofBits(code);
    return new Descriptor(symbol, number, number, symbol);
  }

  /** Returns a descriptor that reads the same forms, and writes the name where there is one. */
  public Descriptor symbolic() {
    return name == null || code == null ? this : new Descriptor(name, code, name, code);
  }

  /** Returns the form that is written: a {@link Symbol} or an {@link UnsignedLong}. */
  public Object value() {
    return value;
  }

  /** Returns the forms that are read: the {@link Symbol}, the {@link UnsignedLong}, or both. */
  public List<Object> forms() {
    return name == null || code == null ? List.of(value) : List.of(name, code);
  }

  /**
   * Returns the symbol or ulong that a string or another integer stands for; else the value itself.
   */
  static @Nullable Object usualForm(@Nullable Object descriptor) {
    if (descriptor instanceof UnsignedLong || descriptor instanceof Symbol) {
      return descriptor;
    }
    if (descriptor instanceof String text) {
      return text.length() <= LONGEST_STRING_FORM && Ascii.is(text) ? Symbol.of(text) : text;
    }
    AmqpType type = AmqpType.of(descriptor);
    if (type != null
        && type.isInteger()
        && descriptor instanceof Number number
        && number.longValue() >= 0) {
      return UnsignedLong.of(number.longValue());
    }
    return descriptor;
  }

  /** Returns the length of the form that the next value starts with, or 0 if it has neither. */
  int lengthAt(ReadCursor in) {
    if (written.isAt(in.buffer, in.position, in.limit)) {
      return written.length();
    }
    return alternative.isAt(in.buffer, in.position, in.limit) ? alternative.length() : 0;
  }

  boolean matches(@Nullable Object form) {
    return form != null && (form.equals(name) || form.equals(code));
  }

  /** Returns text such as {@code example:book:list (0x300000002)}. */
  @Override
  public String toString() {
    return name == null || code == null ? describe(value) : name + " (" + describe(code) + ")";
  }

  /** Returns a short, escaped rendering of any value used as a descriptor, for an error message. */
  public static String describe(@Nullable Object descriptor) {
    return descriptor instanceof UnsignedLong code
        ? "0x" + Long.toHexString(code.longValue())
        : Excerpt.of(descriptor);
  }
}
