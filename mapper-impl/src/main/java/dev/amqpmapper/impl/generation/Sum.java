package dev.amqpmapper.impl.generation;

/** An int local and a constant, such as the depth of a value that lies two levels in. */
record Sum(Local local, int addend) {
  Sum plus(int more) {
    return new Sum(local, addend + more);
  }
}
