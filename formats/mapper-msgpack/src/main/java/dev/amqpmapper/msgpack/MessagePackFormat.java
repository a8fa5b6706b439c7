package dev.amqpmapper.msgpack;

import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.InstanceCodec;
import dev.amqpmapper.impl.mapper.Format;
import dev.amqpmapper.stream.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/**
 * MessagePack's reader and writer, as the shared layers see them. Unless the application has taken
 * extension 0 for itself, a mapper {@code readsUndefined}.
 */
record MessagePackFormat(
    Limits limits, boolean strict, boolean compatible, boolean sortKeys, boolean readsUndefined)
    implements Format<MessagePackWriter, MessagePackReader> {
  /** JavaScript's {@code undefined}, as msgpackr writes it. */
  private static final byte[] UNDEFINED = {(byte) Codes.FIXEXT1, 0, 0};

  @Override
  public String name() {
    return "MessagePack";
  }

  @Override
  public boolean hasNull() {
    return true;
  }

  @Override
  public boolean isStrict(MessagePackReader in) {
    return in.isStrict();
  }

  @Override
  public void writeNull(MessagePackWriter out) {
    out.writeNull();
  }

  @Override
  public boolean skipNull(MessagePackReader in) {
    return in.skipNull();
  }

  @Override
  public boolean skipNull(
      MessagePackReader in, Codec<MessagePackWriter, MessagePackReader> expected) {
    return in.skipNull() || (in.code() == Codes.FIXEXT1 && skipUndefined(in, expected));
  }

  private boolean skipUndefined(MessagePackReader in, Codec<?, ?> expected) {
    // A Number or CharSequence is read as an Object is, but is never an extension.
    boolean typed =
        !expected.shape().equals(MessagePackScalars.OPEN)
            || (expected instanceof InstanceCodec<?, ?> open
                && !open.type().isAssignableFrom(Extension.class));
    return typed && readsUndefined && !in.isStrict() && in.takeIfEqual(UNDEFINED);
  }

  @Override
  public long offset(MessagePackReader in) {
    return in.offset();
  }

  @Override
  public MessagePackWriter newWriter() {
    return new MessagePackWriter(limits).compatibilityMode(compatible).sortKeys(sortKeys);
  }

  /** Returns a writer for constants, to which the limits do not apply. */
  MessagePackWriter newScratchWriter() {
    return new MessagePackWriter().compatibilityMode(compatible);
  }

  @Override
  public void reset(MessagePackWriter out) {
    // A user's codec may have changed the options, and the writer goes back to a pool.
    out.reset().compatibilityMode(compatible).sortKeys(sortKeys);
  }

  @Override
  public byte[] toByteArray(MessagePackWriter out) {
    return out.toByteArray();
  }

  @Override
  public void writeTo(MessagePackWriter out, OutputStream target) throws IOException {
    out.writeTo(target);
  }

  @Override
  public void writeTo(MessagePackWriter out, ByteBuffer target) {
    out.writeTo(target);
  }

  @Override
  public MessagePackReader newReader(byte[] bytes, int offset, int length) {
    return MessagePackReader.of(bytes, offset, length, limits).strict(strict);
  }

  @Override
  public MessagePackReader newReader(InputStream in) {
    return MessagePackReader.of(in, limits).strict(strict);
  }

  @Override
  public boolean hasNext(MessagePackReader in) {
    return in.hasNext();
  }
}
