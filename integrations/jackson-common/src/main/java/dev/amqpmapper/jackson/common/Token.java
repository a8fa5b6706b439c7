package dev.amqpmapper.jackson.common;

/**
 * Jackson's tokens other than a name, with the numbers told apart by the Java type that holds them.
 * They are not an enum because a switch on one costs three more loads, and a store a GC barrier.
 */
public final class Token {
  public static final int START_OBJECT = 0;
  public static final int END_OBJECT = 1;
  public static final int START_ARRAY = 2;
  public static final int END_ARRAY = 3;
  public static final int STRING = 4;
  public static final int INT = 5;
  public static final int LONG = 6;
  public static final int BIG_INTEGER = 7;
  public static final int FLOAT = 8;
  public static final int DOUBLE = 9;
  public static final int BIG_DECIMAL = 10;
  public static final int TRUE = 11;
  public static final int FALSE = 12;
  public static final int NULL = 13;
  public static final int EMBEDDED = 14;
  public static final int END_OF_INPUT = 15;

  private Token() {}
}
