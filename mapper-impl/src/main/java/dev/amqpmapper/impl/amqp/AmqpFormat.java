package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.impl.mapper.Format;
import dev.amqpmapper.internal.access.Insides;
import dev.amqpmapper.internal.amqp.ShortSizes;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.stream.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;

/** AMQP's reader and writer, as the shared layers see them. */
record AmqpFormat(Limits limits, boolean strict, boolean shortSizes)
    implements Format<AmqpWriter, AmqpReader> {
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
    if (shortSizes) {
      Objects.checkFromIndexSize(offset, length, bytes.length);
      return repairingReader(Arrays.copyOfRange(bytes, offset, offset + length), 0);
    }
    return AmqpReader.of(bytes, offset, length, limits).strict(strict);
  }

  /** Returns a reader whose positions are indexes in this array, even if it reads a copy. */
  AmqpReader newReaderInPlace(byte[] bytes, int offset, int length) {
    return shortSizes
        ? repairingReader(Arrays.copyOf(bytes, offset + length), offset)
        : newReader(bytes, offset, length);
  }

  private AmqpReader repairingReader(byte[] copy, int offset) {
    ShortSizes.repair(copy, offset, copy.length, limits.maxDepth());
    return AmqpReader.of(copy, offset, copy.length - offset, limits).strict(strict);
  }

  @Override
  public AmqpReader newReader(InputStream in) {
    AmqpReader reader = AmqpReader.of(in, limits).strict(strict);
    Insides.cursorOf(reader).repairsStream = shortSizes;
    return reader;
  }

  @Override
  public boolean hasNext(AmqpReader in) {
    return in.hasNext();
  }
}
