package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.Symbol;
import dev.amqpmapper.value.UnsignedLong;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the one type that claims a descriptor, in either of its forms. */
final class DescriptorTable {
  private record Claim(JavaType type, Codec<AmqpWriter, AmqpReader> codec) {}

  private final Map<Object, Claim> claims = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  void add(Descriptor descriptor, JavaType type, Codec<AmqpWriter, AmqpReader> codec) {
    for (Object form : descriptor.forms()) {
      Claim earlier = claims.put(form, new Claim(type, codec));
      if (earlier != null) {
        throw new ModelException(
            type.toString(),
            "its descriptor " + Descriptor.describe(form) + " is also that of " + earlier.type,
            "Give each type its own descriptor");
      }
    }
    names.add(descriptor.toString());
  }

  @Nullable Codec<AmqpWriter, AmqpReader> find(@Nullable Object descriptor) {
    // Any other descriptor is no one's, and could be costly to hash.
    Claim claim =
        descriptor instanceof UnsignedLong || descriptor instanceof Symbol
            ? claims.get(descriptor)
            : null;
    return claim == null ? null : claim.codec;
  }

  boolean isEmpty() {
    return claims.isEmpty();
  }

  /** Returns the descriptors, in the order they were added. */
  List<String> names() {
    return names;
  }
}
