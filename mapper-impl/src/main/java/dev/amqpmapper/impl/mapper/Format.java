package dev.amqpmapper.impl.mapper;

import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.binding.Wire;
import dev.amqpmapper.stream.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** What {@link AbstractMapper} needs of a format, set up with one mapper's limits and options. */
public interface Format<W, R> extends Wire<W, R> {
  Limits limits();

  W newWriter();

  /** Empties a writer, in whatever state it is, and lets go of a large buffer. */
  void reset(W out);

  byte[] toByteArray(W out);

  void writeTo(W out, OutputStream target) throws IOException;

  /**
   * Copies the bytes, or throws {@link EncodeException} and leaves the target alone if they do not
   * fit.
   */
  void writeTo(W out, ByteBuffer target);

  R newReader(byte[] bytes, int offset, int length);

  R newReader(InputStream in);

  /** Returns whether another top-level value starts; false means that the input ended cleanly. */
  boolean hasNext(R in);
}
