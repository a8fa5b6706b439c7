package dev.amqpmapper.amp;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.mapper.Format;
import dev.amqpmapper.stream.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** AMP's reader and writer, as the shared layers see them. */
record AmpFormat(Limits limits, int maxDigits) implements Format<AmpWriter, AmpReader> {
  @Override
  public String name() {
    return "AMP";
  }

  @Override
  public boolean hasNull() {
    return false;
  }

  @Override
  public void writeNull(AmpWriter out) {
    throw noNull();
  }

  static EncodeException noNull() {
    return new EncodeException("AMP has no null; only a field can be left out");
  }

  @Override
  public boolean skipNull(AmpReader in) {
    return false;
  }

  @Override
  public long offset(AmpReader in) {
    return in.offset();
  }

  @Override
  public AmpWriter newWriter() {
    return new AmpWriter(limits).maxDigits(maxDigits);
  }

  @Override
  public void reset(AmpWriter out) {
    // A user's codec may have changed the option, and the writer goes back to a pool.
    out.reset().maxDigits(maxDigits);
  }

  @Override
  public byte[] toByteArray(AmpWriter out) {
    return out.toByteArray();
  }

  @Override
  public void writeTo(AmpWriter out, OutputStream target) throws IOException {
    out.writeTo(target);
  }

  @Override
  public void writeTo(AmpWriter out, ByteBuffer target) {
    out.writeTo(target);
  }

  @Override
  public AmpReader newReader(byte[] bytes, int offset, int length) {
    return AmpReader.of(bytes, offset, length, limits).maxDigits(maxDigits);
  }

  @Override
  public AmpReader newReader(InputStream in) {
    return AmpReader.of(in, limits).maxDigits(maxDigits);
  }

  @Override
  public boolean hasNext(AmpReader in) {
    return in.hasNext();
  }
}
