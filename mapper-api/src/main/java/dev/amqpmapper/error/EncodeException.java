package dev.amqpmapper.error;

import org.jspecify.annotations.Nullable;

/** A value cannot be written exactly, breaks a rule of its type, or is over a limit. */
public final class EncodeException extends MapperException {
  private static final long serialVersionUID = 1;

  /** Creates an exception with an empty path. */
  public EncodeException(String reason) {
    this(reason, null);
  }

  /** Creates an exception with an empty path and a cause. */
  public EncodeException(String reason, @Nullable Throwable cause) {
    super(reason, cause);
  }
}
