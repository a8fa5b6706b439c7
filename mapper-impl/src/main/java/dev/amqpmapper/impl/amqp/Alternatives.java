package dev.amqpmapper.impl.amqp;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.Failures;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Subtypes;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Described;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The codec of a type with several known subtypes, or of a field that requires an archetype. It
 * writes by class, and reads by descriptor or else by the type on the wire.
 */
final class Alternatives implements Codec<AmqpWriter, AmqpReader> {
  private final Request request;
  private final Map<Class<?>, Codec<AmqpWriter, AmqpReader>> byClass = new HashMap<>();
  private final Set<Class<?>> nonProviders = new HashSet<>();
  private final DescriptorTable byDescriptor = new DescriptorTable();
  private final Map<AmqpType, JavaType> byWireType = new EnumMap<>(AmqpType.class);

  /** In an {@code Object} field, what deals with descriptors that no registered type claims. */
  private final @Nullable UntypedCodec untyped;

  private Alternatives(Request request, @Nullable UntypedCodec untyped) {
    this.request = request;
    this.untyped = untyped;
  }

  static Binding bind(Binder binder, Request request, List<JavaType> types) {
    boolean open = request.type().raw() == Object.class;
    var alternatives = new Alternatives(request, open ? binder.untyped() : null);
    for (JavaType type : types) {
      if (binder.declarationOf(type).satisfies(request.requires())) {
        Binding binding = binder.bind(Request.of(type).exactly());
        alternatives.byClass.put(type.raw(), binding.codec());
        binder.whenComplete(() -> alternatives.index(type, binding));
      } else {
        alternatives.nonProviders.add(type.raw());
      }
    }
    if (alternatives.byClass.isEmpty() && !open) {
      throw new ModelException(
          request.type().toString(),
          "none of its subtypes provides " + alternatives.archetypes(),
          "Add that to the provides of one, or remove requires from the field");
    }
    return Binding.of(alternatives, Shape.VARIOUS);
  }

  private void index(JavaType type, Binding binding) {
    Shape shape = binding.shape();
    if (!shape.descriptors().isEmpty()) {
      byDescriptor.add(shape.descriptors().get(0), type, binding.codec());
      return;
    }
    if (shape.type() == null) {
      throw new ModelException(
          type.toString(),
          "nothing on the wire marks it among the subtypes of " + request.type(),
          "Give it a descriptor, or a source in @AmqpRestricted");
    }
    JavaType earlier = byWireType.put(shape.type(), type);
    if (earlier != null) {
      throw new ModelException(
          type.toString(),
          "it and "
              + earlier
              + " are both a "
              + shape.type()
              + " with no descriptor, so nothing tells them apart as subtypes of "
              + request.type(),
          "Give one of them a descriptor");
    }
  }

  @Override
  public void write(AmqpWriter out, Object value) {
    if (untyped != null
        && value instanceof Described described
        && !untyped.knows(described.descriptor())) {
      untyped.write(out, value);
      return;
    }
    // Upwards, for an enum constant with a body or a proxy. The codec refuses a subclass that adds
    // fields.
    for (Class<?> type = value.getClass();
        type != null && !nonProviders.contains(type);
        type = type.getSuperclass()) {
      Codec<AmqpWriter, AmqpReader> codec = byClass.get(type);
      if (codec != null) {
        codec.write(out, value);
        return;
      }
    }
    if (request.requires().isEmpty()) {
      throw Failures.unknownSubtype(value, request.type());
    }
    JavaType actual = JavaType.of(Subtypes.mappedClassOf(value.getClass()));
    throw new EncodeException(actual + " is not a known type that provides " + archetypes());
  }

  @Override
  public @Nullable Object read(AmqpReader in) {
    AmqpType found = in.peek();
    if (found == AmqpType.DESCRIBED) {
      Object descriptor = in.peekDescriptor();
      Codec<AmqpWriter, AmqpReader> codec = byDescriptor.find(descriptor);
      if (codec == null && untyped != null && !untyped.knows(descriptor)) {
        codec = untyped;
      }
      if (codec == null) {
        throw unexpected(in, "descriptor " + Descriptor.describe(descriptor));
      }
      return codec.read(in);
    }
    JavaType type = byWireType.get(found);
    type = type != null || in.isStrict() ? type : tolerated(found);
    if (type == null) {
      throw unexpected(in, found.toString());
    }
    return requireNonNull(byClass.get(type.raw())).read(in);
  }

  /** Returns the alternative, widest first, whose reader takes this type in place of its own. */
  private @Nullable JavaType tolerated(AmqpType found) {
    List<AmqpType> candidates =
        switch (found) {
          case STRING -> List.of(AmqpType.SYMBOL);
          case SYMBOL -> List.of(AmqpType.STRING);
          case LIST -> List.of(AmqpType.ARRAY);
          case ARRAY -> List.of(AmqpType.LIST);
          default -> found.isInteger() ? NUMBERS : List.of();
        };
    for (AmqpType candidate : candidates) {
      if (byWireType.containsKey(candidate)) {
        return byWireType.get(candidate);
      }
    }
    return null;
  }

  private static final List<AmqpType> NUMBERS =
      List.of(
          AmqpType.LONG,
          AmqpType.ULONG,
          AmqpType.INT,
          AmqpType.UINT,
          AmqpType.SHORT,
          AmqpType.USHORT,
          AmqpType.BYTE,
          AmqpType.UBYTE,
          AmqpType.DECIMAL128,
          AmqpType.DOUBLE,
          AmqpType.DECIMAL64,
          AmqpType.FLOAT,
          AmqpType.DECIMAL32);

  private DecodeException unexpected(AmqpReader in, String found) {
    String known =
        Stream.concat(
                byDescriptor.names().stream(), byWireType.keySet().stream().map(AmqpType::toString))
            .collect(joining(", "));
    String wanted = request.requires().isEmpty() ? request.type().toString() : archetypes();
    return new DecodeException(
        "Expected "
            + wanted
            + " ("
            + (known.isEmpty() ? "no registered type provides it" : "one of " + known)
            + ") but found "
            + found,
        in.offset());
  }

  private String archetypes() {
    return String.join(" or ", request.requires());
  }
}
