package dev.amqpmapper.notation;

/**
 * The XML or the classes are at fault. The message has a line for each fault, which starts with the
 * file and line, or with the class and member. For example: {@code library.xml:12: The type "strng"
 * is not defined}.
 */
public final class NotationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NotationException(RuntimeException fault) {
    super(fault.getMessage(), fault);
  }
}
