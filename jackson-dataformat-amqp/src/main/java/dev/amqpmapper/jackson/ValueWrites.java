package dev.amqpmapper.jackson;

import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.jackson.common.Faults;
import dev.amqpmapper.jackson.common.TokenWriter;
import dev.amqpmapper.jackson.common.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.Base64Variant;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.base.GeneratorBase;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamWriteException;
import tools.jackson.core.io.IOContext;

/** The half of a generator that writes a whole value in one call. */
abstract class ValueWrites extends GeneratorBase {
  static final String WRITE_ARRAY = "write an array";

  final TokenWriter<JacksonException> tokens;

  ValueWrites(
      ObjectWriteContext context,
      IOContext io,
      int features,
      Workspace workspace,
      OutputStream out) {
    super(context, io, features);
    tokens =
        workspace.newWriter(out, io.streamWriteConstraints().getMaxNestingDepth(), this::translate);
  }

  private JacksonException translate(Exception failure) {
    if (!(failure instanceof MapperException fault)) {
      return _wrapIOFailure((IOException) failure);
    }
    return Faults.isOverLimit(fault)
        ? new StreamConstraintsException(Faults.ofWrite(fault))
        : new StreamWriteException(this, Faults.ofWrite(fault), fault);
  }

  @Override
  public JsonGenerator writeString(@Nullable String text) {
    _verifyValueWrite(WRITE_STRING);
    tokens.writeString(text);
    return this;
  }

  @Override
  public JsonGenerator writeString(char[] text, int offset, int length) {
    _checkRangeBoundsForCharArray(text, offset, length);
    _verifyValueWrite(WRITE_STRING);
    tokens.writeString(new String(text, offset, length));
    return this;
  }

  @Override
  public JsonGenerator writeString(Reader text, int length) {
    // Reads before it counts a value, for the sake of a FilterProbe.
    return writeString(tokens.textOf(text, length));
  }

  @Override
  public JsonGenerator writeUTF8String(byte[] text, int offset, int length) {
    _checkRangeBoundsForByteArray(text, offset, length);
    _verifyValueWrite(WRITE_STRING);
    tokens.writeUtf8(text, offset, length);
    return this;
  }

  @Override
  public JsonGenerator writeRawUTF8String(byte[] text, int offset, int length) {
    return writeUTF8String(text, offset, length);
  }

  @Override
  public JsonGenerator writeBinary(Base64Variant unused, byte[] bytes, int offset, int length) {
    _checkRangeBoundsForByteArray(bytes, offset, length);
    _verifyValueWrite(WRITE_BINARY);
    tokens.writeBinary(bytes, offset, length);
    return this;
  }

  @Override
  public int writeBinary(Base64Variant unused, InputStream bytes, int length) {
    _verifyValueWrite(WRITE_BINARY);
    return tokens.writeBinary(bytes, length);
  }

  @Override
  public JsonGenerator writeNumber(short value) {
    _verifyValueWrite(WRITE_NUMBER);
    tokens.writeShort(value);
    return this;
  }

  @Override
  public JsonGenerator writeNumber(int value) {
    _verifyValueWrite(WRITE_NUMBER);
    tokens.writeInt(value);
    return this;
  }

  @Override
  public JsonGenerator writeNumber(long value) {
    _verifyValueWrite(WRITE_NUMBER);
    tokens.writeLong(value);
    return this;
  }

  @Override
  public JsonGenerator writeNumber(float value) {
    _verifyValueWrite(WRITE_NUMBER);
    tokens.writeFloat(value);
    return this;
  }

  @Override
  public JsonGenerator writeNumber(double value) {
    _verifyValueWrite(WRITE_NUMBER);
    tokens.writeDouble(value);
    return this;
  }

  @Override
  public JsonGenerator writeNumber(@Nullable BigInteger value) {
    _verifyValueWrite(WRITE_NUMBER);
    tokens.writeNumber(value);
    return this;
  }

  @Override
  public JsonGenerator writeNumber(@Nullable BigDecimal value) {
    _verifyValueWrite(WRITE_NUMBER);
    tokens.writeNumber(value);
    return this;
  }

  @Override
  public JsonGenerator writeNumber(@Nullable String value) {
    _verifyValueWrite(WRITE_NUMBER);
    tokens.writeNumber(value);
    return this;
  }

  @Override
  public JsonGenerator writeBoolean(boolean value) {
    _verifyValueWrite(WRITE_BOOLEAN);
    tokens.writeBoolean(value);
    return this;
  }

  @Override
  public JsonGenerator writeNull() {
    _verifyValueWrite(WRITE_NULL);
    tokens.writeNull();
    return this;
  }

  @Override
  public JsonGenerator writeArray(int[] values, int offset, int length) {
    _verifyOffsets(values.length, offset, length);
    _verifyValueWrite(WRITE_ARRAY);
    tokens.writeArray(values, offset, length);
    return this;
  }

  @Override
  public JsonGenerator writeArray(long[] values, int offset, int length) {
    _verifyOffsets(values.length, offset, length);
    _verifyValueWrite(WRITE_ARRAY);
    tokens.writeArray(values, offset, length);
    return this;
  }

  @Override
  public JsonGenerator writeArray(double[] values, int offset, int length) {
    _verifyOffsets(values.length, offset, length);
    _verifyValueWrite(WRITE_ARRAY);
    tokens.writeArray(values, offset, length);
    return this;
  }

  @Override
  public JsonGenerator writeRaw(String text) {
    throw Faults.noRawContent();
  }

  @Override
  public JsonGenerator writeRaw(String text, int offset, int length) {
    throw Faults.noRawContent();
  }

  @Override
  public JsonGenerator writeRaw(char[] text, int offset, int length) {
    throw Faults.noRawContent();
  }

  @Override
  public JsonGenerator writeRaw(char text) {
    throw Faults.noRawContent();
  }
}
