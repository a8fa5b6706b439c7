package dev.amqpmapper.error;

import org.jspecify.annotations.Nullable;

/**
 * The input is malformed, cut short, over a limit, or not of the type that was asked for. For
 * example: {@code Expected uint but found string at Order.lines[3].quantity (offset 141)}.
 */
public final class DecodeException extends MapperException {
  private static final long serialVersionUID = 1;

  private final long offset;

  /** Creates an exception for the value that starts at {@code offset}. */
  public DecodeException(String reason, long offset) {
    this(reason, offset, null);
  }

  /** Creates an exception for the value that starts at {@code offset}, with its cause. */
  public DecodeException(String reason, long offset, @Nullable Throwable cause) {
    super(reason, cause);
    this.offset = offset;
  }

  /** Returns where the fault is, in bytes from the start of the slice, buffer or stream read. */
  public long offset() {
    return offset;
  }

  /** Returns the reason, the path and the offset. */
  @Override
  public String getMessage() {
    return super.getMessage() + " (offset " + offset + ")";
  }
}
