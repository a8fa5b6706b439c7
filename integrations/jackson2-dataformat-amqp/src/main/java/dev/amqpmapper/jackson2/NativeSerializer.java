package dev.amqpmapper.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.std.StdScalarSerializer;
import dev.amqpmapper.jackson.common.NativeType;
import java.io.IOException;

/** Has the native mapper write a value. */
final class NativeSerializer extends StdScalarSerializer<Object> {
  private static final long serialVersionUID = 1;

  private final transient NativeType form;

  NativeSerializer(JavaType type, NativeType form) {
    super(type.getRawClass(), false);
    this.form = form;
  }

  @Override
  public void serialize(Object value, JsonGenerator generator, SerializerProvider context)
      throws IOException {
    Targets.embed(generator, Targets.isAmqp(generator) ? form.bind(value) : value);
  }
}
