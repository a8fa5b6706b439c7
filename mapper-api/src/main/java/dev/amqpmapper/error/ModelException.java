package dev.amqpmapper.error;

import org.jspecify.annotations.Nullable;

/** A class cannot be mapped. The message names the class, the member, and the fix. */
public final class ModelException extends MapperException {
  private static final long serialVersionUID = 1;

  private final String subject;
  private final String problem;
  private final String fix;

  /**
   * Creates an exception whose message reads {@code subject: problem. fix}. Where the subject is a
   * type, start the problem with "it": once the field that has the type is known, the message reads
   * {@code Order.total: Money has no codec. ...}.
   *
   * @param subject the class or member, such as {@code Book.title}
   * @param problem what is wrong
   * @param fix what to do about it
   */
  public ModelException(String subject, String problem, String fix) {
    this(subject, problem, fix, null);
  }

  /** Creates an exception with a cause. */
  public ModelException(String subject, String problem, String fix, @Nullable Throwable cause) {
    super(subject + ": " + problem + ". " + fix, cause);
    this.subject = subject;
    this.problem = problem;
    this.fix = fix;
  }

  /** Returns the reason, and the field that has the faulty type, if any. */
  @Override
  public String getMessage() {
    if (path().isEmpty()) {
      return reason();
    }
    return problem.startsWith("it ")
        ? path() + ": " + subject + problem.substring("it".length()) + ". " + fix
        : reason() + " (in field " + path() + ")";
  }
}
