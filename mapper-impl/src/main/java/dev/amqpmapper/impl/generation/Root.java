package dev.amqpmapper.impl.generation;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Optionals;
import dev.amqpmapper.value.AmqpType;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * A codec in the position of a whole value: it deals with null, starts the path of an error with
 * the type's name, and lets nothing but our own exceptions out.
 *
 * @param type the type that was asked for
 * @param wire the format
 * @param codec the type's codec
 */
public record Root<W, R>(JavaType type, Wire<W, R> wire, Codec<W, R> codec) {
  private static final String NO_STACK =
      "Nesting is too deep for this thread's stack; lower Limits.maxDepth or raise -Xss";

  /** Writes a value or null, as part of something larger. */
  public void writeNullable(W out, @Nullable Object value) {
    if (value == null) {
      wire.writeNull(out);
    } else {
      codec.write(out, value);
    }
  }

  /**
   * Reads a value or null, as part of something larger. A primitive's codec gets to refuse null.
   */
  public @Nullable Object readNullable(R in) {
    return !type.raw().isPrimitive() && wire.skipNull(in) ? Optionals.absent(type) : codec.read(in);
  }

  void write(W out, @Nullable Object value) {
    try {
      writeNullable(out, value);
    } catch (RuntimeException e) {
      throw named(Failures.writing(e));
    } catch (StackOverflowError e) {
      throw new EncodeException(NO_STACK);
    }
  }

  /** Reads a whole value. */
  public @Nullable Object read(R in) {
    try {
      return readNullable(in);
    } catch (UncheckedIOException e) {
      throw e;
    } catch (RuntimeException e) {
      throw named(Failures.reading(e, wire.offset(in)));
    } catch (StackOverflowError e) {
      throw new DecodeException(NO_STACK, wire.offset(in));
    }
  }

  private MapperException named(MapperException failure) {
    boolean worthNaming = !type.isJdk() && type.raw().getPackage() != AmqpType.class.getPackage();
    return worthNaming ? failure.inField(type.toString()) : failure;
  }
}
