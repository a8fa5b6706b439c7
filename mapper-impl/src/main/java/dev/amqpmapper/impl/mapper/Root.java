package dev.amqpmapper.impl.mapper;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.Element;
import dev.amqpmapper.impl.binding.Failures;
import dev.amqpmapper.impl.generation.Direct;
import dev.amqpmapper.impl.generation.Generator;
import dev.amqpmapper.impl.generation.Source;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.value.AmqpType;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One type in the position of a whole value. It starts on the direct path if there is one, starts
 * the path of an error with the type's name, and lets nothing but our own exceptions out.
 */
public final class Root<W, R> {
  private static final String NO_STACK =
      "Nesting is too deep for this thread's stack; lower Limits.maxDepth or raise -Xss";

  private final JavaType type;
  private final Format<W, R> format;
  private final @Nullable Direct<W, R> direct;
  private final Element<W, R> element;

  Root(JavaType type, Format<W, R> format, Codec<W, R> codec, @Nullable Generator<W, R> generator) {
    this.type = type;
    this.format = format;
    this.direct = generator == null ? null : generator.of(codec);
    // Of untyped values only scalars are direct, and one scalar does not repay the way in and out.
    this.element =
        Element.of(format, type, direct == null || type.raw() == Object.class ? codec : direct);
  }

  public JavaType type() {
    return type;
  }

  /** Returns the type as part of something larger, which deals with its own errors. */
  public Element<W, R> element() {
    return element;
  }

  void write(W out, @Nullable Object value) {
    try {
      element.write(out, value);
    } catch (RuntimeException e) {
      throw named(Failures.writing(e));
    } catch (StackOverflowError e) {
      throw new EncodeException(NO_STACK);
    }
  }

  /** Reads a reader's next value. */
  public @Nullable Object read(R in) {
    try {
      return element.read(in);
    } catch (RuntimeException | StackOverflowError e) {
      throw failed(e, format.offset(in));
    }
  }

  /** Reads the one value that a slice holds. The usual ones need no reader. */
  @Nullable Object read(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (direct != null) {
      Source source = direct.open(offset, length);
      int limit = offset + Math.min(length, format.limits().maxSize());
      Object value;
      try {
        value = direct.reader().read(source, bytes, offset, limit, 0);
      } catch (RuntimeException | StackOverflowError e) {
        throw failed(e, Math.max(0, source.offsetOf(source.position)));
      }
      if (value != null) {
        return whole(value, source.offsetOf(source.position), length);
      }
    }
    R in = format.newReader(bytes, offset, length);
    return whole(read(in), format.offset(in), length);
  }

  private static @Nullable Object whole(@Nullable Object value, long end, int length) {
    if (end != length) {
      throw Failures.leftOver(length - end, end);
    }
    return value;
  }

  private RuntimeException failed(Throwable failure, long offset) {
    if (failure instanceof UncheckedIOException broken) {
      return broken;
    }
    return failure instanceof StackOverflowError
        ? new DecodeException(NO_STACK, offset)
        : named(Failures.reading(failure, offset));
  }

  private MapperException named(MapperException failure) {
    boolean worthNaming = !type.isJdk() && type.raw().getPackage() != AmqpType.class.getPackage();
    return worthNaming ? failure.inField(type.toString()) : failure;
  }
}
