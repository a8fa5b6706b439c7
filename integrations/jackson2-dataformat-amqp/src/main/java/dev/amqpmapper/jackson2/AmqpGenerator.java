package dev.amqpmapper.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteCapability;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.core.exc.StreamWriteException;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.JsonWriteContext;
import com.fasterxml.jackson.core.util.JacksonFeatureSet;
import dev.amqpmapper.jackson.common.WireValue;
import dev.amqpmapper.jackson.common.Workspace;
import dev.amqpmapper.value.AmqpType;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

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
  private int formatFeatures;

  AmqpGenerator(
      IOContext io,
      int features,
      int formatFeatures,
      @Nullable ObjectCodec codec,
      Workspace workspace,
      OutputStream out) {
    super(io, features, codec, workspace, out);
    overrideFormatFeatures(formatFeatures, -1);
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
  public void writeEmbeddedObject(@Nullable Object value) throws IOException {
    _verifyValueWrite("write an embedded object");
    tokens.writeEmbedded(value);
  }

  @Override
  public void writeStartArray() throws IOException {
    writeStartArray((Object) null);
  }

  @Override
  public void writeStartArray(@Nullable Object source) throws IOException {
    _verifyValueWrite("start an array");
    tokens.startArray(source);
    enter(_writeContext.createChildArrayContext(source));
  }

  @Override
  public void writeStartArray(@Nullable Object source, int size) throws IOException {
    writeStartArray(source);
  }

  @Override
  public void writeEndArray() throws IOException {
    if (!_writeContext.inArray()) {
      throw misplaced("end an array");
    }
    _writeContext = _writeContext.clearAndGetParent();
    tokens.endArray();
  }

  @Override
  public void writeStartObject() throws IOException {
    writeStartObject(null);
  }

  @Override
  public void writeStartObject(@Nullable Object source) throws IOException {
    _verifyValueWrite("start an object");
    tokens.startObject();
    enter(_writeContext.createChildObjectContext(source));
  }

  @Override
  public void writeEndObject() throws IOException {
    if (!_writeContext.inObject()) {
      throw misplaced("end an object");
    }
    tokens.endObject(_writeContext.getCurrentValue());
    _writeContext = _writeContext.clearAndGetParent();
  }

  @Override
  public void writeFieldName(String name) throws IOException {
    verifyNameWrite(name);
    tokens.writeName(name);
  }

  @Override
  public void writeFieldName(SerializableString name) throws IOException {
    String text = name.getValue();
    verifyNameWrite(text);
    tokens.writeProperty(text);
  }

  @Override
  public void writeFieldId(long id) throws IOException {
    String name = Long.toString(id);
    verifyNameWrite(name);
    tokens.writeName(id, name);
  }

  /** Passes over the handle that an {@link AmqpParser} gives; AMQP has no native object ids. */
  @Override
  public void writeObjectId(Object id) throws IOException {
    if (!(id instanceof WireValue)) {
      super.writeObjectId(id);
    }
  }

  private void enter(JsonWriteContext child) throws IOException {
    _writeContext = child;
    streamWriteConstraints().validateNestingDepth(child.getNestingDepth());
  }

  private void verifyNameWrite(String name) throws IOException {
    if (_writeContext.writeFieldName(name) == JsonWriteContext.STATUS_EXPECT_VALUE) {
      throw _constructWriteException("Cannot write a name: a value is due");
    }
  }

  @Override
  protected void _verifyValueWrite(String action) throws IOException {
    if (_writeContext.writeValue() == JsonWriteContext.STATUS_EXPECT_NAME) {
      throw _constructWriteException("Cannot " + action + ": a name is due");
    }
  }

  private StreamWriteException misplaced(String action) {
    return _constructWriteException(
        "Cannot " + action + ": the context is " + _writeContext.typeDesc());
  }

  @Override
  public void flush() throws IOException {
    if (!_closed && isEnabled(Feature.FLUSH_PASSED_TO_STREAM)) {
      tokens.target().flush();
    }
  }

  @Override
  public void close() throws IOException {
    if (_closed) {
      return;
    }
    try {
      while (isEnabled(Feature.AUTO_CLOSE_JSON_CONTENT)
          && !_writeContext.inRoot()
          && !tokens.hasFailed()) {
        if (_writeContext.inArray()) {
          writeEndArray();
        } else {
          writeEndObject();
        }
      }
    } finally {
      super.close();
      tokens.close(
          _ioContext.isResourceManaged() || isEnabled(Feature.AUTO_CLOSE_TARGET),
          isEnabled(Feature.FLUSH_PASSED_TO_STREAM));
    }
  }

  @Override
  protected void _releaseBuffers() {}

  @Override
  public Object getOutputTarget() {
    return tokens.target();
  }

  @Override
  public int getOutputBuffered() {
    return tokens.buffered();
  }

  @Override
  public JacksonFeatureSet<StreamWriteCapability> getWriteCapabilities() {
    return DEFAULT_BINARY_WRITE_CAPABILITIES;
  }

  @Override
  public Version version() {
    return Versions.CURRENT;
  }

  @Override
  public StreamWriteConstraints streamWriteConstraints() {
    return _ioContext.streamWriteConstraints();
  }

  @Override
  public boolean canWriteBinaryNatively() {
    return true;
  }

  @Override
  public int getFormatFeatures() {
    return formatFeatures;
  }

  @Override
  public JsonGenerator overrideFormatFeatures(int values, int mask) {
    formatFeatures = (formatFeatures & ~mask) | (values & mask);
    tokens.configure(
        isEnabled(AmqpWriteFeature.SYMBOL_KEYS),
        isEnabled(AmqpWriteFeature.INTEGER_KEYS),
        isEnabled(AmqpWriteFeature.OVERSIZED_NUMBERS_AS_STRINGS));
    return this;
  }
}
