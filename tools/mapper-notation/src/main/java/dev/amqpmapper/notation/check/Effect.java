package dev.amqpmapper.notation.check;

/** What a change does to a message. */
enum Effect {
  /** It reads, but a person should look. */
  WARNING,
  /** The reader throws. */
  REFUSED,
  /** It reads with no error, as something other than what was written. */
  MISREAD
}
