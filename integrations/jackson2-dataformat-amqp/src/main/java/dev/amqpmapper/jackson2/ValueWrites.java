package dev.amqpmapper.jackson2;

import com.fasterxml.jackson.core.Base64Variant;
import com.fasterxml.jackson.core.JsonGenerationException;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.base.GeneratorBase;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.IOContext;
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

/** The half of a generator that writes a whole value in one call. */
abstract class ValueWrites extends GeneratorBase {
  static final String WRITE_ARRAY = "write an array";

  final TokenWriter<IOException> tokens;

  ValueWrites(
      IOContext io,
      int features,
      @Nullable ObjectCodec codec,
      Workspace workspace,
      OutputStream out) {
    super(features, codec, io);
    tokens =
        workspace.newWriter(out, io.streamWriteConstraints().getMaxNestingDepth(), this::translate);
  }

  private IOException translate(Exception failure) {
    if (!(failure instanceof MapperException fault)) {
      return (IOException) failure;
    }
    return Faults.isOverLimit(fault)
        ? new StreamConstraintsException(Faults.ofWrite(fault))
        : new JsonGenerationException(Faults.ofWrite(fault), fault, this);
  }

  @Override
  public void writeString(@Nullable String text) throws IOException {
    _verifyValueWrite(WRITE_STRING);
    tokens.writeString(text);
  }

  @Override
  public void writeString(char[] text, int offset, int length) throws IOException {
    _checkRangeBoundsForCharArray(text, offset, length);
    _verifyValueWrite(WRITE_STRING);
    tokens.writeString(new String(text, offset, length));
  }

  @Override
  public void writeString(Reader text, int length) throws IOException {
    // Reads before it counts a value, for the sake of a FilterProbe.
    writeString(tokens.textOf(text, length));
  }

  @Override
  public void writeUTF8String(byte[] text, int offset, int length) throws IOException {
    _checkRangeBoundsForByteArray(text, offset, length);
    _verifyValueWrite(WRITE_STRING);
    tokens.writeUtf8(text, offset, length);
  }

  @Override
  public void writeRawUTF8String(byte[] text, int offset, int length) throws IOException {
    writeUTF8String(text, offset, length);
  }

  @Override
  public void writeBinary(Base64Variant unused, byte[] bytes, int offset, int length)
      throws IOException {
    _checkRangeBoundsForByteArray(bytes, offset, length);
    _verifyValueWrite(WRITE_BINARY);
    tokens.writeBinary(bytes, offset, length);
  }

  @Override
  public int writeBinary(Base64Variant unused, InputStream bytes, int length) throws IOException {
    _verifyValueWrite(WRITE_BINARY);
    return tokens.writeBinary(bytes, length);
  }

  @Override
  public void writeNumber(short value) throws IOException {
    _verifyValueWrite(WRITE_NUMBER);
    tokens.writeShort(value);
  }

  @Override
  public void writeNumber(int value) throws IOException {
    _verifyValueWrite(WRITE_NUMBER);
    tokens.writeInt(value);
  }

  @Override
  public void writeNumber(long value) throws IOException {
    _verifyValueWrite(WRITE_NUMBER);
    tokens.writeLong(value);
  }

  @Override
  public void writeNumber(float value) throws IOException {
    _verifyValueWrite(WRITE_NUMBER);
    tokens.writeFloat(value);
  }

  @Override
  public void writeNumber(double value) throws IOException {
    _verifyValueWrite(WRITE_NUMBER);
    tokens.writeDouble(value);
  }

  @Override
  public void writeNumber(@Nullable BigInteger value) throws IOException {
    _verifyValueWrite(WRITE_NUMBER);
    tokens.writeNumber(value);
  }

  @Override
  public void writeNumber(@Nullable BigDecimal value) throws IOException {
    _verifyValueWrite(WRITE_NUMBER);
    tokens.writeNumber(value);
  }

  @Override
  public void writeNumber(@Nullable String value) throws IOException {
    _verifyValueWrite(WRITE_NUMBER);
    tokens.writeNumber(value);
  }

  @Override
  public void writeBoolean(boolean value) throws IOException {
    _verifyValueWrite(WRITE_BOOLEAN);
    tokens.writeBoolean(value);
  }

  @Override
  public void writeNull() throws IOException {
    _verifyValueWrite(WRITE_NULL);
    tokens.writeNull();
  }

  @Override
  public void writeArray(int[] values, int offset, int length) throws IOException {
    _verifyOffsets(values.length, offset, length);
    _verifyValueWrite(WRITE_ARRAY);
    tokens.writeArray(values, offset, length);
  }

  @Override
  public void writeArray(long[] values, int offset, int length) throws IOException {
    _verifyOffsets(values.length, offset, length);
    _verifyValueWrite(WRITE_ARRAY);
    tokens.writeArray(values, offset, length);
  }

  @Override
  public void writeArray(double[] values, int offset, int length) throws IOException {
    _verifyOffsets(values.length, offset, length);
    _verifyValueWrite(WRITE_ARRAY);
    tokens.writeArray(values, offset, length);
  }

  @Override
  public void writeRaw(String text) throws IOException {
    throw Faults.noRawContent();
  }

  @Override
  public void writeRaw(String text, int offset, int length) throws IOException {
    throw Faults.noRawContent();
  }

  @Override
  public void writeRaw(char[] text, int offset, int length) throws IOException {
    throw Faults.noRawContent();
  }

  @Override
  public void writeRaw(char text) throws IOException {
    throw Faults.noRawContent();
  }
}
