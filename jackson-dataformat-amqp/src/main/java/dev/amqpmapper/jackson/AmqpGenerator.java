package dev.amqpmapper.jackson;

import dev.amqpmapper.jackson.common.WireValue;
import dev.amqpmapper.jackson.common.Workspace;
import dev.amqpmapper.value.AmqpType;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.SerializableString;
import tools.jackson.core.StreamWriteCapability;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.Version;
import tools.jackson.core.exc.StreamWriteException;
import tools.jackson.core.io.IOContext;
import tools.jackson.core.json.DupDetector;
import tools.jackson.core.util.JacksonFeatureSet;
import tools.jackson.core.util.SimpleStreamWriteContext;

/**
 * Writes Jackson's tokens as AMQP 1.0 values. Create one with an {@link AmqpFactory} or a mapper.
 *
 * <p>An object is a map with string keys, an array is a list, a primitive array is an AMQP array,
 * and a {@code BigDecimal} is a decimal128. What cannot be written exactly is an error, as is a
 * name that occurs twice in one object. A type id that a property repeats is written once.
 *
 * <p>AMQP puts a size before the content, so a top-level value reaches the stream when it ends, in
 * one piece, and {@link #flush()} cannot hasten that. A value that it refuses is not written at
 * all.
 */
public final class AmqpGenerator extends ValueWrites {
  private final int formatFeatures;
  private SimpleStreamWriteContext context;

  AmqpGenerator(
      ObjectWriteContext writeContext,
      IOContext io,
      int features,
      int formatFeatures,
      Workspace workspace,
      OutputStream out) {
    super(writeContext, io, features, workspace, out);
    this.formatFeatures = formatFeatures;
    boolean distinct = isEnabled(StreamWriteFeature.STRICT_DUPLICATE_DETECTION);
    context =
        SimpleStreamWriteContext.createRootContext(
            distinct ? DupDetector.rootDetector(this) : null);
    tokens.configure(
        isEnabled(AmqpWriteFeature.SYMBOL_KEYS),
        isEnabled(AmqpWriteFeature.INTEGER_KEYS),
        isEnabled(AmqpWriteFeature.OVERSIZED_NUMBERS_AS_STRINGS));
  }

  /** Returns whether this generator has a feature. */
  public boolean isEnabled(AmqpWriteFeature feature) {
    return feature.enabledIn(formatFeatures);
  }

  /**
   * Writes a value of a type that Jackson has no method for, such as a symbol, a uint or a
   * described value. It takes a byte array, and every class that {@link AmqpType} lists.
   */
  @Override
  public JsonGenerator writeEmbeddedObject(@Nullable Object value) {
    _verifyValueWrite("write an embedded object");
    tokens.writeEmbedded(value);
    return this;
  }

  @Override
  public JsonGenerator writeStartArray() {
    return writeStartArray(null);
  }

  @Override
  public JsonGenerator writeStartArray(@Nullable Object source) {
    _verifyValueWrite("start an array");
    tokens.startArray(source);
    enter(context.createChildArrayContext(source));
    return this;
  }

  @Override
  public JsonGenerator writeEndArray() {
    if (!context.inArray()) {
      throw misplaced("end an array");
    }
    context = context.clearAndGetParent();
    tokens.endArray();
    return this;
  }

  @Override
  public JsonGenerator writeStartObject() {
    return writeStartObject(null);
  }

  @Override
  public JsonGenerator writeStartObject(@Nullable Object source) {
    _verifyValueWrite("start an object");
    tokens.startObject();
    enter(context.createChildObjectContext(source));
    return this;
  }

  @Override
  public JsonGenerator writeEndObject() {
    if (!context.inObject()) {
      throw misplaced("end an object");
    }
    tokens.endObject(context.currentValue());
    context = context.clearAndGetParent();
    return this;
  }

  @Override
  public JsonGenerator writeName(String name) {
    verifyNameWrite(name);
    tokens.writeName(name);
    return this;
  }

  @Override
  public JsonGenerator writeName(SerializableString name) {
    String text = name.getValue();
    verifyNameWrite(text);
    tokens.writeProperty(text);
    return this;
  }

  @Override
  public JsonGenerator writePropertyId(long id) {
    String name = Long.toString(id);
    verifyNameWrite(name);
    tokens.writeName(id, name);
    return this;
  }

  /** Passes over the handle that an {@link AmqpParser} gives; AMQP has no native object ids. */
  @Override
  public JsonGenerator writeObjectId(Object id) {
    return id instanceof WireValue ? this : super.writeObjectId(id);
  }

  private void enter(SimpleStreamWriteContext child) {
    context = child;
    _streamWriteConstraints.validateNestingDepth(child.getNestingDepth());
  }

  private void verifyNameWrite(String name) {
    if (!context.writeName(name)) {
      throw _constructWriteException("Cannot write a name: a value is due");
    }
  }

  @Override
  protected void _verifyValueWrite(String action) {
    if (!context.writeValue()) {
      throw _constructWriteException("Cannot " + action + ": a name is due");
    }
  }

  private StreamWriteException misplaced(String action) {
    return _constructWriteException("Cannot " + action + ": the context is " + context.typeDesc());
  }

  @Override
  public void flush() {
    if (!_closed && isEnabled(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)) {
      try {
        tokens.target().flush();
      } catch (IOException e) {
        throw _wrapIOFailure(e);
      }
    }
  }

  @Override
  protected void _closeInput() {
    try {
      while (isEnabled(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          && !context.inRoot()
          && !tokens.hasFailed()) {
        if (context.inArray()) {
          writeEndArray();
        } else {
          writeEndObject();
        }
      }
    } finally {
      tokens.close(
          _ioContext.isResourceManaged() || isEnabled(StreamWriteFeature.AUTO_CLOSE_TARGET),
          isEnabled(StreamWriteFeature.FLUSH_PASSED_TO_STREAM));
    }
  }

  @Override
  protected void _releaseBuffers() {}

  @Override
  public TokenStreamContext streamWriteContext() {
    return context;
  }

  @Override
  public @Nullable Object currentValue() {
    return context.currentValue();
  }

  @Override
  public void assignCurrentValue(@Nullable Object value) {
    context.assignCurrentValue(value);
  }

  @Override
  public Object streamWriteOutputTarget() {
    return tokens.target();
  }

  @Override
  public int streamWriteOutputBuffered() {
    return tokens.buffered();
  }

  @Override
  public JacksonFeatureSet<StreamWriteCapability> streamWriteCapabilities() {
    return DEFAULT_BINARY_WRITE_CAPABILITIES;
  }

  @Override
  public Version version() {
    return Versions.CURRENT;
  }
}
