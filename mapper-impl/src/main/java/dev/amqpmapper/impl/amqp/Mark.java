package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.impl.generation.Steps;
import dev.amqpmapper.internal.bytes.Encoded;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Descriptor;
import java.util.Arrays;
import java.util.List;

/**
 * A descriptor, with the bytes that start a value which has it.
 *
 * @param descriptor the descriptor
 * @param written the form that is written
 * @param other the form that is only read, or the same if there is no other
 */
record Mark(Descriptor descriptor, Encoded written, Encoded other) {
  static Mark of(Descriptor descriptor) {
    List<Object> forms = descriptor.forms();
    Object other = forms.get(forms.get(0).equals(descriptor.value()) ? forms.size() - 1 : 0);
    return new Mark(
        descriptor, Encoded.of(bytesOf(descriptor.value())), Encoded.of(bytesOf(other)));
  }

  /** Returns the bytes in front of a value that has one form of a descriptor. */
  static byte[] bytesOf(Object form) {
    byte[] whole = new AmqpWriter().beginDescribedBy(form).writeNull().endDescribed().toByteArray();
    return Arrays.copyOf(whole, whole.length - 1);
  }

  /** Returns the position after it, or declines. */
  int skip(byte[] bytes, int at, int limit) {
    if (written.isAt(bytes, at, limit)) {
      return at + written.length();
    }
    return other.isAt(bytes, at, limit) ? at + other.length() : Steps.DECLINED;
  }
}
