package dev.amqpmapper.error;

import org.jspecify.annotations.Nullable;

/** A class cannot be mapped. The message names the class, the member, and the fix. */
public final class ModelException extends MapperException {
  private static final long serialVersionUID = 1;

  /** Creates an exception; {@code subject} is the class or member, such as {@code Book.title}. */
  public ModelException(String subject, String problem, String fix) {
    this(subject, problem, fix, null);
  }

  /** Creates an exception with a cause. */
  public ModelException(String subject, String problem, String fix, @Nullable Throwable cause) {
    super(subject + ": " + problem + ". " + fix, cause);
  }

  /** Returns the reason, and the field that has the faulty type, if any. */
  @Override
  public String getMessage() {
    return path().isEmpty() ? reason() : reason() + " (in field " + path() + ")";
  }
}
