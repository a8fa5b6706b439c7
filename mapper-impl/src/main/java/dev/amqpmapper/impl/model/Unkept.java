package dev.amqpmapper.impl.model;

/** Says that an object which has just been made cannot be given a value that was read for it. */
public final class Unkept extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unkept(Property property, String problem, String fix) {
    super(property + " " + problem + "; " + fix, null, false, false);
  }
}
