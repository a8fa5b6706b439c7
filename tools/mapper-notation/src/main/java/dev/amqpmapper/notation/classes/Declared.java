package dev.amqpmapper.notation.classes;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpRestricted;
import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.impl.model.Models;
import dev.amqpmapper.notation.model.DescriptorDef;
import dev.amqpmapper.notation.text.Place;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What a class's annotation says of it, whether it is that of a composite or a restricted type. */
record Declared(
    String name, String descriptor, List<Long> code, List<String> provides, boolean restricted) {

  /** How a mapper with the default settings reads classes. */
  static final Models MODELS = Models.standard();

  static Declared of(Class<?> type) {
    AmqpComposite c = annotation(type, AmqpComposite.class);
    if (c != null) {
      return new Declared(c.name(), c.descriptor(), boxed(c.code()), List.of(c.provides()), false);
    }
    AmqpRestricted r = annotation(type, AmqpRestricted.class);
    if (r != null) {
      return new Declared(r.name(), r.descriptor(), boxed(r.code()), List.of(r.provides()), true);
    }
    return new Declared("", "", List.of(), List.of(), false);
  }

  static boolean isAnnotated(Class<?> type) {
    return MODELS.annotations().declares(type);
  }

  /** Returns an annotation of a class, or of the one that a processor wrote it for. */
  static <A extends Annotation> @Nullable A annotation(Class<?> type, Class<A> kind) {
    return MODELS.annotations().of(type, kind);
  }

  static boolean hasCodec(Class<?> type) {
    return annotation(type, AmqpUsing.class) != null;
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
