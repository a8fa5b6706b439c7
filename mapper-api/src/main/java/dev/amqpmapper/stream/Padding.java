package dev.amqpmapper.stream;

/**
 * Puts a cache line in front of a writer's fields. The collector can move the pooled writers of two
 * threads side by side, and two threads then write more slowly than one.
 */
@SuppressWarnings("unused")
abstract class Padding {
  /** Fills the gap after the object's header, where a subclass's field would otherwise go. */
  private int gap;

  private long p1;
  private long p2;
  private long p3;
  private long p4;
  private long p5;
  private long p6;
  private long p7;
  private long p8;
}
