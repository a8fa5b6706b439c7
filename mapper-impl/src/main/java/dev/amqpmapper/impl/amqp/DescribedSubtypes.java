package dev.amqpmapper.impl.amqp;

import static java.util.stream.Collectors.joining;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.binding.Binder;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.Request;
import dev.amqpmapper.impl.binding.SubtypeCodec;
import dev.amqpmapper.impl.model.Generated;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Described;
import java.util.ArrayList;
import java.util.EnumMap;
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
final class DescribedSubtypes extends SubtypeCodec<AmqpWriter, AmqpReader> {
  private final Request request;

  private final Set<Class<?>> nonProviders = new HashSet<>();
  private final DescriptorTable byDescriptor = new DescriptorTable();
  private final Map<AmqpType, Case<AmqpWriter, AmqpReader>> byWireType =
      new EnumMap<>(AmqpType.class);

  /** Release 0.1.0 wrote such a class as a bare map, which it allowed for only one subtype. */
  private final List<Case<AmqpWriter, AmqpReader>> generated = new ArrayList<>();

  /** In an {@code Object} field, what deals with descriptors that no registered type claims. */
  private final @Nullable UntypedCodec untyped;

  private DescribedSubtypes(Request request, @Nullable UntypedCodec untyped) {
    super(request.type());
    this.request = request;
    this.untyped = untyped;
  }

  static Codec<AmqpWriter, AmqpReader> bind(
      Binder<AmqpWriter, AmqpReader> binder,
      AmqpContainers containers,
      Request request,
      List<JavaType> types) {
    boolean open = request.type().raw() == Object.class;
    var codec = new DescribedSubtypes(request, open ? containers.untyped() : null);
    List<JavaType> providers = new ArrayList<>();
    for (JavaType type : types) {
      if (containers.declarationOf(type).satisfies(request.requires())) {
        providers.add(type);
      } else {
        codec.nonProviders.add(type.raw());
      }
    }
    if (providers.isEmpty() && !open) {
      throw new ModelException(
          request.type().toString(),
          "none of its subtypes provides " + codec.archetypes(),
          "Add that to the provides of one, or remove requires from the field");
    }
    return codec.bind(binder, providers);
  }

  @Override
  public Object shape() {
    return Shape.VARIOUS;
  }

  @Override
  protected void mark(Case<AmqpWriter, AmqpReader> added) {
    JavaType type = added.type();
    Shape shape = Shape.of(added.codec());
    if (Generated.sourceOf(type.raw()) != null) {
      generated.add(added);
    }
    if (!shape.descriptors().isEmpty()) {
      byDescriptor.add(shape.descriptors().get(0), type, added.codec());
      return;
    }
    if (shape.type() == null) {
      throw new ModelException(
          type.toString(),
          "nothing on the wire marks it among the subtypes of " + request.type(),
          "Give it a descriptor, or a source in @AmqpRestricted");
    }
    Case<AmqpWriter, AmqpReader> earlier = byWireType.put(shape.type(), added);
    if (earlier != null) {
      throw new ModelException(
          type.toString(),
          "it and "
              + earlier.type()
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
    } else {
      caseOf(value).codec().write(out, value);
    }
  }

  @Override
  protected boolean excludes(Class<?> type) {
    return nonProviders.contains(type);
  }

  @Override
  protected EncodeException unknown(JavaType actual) {
    return request.requires().isEmpty()
        ? super.unknown(actual)
        : new EncodeException(actual + " is not a known type that provides " + archetypes());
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
    Case<AmqpWriter, AmqpReader> chosen = byWireType.get(found);
    if (chosen == null && found == AmqpType.MAP && generated.size() == 1) {
      chosen = generated.get(0);
    }
    chosen = chosen != null || in.isStrict() ? chosen : tolerated(found);
    if (chosen == null) {
      throw unexpected(in, found.toString());
    }
    return chosen.codec().read(in);
  }

  /** Returns the alternative, widest first, whose reader takes this type in place of its own. */
  private @Nullable Case<AmqpWriter, AmqpReader> tolerated(AmqpType found) {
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
