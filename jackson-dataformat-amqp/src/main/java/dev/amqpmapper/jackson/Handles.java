package dev.amqpmapper.jackson;

import dev.amqpmapper.jackson.common.WireValue;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;

/**
 * Lets a parser give a {@link WireValue} as a native object id, which only an {@link AmqpModule}
 * wants, and keeps Jackson from taking it for the id of {@code @JsonIdentityInfo}.
 */
final class Handles extends ValueDeserializerModifier {
  private static final long serialVersionUID = 1;

  private Handles() {}

  static void turnOn(JacksonModule.SetupContext context) {
    context.configOverride(WireValue.class); // A mark that a parser can find.
    context.addDeserializerModifier(new Handles());
  }

  static boolean areOn(ObjectReadContext source) {
    return source instanceof DeserializationContext context
        && context.getConfig().findConfigOverride(WireValue.class) != null;
  }

  @Override
  public ValueDeserializer<?> modifyDeserializer(
      DeserializationConfig config,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> deserializer) {
    return deserializer instanceof BeanDeserializerBase ? new Guard(deserializer) : deserializer;
  }

  private static final class Guard extends DelegatingDeserializer {

    Guard(ValueDeserializer<?> bean) {
      super(bean);
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> bean) {
      return new Guard(bean);
    }

    /** Steps aside for a bean with no identity, which a property can also give it. */
    @Override
    public ValueDeserializer<?> createContextual(
        DeserializationContext context, @Nullable BeanProperty property) {
      ValueDeserializer<?> guard = super.createContextual(context, property);
      return guard.getObjectIdReader(context) == null ? guard.getDelegatee() : guard;
    }

    @Override
    public Object deserializeWithType(
        JsonParser parser, DeserializationContext context, TypeDeserializer types) {
      if (!(parser.getObjectId() instanceof WireValue)) {
        return super.deserializeWithType(parser, context, types);
      }
      return parser.currentToken().isScalarValue()
          ? deserialize(parser, context)
          : types.deserializeTypedFromObject(parser, context);
    }
  }
}
