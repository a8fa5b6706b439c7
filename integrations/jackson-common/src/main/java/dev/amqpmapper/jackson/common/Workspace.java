package dev.amqpmapper.jackson.common;

import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.KeyCache;
import dev.amqpmapper.stream.Limits;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the parsers and generators of one factory share: its limits and its caches. Thread-safe. */
public final class Workspace implements Serializable {
  private static final long serialVersionUID = 1;

  private final int maxSize;
  private final int maxZeroWidthElements;
  private final transient KeyCache keys = new KeyCache();
  private final transient KeyCache internedKeys = new KeyCache(String::intern);

  // Two tables, so that the keys of maps, which may never repeat, cannot crowd out beans' names.
  private final transient EncodedNames encodedProperties = new EncodedNames();
  private final transient EncodedNames encodedKeys = new EncodedNames();

  private final transient WriterPool writers = new WriterPool();

  /** The depth rarely changes. Threads race for this harmlessly, since limits are immutable. */
  private transient Limits latestLimits;

  /** Takes the limits other than depth, which is a constraint of Jackson's. */
  public Workspace(Limits limits) {
    maxSize = limits.maxSize();
    maxZeroWidthElements = limits.maxZeroWidthElements();
    latestLimits = limits;
  }

  /** Returns the limits that this was made with, and the default depth. */
  public Limits limits() {
    return Limits.defaults().withMaxSize(maxSize).withMaxZeroWidthElements(maxZeroWidthElements);
  }

  /** Returns the cache for a parser's names, or null if it is to have none. */
  public @Nullable KeyCache keys(boolean canonicalize, boolean intern) {
    return !canonicalize ? null : intern ? internedKeys : keys;
  }

  public TokenReader newReader(
      byte[] bytes, int from, int length, int maxDepth, @Nullable KeyCache keys) {
    Limits limits = limitsWithDepth(maxDepth);
    return new TokenReader(AmqpReader.of(bytes, from, length, limits), length, limits, keys);
  }

  /** Returns a reader of a stream, which tells any check how many bytes it has taken. */
  public TokenReader newReader(
      InputStream in, MeteredStream.@Nullable Check check, int maxDepth, @Nullable KeyCache keys) {
    Limits limits = limitsWithDepth(maxDepth);
    InputStream source = check == null ? in : new MeteredStream(in, check);
    return new TokenReader(AmqpReader.of(source, limits), TokenReader.STREAM, limits, keys);
  }

  /** Returns a writer that throws what {@code translation} makes of an exception. */
  public <X extends Exception> TokenWriter<X> newWriter(
      OutputStream out, int maxDepth, Function<Exception, X> translation) {
    return new TokenWriter<>(
        out, translation, writers, limitsWithDepth(maxDepth), encodedProperties, encodedKeys);
  }

  private Limits limitsWithDepth(int maxDepth) {
    int depth = Math.max(1, maxDepth);
    Limits limits = latestLimits;
    if (limits.maxDepth() != depth) {
      limits = limits.withMaxDepth(depth);
      latestLimits = limits;
    }
    return limits;
  }

  private Object readResolve() {
    return new Workspace(limits());
  }
}
