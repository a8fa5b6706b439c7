package dev.amqpmapper.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.amqpmapper.internal.bytes.Ascii;
import dev.amqpmapper.notation.text.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * A file, or standard input, that is open for reading.
 *
 * @param name what errors call it
 * @param length how many bytes it has, or -1 if only reading them can tell
 */
record Source(String name, InputStream stream, long length) implements Closeable {
  private static final int MAX_IN_MEMORY = 1 << 20;

  /** Opens a file; or standard input, for none or for {@code -}. */
  static Source open(@Nullable Path path, InputStream standardInput) throws IOException {
    if (path == null || path.toString().equals("-")) {
      return new Source("standard input", standardInput, -1);
    } else if (Files.isDirectory(path)) {
      throw new FileSystemException(path.toString(), null, "A folder, not a file");
    }
    // A named pipe, or a file in /proc, has a size of zero whatever it holds.
    long size = Files.size(path);
    return new Source(
        path.toString(),
        Files.newInputStream(path),
        size > 0 && Files.isRegularFile(path) ? size : -1);
  }

  static Source of(String name, byte[] bytes) {
    return new Source(name, new ByteArrayInputStream(bytes), bytes.length);
  }

  /** Reads all of it as text. */
  String text() throws IOException {
    byte[] bytes = stream.readNBytes(Integer.MAX_VALUE);
    // The usual case, without the copies that decoding takes.
    return Ascii.isFreeOfNul(bytes, 0, bytes.length)
        ? new String(bytes, ISO_8859_1)
        : TextFiles.decode(bytes, name);
  }

  /** Returns a source of the same bytes whose length is known. Many go to a temporary file. */
  Source measured() throws IOException {
    if (length >= 0) {
      return this;
    }
    byte[] start = stream.readNBytes(MAX_IN_MEMORY);
    if (start.length < MAX_IN_MEMORY) {
      return of(name, start);
    }
    FileChannel file =
        FileChannel.open(
            Files.createTempFile("amqp-mapper", null),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    try {
      long size =
          new SequenceInputStream(new ByteArrayInputStream(start), stream)
              .transferTo(Channels.newOutputStream(file));
      return new Source(name, Channels.newInputStream(file.position(0)), size);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
