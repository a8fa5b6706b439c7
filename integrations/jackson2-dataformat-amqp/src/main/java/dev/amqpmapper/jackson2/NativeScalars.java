package dev.amqpmapper.jackson2;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.std.DateSerializer;
import com.fasterxml.jackson.databind.ser.std.StdScalarSerializer;
import com.fasterxml.jackson.databind.ser.std.UUIDSerializer;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.fasterxml.jackson.datatype.jsr310.ser.InstantSerializer;
import dev.amqpmapper.jackson.common.Timestamps;
import java.io.IOException;
import java.io.Serializable;
import java.time.Instant;
import java.util.Date;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The module that gives an {@link AmqpObjectMapper} its uuids, timestamps and AMQP values. It wraps
 * Jackson's own serializers and deserializers, which still deal with every other form.
 */
final class NativeScalars extends com.fasterxml.jackson.databind.Module implements Serializable {
  private static final long serialVersionUID = 1;

  @Override
  public String getModuleName() {
    return "AmqpNativeScalars";
  }

  @Override
  public Version version() {
    return Versions.CURRENT;
  }

  @Override
  public void setupModule(SetupContext context) {
    // Jackson 3 has java.time built in. Set up this way the module takes no id, so a
    // JavaTimeModule that the user registers later is not ignored as a duplicate.
    new JavaTimeModule().setupModule(context);
    context.addBeanSerializerModifier(new Writing());
    context.addBeanDeserializerModifier(new Reading());
    new NativeForms(null).addTo(context);
  }

  private static final class Writing extends BeanSerializerModifier {
    private static final long serialVersionUID = 1;

    @Override
    public JsonSerializer<?> modifySerializer(
        SerializationConfig config, BeanDescription bean, JsonSerializer<?> serializer) {
      Class<?> type = bean.getBeanClass();
      boolean isStock =
          (type == UUID.class && serializer.getClass() == UUIDSerializer.class)
              || (type == Instant.class && serializer == InstantSerializer.INSTANCE)
              || (type == Date.class && serializer == DateSerializer.instance);
      return isStock ? new Serializer(type, serializer) : serializer;
    }
  }

  private static final class Serializer extends StdScalarSerializer<Object>
      implements ContextualSerializer {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("serial") // Jackson's own serializers are serializable.
    private final JsonSerializer<Object> stock;

    @SuppressWarnings("unchecked")
    Serializer(Class<?> type, JsonSerializer<?> stock) {
      super(type, false);
      this.stock = (JsonSerializer<Object>) stock;
    }

    @Override
    public JsonSerializer<?> createContextual(
        SerializerProvider context, @Nullable BeanProperty property) throws JsonMappingException {
      JsonFormat.Value format = findFormatOverrides(context, property, handledType());
      return format != null && (format.hasShape() || format.hasPattern())
          ? context.handlePrimaryContextualization(stock, property)
          : this;
    }

    @Override
    public void serialize(Object value, JsonGenerator generator, SerializerProvider context)
        throws IOException {
      if (Targets.isAmqp(generator) || Targets.isBuffer(generator)) {
        Targets.embed(generator, Timestamps.toEmbedded(value));
      } else {
        stock.serialize(value, generator, context);
      }
    }

    @Override
    public boolean isEmpty(SerializerProvider context, Object value) {
      return stock.isEmpty(context, value);
    }
  }

  private static final class Reading extends BeanDeserializerModifier {
    private static final long serialVersionUID = 1;

    @Override
    public JsonDeserializer<?> modifyDeserializer(
        DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> deserializer) {
      Class<?> type = bean.getBeanClass();
      return Timestamps.isTemporal(type) ? new Deserializer(type, deserializer) : deserializer;
    }
  }

  private static final class Deserializer extends DelegatingDeserializer {
    private static final long serialVersionUID = 1;

    private final Class<?> type;

    Deserializer(Class<?> type, JsonDeserializer<?> stock) {
      super(stock);
      this.type = type;
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> stock) {
      return new Deserializer(type, stock);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      if (!parser.hasToken(JsonToken.VALUE_EMBEDDED_OBJECT)) {
        return super.deserialize(parser, context);
      }
      Object embedded = parser.getEmbeddedObject();
      Object bound = Timestamps.bind(embedded, type, context.getTimeZone());
      if (bound != null) {
        return bound;
      }
      Object standIn = Timestamps.standIn(embedded, type);
      if (standIn == null) {
        return context.reportInputMismatch(type, "%s", Timestamps.mismatch(embedded, type));
      }
      TokenBuffer buffer = context.bufferForInputBuffering(parser);
      if (standIn instanceof Long millis) {
        buffer.writeNumber(millis);
      } else {
        buffer.writeString((String) standIn);
      }
      JsonParser buffered = buffer.asParser(parser);
      buffered.nextToken();
      return super.deserialize(buffered, context);
    }
  }
}
