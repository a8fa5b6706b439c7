package dev.amqpmapper.testing;

/** The build runs the mappers' tests twice: as users do, and on the general path alone. */
public final class Generation {
  /** What to give to a builder's {@code generatedCode}. */
  public static final boolean ON = !"false".equals(System.getProperty("generated.code"));

  /** The tag of a test that has nothing to gain from the second run. */
  public static final String ONCE = "once";

  private Generation() {}
}
