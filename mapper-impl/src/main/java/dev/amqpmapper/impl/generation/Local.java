package dev.amqpmapper.impl.generation;

/** A local variable or parameter of a generated method. */
record Local(int slot, Class<?> type) {
  Sum plus(int addend) {
    return new Sum(this, addend);
  }
}
