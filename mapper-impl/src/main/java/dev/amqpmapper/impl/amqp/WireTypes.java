package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.binding.Request;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.value.AmqpType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the XML notation what a mapper with the default settings writes for a Java type. */
public final class WireTypes {
  private final DefaultAmqpMapper mapper;

  /** Registers the classes, and throws {@link ModelException} for a mistake in one. */
  public WireTypes(List<Class<?>> registered) {
    mapper =
        (DefaultAmqpMapper)
            new AmqpMapperBuilder().register(registered.toArray(Class<?>[]::new)).build();
  }

  /**
   * Returns the primitive type beneath any descriptors, or null if it varies or is not known.
   * {@code asked} is the type that a field names, or null to infer it.
   */
  public @Nullable AmqpType of(JavaType type, @Nullable AmqpType asked) {
    return mapper.shapeOf(Request.of(type).as(asked)).type();
  }
}
