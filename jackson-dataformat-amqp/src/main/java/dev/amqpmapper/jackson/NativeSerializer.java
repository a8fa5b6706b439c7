package dev.amqpmapper.jackson;

import dev.amqpmapper.jackson.common.NativeType;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ser.std.StdScalarSerializer;

/** Has the native mapper write a value. */
final class NativeSerializer extends StdScalarSerializer<Object> {
  private final NativeType form;

  NativeSerializer(JavaType type, NativeType form) {
    super(type.getRawClass(), false);
    this.form = form;
  }

  @Override
  public void serialize(Object value, JsonGenerator generator, SerializationContext context) {
    Targets.embed(generator, Targets.isAmqp(generator) ? form.bind(value) : value);
  }
}
