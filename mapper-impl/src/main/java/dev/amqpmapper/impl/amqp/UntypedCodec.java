package dev.amqpmapper.impl.amqp;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.binding.Bindings;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.Settings;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.internal.collect.FrozenList;
import dev.amqpmapper.internal.collect.OrderedMap;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Described;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The codec of {@code Object}: it writes by each value's class, and reads registered classes or
 * plain values.
 */
final class UntypedCodec implements Codec<AmqpWriter, AmqpReader>, AmqpReader.Resolver {

  /** Whether no custom codec can be meant for a class that an untyped read gives. */
  private final boolean builtInOnly;

  private final DescriptorTable registered = new DescriptorTable();
  private final BiConsumer<AmqpWriter, Object> byClass = this::writeByClass;

  private @Nullable Bindings<AmqpWriter, AmqpReader> bindings;

  UntypedCodec(Settings<AmqpWriter, AmqpReader> settings) {
    boolean claimed = settings.factories().size() > settings.codecClasses().size();
    for (Class<?> type : settings.codecClasses()) {
      claimed |= JavaType.of(type).isJdk() || type.getPackage() == AmqpType.class.getPackage();
    }
    builtInOnly = !claimed;
  }

  /** Joins this to its mapper, while that is being built, and notes the registered descriptors. */
  void register(
      Bindings<AmqpWriter, AmqpReader> owner, AmqpScalars scalars, AmqpContainers containers) {
    bindings = owner;
    if (scalars.azureTypes()) {
      for (Class<?> type : AzureTypes.CLASSES) {
        var codec = AzureTypes.untyped(requireNonNull(AzureTypes.of(scalars, type)));
        registered.add(Shape.of(codec).descriptors().get(0), JavaType.of(type), codec);
      }
    }
    for (var entry : owner.registered().entrySet()) {
      Descriptor descriptor = containers.declarationOf(entry.getKey()).descriptor();
      if (descriptor != null) {
        registered.add(descriptor, entry.getKey(), entry.getValue());
      }
    }
  }

  @Override
  public Object shape() {
    return Shape.VARIOUS;
  }

  boolean isBuiltInOnly() {
    return builtInOnly;
  }

  boolean knows(@Nullable Object descriptor) {
    return registered.find(descriptor) != null;
  }

  @Override
  public void write(AmqpWriter out, Object value) {
    // A class that holds itself in an Object comes here at each level, so this saves much stack.
    if (builtInOnly && (value.getClass().getClassLoader() == null || AmqpType.of(value) != null)) {
      out.writeValue(value, byClass);
    } else {
      requireNonNull(bindings).of(value).write(out, value);
    }
  }

  private void writeByClass(AmqpWriter out, Object value) {
    requireNonNull(bindings).write(out, value);
  }

  /** Writes a described value, and what it holds by class. */
  void writeDescribed(AmqpWriter out, Described described) {
    Object value = described.value();
    out.beginDescribedBy(described.descriptor());
    if (value == null) {
      out.writeNull();
    } else {
      write(out, value);
    }
    out.endDescribed();
  }

  Described readDescribed(AmqpReader in) {
    Described value = Described.of(in.beginDescribed(), read(in));
    in.endDescribed();
    return value;
  }

  /**
   * Writes a value whose class says what it is on the wire, and the users' objects in it by class.
   */
  void writePlain(AmqpWriter out, Object value) {
    out.writeValue(value, byClass);
  }

  /**
   * Returns whether {@link #write} takes objects of this class without asking the mapper for their
   * codec.
   */
  boolean writesDirectly(Class<?> type) {
    return builtInOnly
        && (type == LinkedHashMap.class
            || type == HashMap.class
            || type == OrderedMap.class
            || type == ArrayList.class
            || type == FrozenList.class);
  }

  @Override
  public @Nullable Object read(AmqpReader in) {
    if (registered.isEmpty()) {
      return in.readValue();
    }
    // A class that holds itself in an Object comes here at each level, so this saves much stack.
    Object known = in.peek() == AmqpType.DESCRIBED ? read(in.peekDescriptor(), in) : null;
    return known != null ? known : in.readValue(this);
  }

  @Override
  public @Nullable Object read(@Nullable Object descriptor, AmqpReader in) {
    Codec<AmqpWriter, AmqpReader> codec = registered.find(descriptor);
    if (codec == null) {
      return null;
    }
    long offset = in.offset();
    Object value = codec.read(in);
    if (value == null) {
      throw new DecodeException(
          "The codec for descriptor " + Descriptor.describe(descriptor) + " returned null", offset);
    }
    return value;
  }
}
