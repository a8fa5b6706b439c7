package dev.amqpmapper.impl.generation;

import dev.amqpmapper.internal.collect.FrozenList;
import java.lang.reflect.Array;

/**
 * The codec of an array of primitives, which boxes nothing. {@link Loops} copies this class for
 * each use.
 */
final class PrimitiveArrayLoop<W, R> implements Codec<W, R> {
  private final Wire<W, R> wire;
  private final Container<W, R> container;
  private final Unboxed<W, R> element;

  PrimitiveArrayLoop(Wire<W, R> wire, Container<W, R> container, Unboxed<W, R> element) {
    this.wire = wire;
    this.container = container;
    this.element = element;
  }

  @Override
  public void write(W out, Object array) {
    int length = Array.getLength(array);
    container.beginWrite(out, length);
    int index = 0;
    try {
      for (; index < length; index++) {
        element.writeElement(out, array, index);
      }
    } catch (RuntimeException e) {
      throw Failures.writing(e).atIndex(index);
    }
    container.endWrite(out);
  }

  @Override
  public Object read(R in) {
    int size = container.beginRead(in);
    int capacity = FrozenList.initialCapacity(size);
    Object array = Array.newInstance(element.type(), capacity);
    int index = 0;
    try {
      for (; container.hasNext(in, index, size); index++) {
        if (index == capacity) {
          capacity = (int) Math.min(2L * index + 8, size > index ? size : Integer.MAX_VALUE - 8);
          array = resize(array, index, capacity);
        }
        element.readElement(in, array, index);
      }
    } catch (RuntimeException e) {
      throw Failures.reading(e, wire.offset(in)).atIndex(index);
    }
    container.endRead(in);
    return index == capacity ? array : resize(array, index, index);
  }

  private Object resize(Object array, int length, int capacity) {
    Object resized = Array.newInstance(element.type(), capacity);
    System.arraycopy(array, 0, resized, 0, length);
    return resized;
  }
}
