package dev.amqpmapper;

/**
 * How the Java name of a field becomes its key, where fields go by name. A name that an annotation
 * gives is written as it is. A run of capitals is one word, so {@code userID} has two.
 */
public enum Naming {
  /** The Java name, such as {@code userName}. This is the default. */
  AS_DECLARED,

  /** As in {@code user_name}, which Python, Ruby and Rust use. */
  SNAKE_CASE,

  /** As in {@code UserName}, which C# and Go use. */
  PASCAL_CASE,

  /** As in {@code user-name}, which the AMQP specification uses. */
  KEBAB_CASE,

  /** As in {@code USER_NAME}. */
  UPPER_SNAKE_CASE
}
