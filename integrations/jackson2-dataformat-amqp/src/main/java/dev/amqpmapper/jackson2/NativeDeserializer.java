package dev.amqpmapper.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.deser.std.StdScalarDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.jackson.common.Faults;
import dev.amqpmapper.jackson.common.NativeType;
import dev.amqpmapper.jackson.common.WireValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Has the native mapper read the value whose first token a parser is on. */
final class NativeDeserializer extends StdScalarDeserializer<Object> {
  private static final long serialVersionUID = 1;

  private final transient NativeType form;

  NativeDeserializer(JavaType type, NativeType form) {
    super(type);
    this.form = form;
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
    if (parser.hasToken(JsonToken.VALUE_EMBEDDED_OBJECT)
        && handledType().isInstance(parser.getEmbeddedObject())) {
      return parser.getEmbeddedObject();
    }
    if (!parser.currentToken().isScalarValue() && !parser.currentToken().isStructStart()) {
      return context.handleUnexpectedToken(handledType(), parser);
    }
    WireValue wire = take(parser);
    try {
      return form.read(wire);
    } catch (MapperException e) {
      throw MismatchedInputException.from(parser, handledType(), Faults.ofRead(e)).withCause(e);
    }
  }

  /** Returns the current value, and leaves the parser on its last token. */
  private static WireValue take(JsonParser parser) throws IOException {
    WireValue wire;
    if (source(parser) instanceof AmqpParser amqp) {
      wire = amqp.takeValue();
    } else if (parser.getObjectId() instanceof WireValue described) {
      wire = described;
    } else {
      return encodeTokens(parser);
    }
    parser.skipChildren();
    return wire;
  }

  /**
   * Returns the parser behind any decorators, which still knows the AMQP types. A filter may be
   * replaying an earlier token, or may leave out part of a container.
   */
  private static JsonParser source(JsonParser parser) {
    return parser instanceof JsonParserDelegate decorator
            && decorator.delegate().hasToken(parser.currentToken())
            && (parser.currentToken().isScalarValue()
                || !(parser instanceof FilteringParserDelegate))
        ? source(decorator.delegate())
        : parser;
  }

  /** The last resort, for a value with no descriptor that comes from a tree or a buffer. */
  private static WireValue encodeTokens(JsonParser parser) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = Encoding.FACTORY.createGenerator(bytes)) {
      do {
        if (!parser.hasToken(JsonToken.FIELD_NAME)
            && parser.getObjectId() instanceof WireValue described) {
          out.writeEmbeddedObject(described);
          parser.skipChildren();
        } else if (parser.hasToken(JsonToken.VALUE_EMBEDDED_OBJECT)) {
          out.writeEmbeddedObject(parser.getEmbeddedObject());
        } else {
          out.copyCurrentEvent(parser);
        }
      } while (!out.getOutputContext().inRoot() && parser.nextToken() != null);
    }
    return WireValue.fromTokens(bytes.toByteArray());
  }

  private static final class Encoding {
    static final AmqpFactory FACTORY = new AmqpFactory();
  }
}
