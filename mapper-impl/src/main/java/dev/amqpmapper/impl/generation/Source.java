package dev.amqpmapper.impl.generation;

import dev.amqpmapper.internal.bytes.Ascii;
import dev.amqpmapper.internal.bytes.Utf8;
import org.jspecify.annotations.Nullable;

/** What generated code shares while it reads one value: little, since the rest is in locals. */
public final class Source {
  /** Where the latest step ended, since a method can return only the value. */
  public int position;

  /** The end of the container that the latest step entered. */
  public int end;

  public final int maxDepth;
  public boolean strict;

  /** What to add to an index in the array to get an offset in the input. */
  public final long origin;

  /** The length of the input, until there is a reader. */
  public final int length;

  /** The general path's reader. Most reads never need one, so it is made late. */
  public @Nullable Object reader;

  public Source(@Nullable Object reader, long origin, int length, int maxDepth, boolean strict) {
    this.reader = reader;
    this.origin = origin;
    this.length = length;
    this.maxDepth = maxDepth;
    this.strict = strict;
  }

  public long offsetOf(int index) {
    return origin + index;
  }

  /** Returns whether a code and {@code width} more bytes come next; if so, it steps over them. */
  public boolean takes(byte[] bytes, int at, int limit, int code, int width) {
    if (limit - at <= width || bytes[at] != (byte) code) {
      return false;
    }
    position = at + 1 + width;
    return true;
  }

  /** Reads UTF-8 of some length, or declines. */
  public @Nullable String text(byte[] bytes, int from, int length, int limit) {
    String text = length <= limit - from ? Utf8.decode(bytes, from, length) : null;
    position = text == null ? Steps.DECLINED : from + length;
    return text;
  }

  /** Reads ASCII of some length, or declines. */
  public @Nullable String ascii(byte[] bytes, int from, int length, int limit) {
    if (length > limit - from || !Ascii.is(bytes, from, length)) {
      return decline();
    }
    String text = Ascii.text(bytes, from, length);
    position = from + length;
    return text;
  }

  /** Declines to read a scalar that is an object. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  public <T> @Nullable T decline() {
    position = Steps.DECLINED;
    return null;
  }

  /** Declines to read a number. */
  public int declineNumber() {
    position = Steps.DECLINED;
    return 0;
  }
}
