package dev.amqpmapper.notation.classes;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.notation.model.DescriptorDef;
import dev.amqpmapper.notation.text.Place;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What a class's annotation says of it, whether it is that of a composite or a restricted type. */
record Declared(
    String name, String descriptor, List<Long> code, List<String> provides, boolean restricted) {

  static Declared of(Class<?> type) {
    AmqpComposite c = type.getAnnotation(AmqpComposite.class);
    if (c != null) {
      return new Declared(c.name(), c.descriptor(), boxed(c.code()), List.of(c.provides()), false);
    }
    AmqpRestricted r = type.getAnnotation(AmqpRestricted.class);
    if (r != null) {
      return new Declared(r.name(), r.descriptor(), boxed(r.code()), List.of(r.provides()), true);
    }
    return new Declared("", "", List.of(), List.of(), false);
  }

  static boolean isAnnotated(Class<?> type) {
    return type.isAnnotationPresent(AmqpComposite.class)
        || type.isAnnotationPresent(AmqpRestricted.class);
  }

  private static List<Long> boxed(long[] code) {
    return LongStream.of(code).boxed().toList();
  }

  boolean isDescribed() {
    return !descriptor.isEmpty() || !code.isEmpty();
  }

  @Nullable DescriptorDef descriptorAt(Place place) {
    return isDescribed()
        ? new DescriptorDef(
            descriptor.isEmpty() ? null : Symbol.of(descriptor),
            code.isEmpty() ? null : UnsignedLong.ofBits(code.get(0)),
            place)
        : null;
  }
}
