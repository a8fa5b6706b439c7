package dev.amqpmapper.impl.amqp;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.generation.AbstractMapper;
import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.internal.collect.FrozenList;
import dev.amqpmapper.internal.collect.OrderedMap;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Descriptor;
import dev.amqpmapper.value.Described;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The codec of {@code Object}: it writes by each value's class, and reads registered classes or
 * plain values.
 */
final class UntypedCodec implements Codec<AmqpWriter, AmqpReader>, AmqpReader.Resolver {
  private final AbstractMapper<AmqpWriter, AmqpReader> mapper;
  private final boolean builtInOnly;
  private final DescriptorTable registered = new DescriptorTable();
  private final BiConsumer<AmqpWriter, Object> byClass = this::writeByClass;

  /** Creates the codec; {@code builtInOnly} says that no custom codec can claim a plain value. */
  UntypedCodec(AbstractMapper<AmqpWriter, AmqpReader> mapper, boolean builtInOnly) {
    this.mapper = mapper;
    this.builtInOnly = builtInOnly;
  }

  /** Binds the registered classes, which finds their mistakes, and notes their descriptors. */
  void register(Settings settings, Function<JavaType, Binding> binder) {
    if (settings.azureTypes()) {
      for (Class<?> type : AzureTypes.CLASSES) {
        Binding binding = requireNonNull(AzureTypes.of(type));
        registered.add(binding.shape().descriptors().get(0), JavaType.of(type), binding.codec());
      }
    }
    for (JavaType type : settings.registeredTypes()) {
      Binding binding = binder.apply(type);
      Descriptor descriptor = Declaration.of(type.raw(), settings).descriptor();
      if (descriptor != null) {
        registered.add(descriptor, type, binding.codec());
      }
    }
  }

  boolean knows(@Nullable Object descriptor) {
    return registered.find(descriptor) != null;
  }

  @Override
  public void write(AmqpWriter out, Object value) {
    if (builtInOnly) {
      out.writeValue(value, byClass);
    } else {
      writeByClass(out, value);
    }
  }

  private void writeByClass(AmqpWriter out, Object value) {
    mapper.rootOf(value).codec().write(out, value);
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
    return registered.isEmpty() ? in.readValue() : in.readValue(this);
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
