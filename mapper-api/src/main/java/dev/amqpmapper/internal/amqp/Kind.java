package dev.amqpmapper.internal.amqp;

/** What a reader or writer can be inside. They are numbers, since frames are arrays of int. */
public final class Kind {
  public static final int TOP = 0;
  public static final int LIST = 1;
  public static final int MAP = 2;
  public static final int ARRAY = 3;
  public static final int DESCRIBED = 4;

  /** The list of a composite, which lies directly in a described value. */
  public static final int COMPOSITE = 5;

  static final int FORK = 6;

  private static final String[] NAMES = {
    "input", "list", "map", "array", "described value", "composite", "forked value"
  };

  private Kind() {}

  public static String name(int kind) {
    return NAMES[kind];
  }

  static String withArticle(int kind) {
    return kind == TOP ? "nothing" : (kind == ARRAY ? "an " : "a ") + name(kind);
  }
}
