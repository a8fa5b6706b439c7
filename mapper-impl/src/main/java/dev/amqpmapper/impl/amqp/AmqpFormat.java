package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.impl.mapper.Format;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** AMQP's reader and writer, as the shared layers see them. */
record AmqpFormat(Limits limits, boolean strict) implements Format<AmqpWriter, AmqpReader> {
  @Override
  public String name() {
    return "AMQP";
  }

  @Override
  public boolean hasNull() {
    return true;
  }

  @Override
  public boolean isStrict(AmqpReader in) {
    return in.isStrict();
  }

  @Override
  public void writeNull(AmqpWriter out) {
    out.writeNull();
  }

  @Override
  public boolean skipNull(AmqpReader in) {
    return in.skipNull();
  }

  @Override
  public long offset(AmqpReader in) {
    return in.offset();
  }

  @Override
  public AmqpWriter newWriter() {
    return new AmqpWriter(limits);
  }

  @Override
  public void reset(AmqpWriter out) {
    out.reset();
  }

  @Override
  public byte[] toByteArray(AmqpWriter out) {
    return out.toByteArray();
  }

  @Override
  public void writeTo(AmqpWriter out, OutputStream target) throws IOException {
    out.writeTo(target);
  }

  @Override
  public void writeTo(AmqpWriter out, ByteBuffer target) {
    out.writeTo(target);
  }

  @Override
  public AmqpReader newReader(byte[] bytes, int offset, int length) {
    return AmqpReader.of(bytes, offset, length, limits).strict(strict);
  }

  @Override
  public AmqpReader newReader(InputStream in) {
    return AmqpReader.of(in, limits).strict(strict);
  }

  @Override
  public boolean hasNext(AmqpReader in) {
    return in.hasNext();
  }
}
