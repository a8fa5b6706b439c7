package dev.amqpmapper.impl.generation;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.Mapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.stream.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The entry points of a mapper, for any format: arrays, buffers, streams and sequences of values.
 */
public abstract class AbstractMapper<W, R> implements Mapper {
  private final Format<W, R> format;
  private final Limits limits;
  private final WriterPool<W> writers;
  private final TypeTable<Entrance<W, R>> byDeclaredType = new TypeTable<>();
  private final TypeTable<Entrance<W, R>> byRuntimeClass = new TypeTable<>();

  protected AbstractMapper(Format<W, R> format, Limits limits) {
    this.limits = limits;
    this.format = format;
    this.writers = new WriterPool<>(format::newWriter);
  }

  /**
   * Returns the codec for values that are declared to have a type, whichever subtypes they have.
   */
  protected abstract Codec<W, R> codecOfDeclared(JavaType type);

  /** Returns the codec for objects of just this class, which {@link #mappedClassOf} chose. */
  protected abstract Codec<W, R> codecOfExact(JavaType type);

  /** Returns the class by which to write an object whose declared type says nothing. */
  protected abstract Class<?> mappedClassOf(Class<?> runtimeClass);

  @Override
  public final Limits limits() {
    return limits;
  }

  /** Returns the codec for a declared type. */
  public final Root<W, R> root(Type type) {
    return entrance(type).root;
  }

  private Entrance<W, R> entrance(Type type) {
    Entrance<W, R> entrance = byDeclaredType.get(type);
    return entrance != null ? entrance : resolveDeclaredType(type);
  }

  private Entrance<W, R> resolveDeclaredType(Type type) {
    JavaType resolved = JavaType.of(type);
    var entrance = new Entrance<>(format, new Root<>(resolved, format, codecOfDeclared(resolved)));
    byDeclaredType.putIfAbsent(type, entrance);
    return entrance;
  }

  /** Returns the codec for an object whose declared type says nothing. */
  public final Root<W, R> rootOf(@Nullable Object value) {
    return entranceOf(value).root;
  }

  private Entrance<W, R> entranceOf(@Nullable Object value) {
    if (value == null) {
      return entrance(Object.class);
    }
    Entrance<W, R> entrance = byRuntimeClass.get(value.getClass());
    return entrance != null ? entrance : resolveRuntimeClass(value.getClass());
  }

  private Entrance<W, R> resolveRuntimeClass(Class<?> runtimeClass) {
    if (runtimeClass == Object.class) {
      throw new EncodeException("A plain Object has nothing to write");
    }
    JavaType type = JavaType.of(mappedClassOf(runtimeClass));
    var entrance = new Entrance<>(format, new Root<>(type, format, codecOfExact(type)));
    byRuntimeClass.putIfAbsent(runtimeClass, entrance);
    return entrance;
  }

  @Override
  public final byte[] write(@Nullable Object value) {
    return requireNonNull(encode(entranceOf(value), value, null));
  }

  @Override
  public final <T> byte[] write(@Nullable T value, TypeRef<T> type) {
    return requireNonNull(encode(entrance(type.type()), value, null));
  }

  @Override
  public final void write(@Nullable Object value, OutputStream out) {
    encode(entranceOf(value), value, requireNonNull(out, "out"));
  }

  @Override
  public final void write(@Nullable Object value, ByteBuffer buffer) {
    encode(entranceOf(value), value, requireNonNull(buffer, "buffer"));
  }

  @Override
  public final <T> void write(@Nullable T value, TypeRef<T> type, OutputStream out) {
    encode(entrance(type.type()), value, requireNonNull(out, "out"));
  }

  @Override
  public final <T> void write(@Nullable T value, TypeRef<T> type, ByteBuffer buffer) {
    encode(entrance(type.type()), value, requireNonNull(buffer, "buffer"));
  }

  /**
   * Encodes the whole value, and only then gives it to a stream or buffer; with no target, returns
   * it.
   */
  private byte @Nullable [] encode(
      Entrance<W, R> entrance, @Nullable Object value, @Nullable Object target) {
    int place = writers.acquire();
    W out = writers.writerAt(place);
    try {
      entrance.write(out, value);
      if (target == null) {
        return format.toByteArray(out);
      }
      if (target instanceof ByteBuffer buffer) {
        format.writeTo(out, buffer);
      } else {
        format.writeTo(out, (OutputStream) target);
      }
      return null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      format.reset(out);
      writers.release(place);
    }
  }

  @Override
  public final <T> @Nullable T read(byte[] bytes, Class<T> type) {
    return cast(readWhole(bytes, 0, bytes.length, type));
  }

  @Override
  public final <T> @Nullable T read(byte[] bytes, TypeRef<T> type) {
    return cast(readWhole(bytes, 0, bytes.length, type.type()));
  }

  @Override
  public final <T> @Nullable T read(byte[] bytes, int offset, int length, Class<T> type) {
    return cast(readWhole(bytes, offset, length, type));
  }

  @Override
  public final <T> @Nullable T read(byte[] bytes, int offset, int length, TypeRef<T> type) {
    return cast(readWhole(bytes, offset, length, type.type()));
  }

  @Override
  public final <T> @Nullable T read(ByteBuffer buffer, Class<T> type) {
    return cast(readWhole(buffer, type));
  }

  @Override
  public final <T> @Nullable T read(ByteBuffer buffer, TypeRef<T> type) {
    return cast(readWhole(buffer, type.type()));
  }

  @Override
  public final <T> @Nullable T read(InputStream in, Class<T> type) {
    return cast(root(type).read(format.newReader(in)));
  }

  @Override
  public final <T> @Nullable T read(InputStream in, TypeRef<T> type) {
    return cast(root(type.type()).read(format.newReader(in)));
  }

  @Override
  public final <T> Stream<T> readAll(byte[] bytes, Class<T> type) {
    return sequence(format.newReader(bytes, 0, bytes.length), type);
  }

  @Override
  public final <T> Stream<T> readAll(byte[] bytes, TypeRef<T> type) {
    return sequence(format.newReader(bytes, 0, bytes.length), type.type());
  }

  @Override
  public final <T> Stream<T> readAll(InputStream in, Class<T> type) {
    return sequence(format.newReader(in), type);
  }

  @Override
  public final <T> Stream<T> readAll(InputStream in, TypeRef<T> type) {
    return sequence(format.newReader(in), type.type());
  }

  private @Nullable Object readWhole(byte[] bytes, int offset, int length, Type type) {
    return entrance(type).read(bytes, offset, length);
  }

  private @Nullable Object readWhole(ByteBuffer buffer, Type type) {
    int length = buffer.remaining();
    Object value;
    if (buffer.hasArray()) {
      value = readWhole(buffer.array(), buffer.arrayOffset() + buffer.position(), length, type);
    } else {
      byte[] copy = new byte[length];
      buffer.get(buffer.position(), copy);
      value = readWhole(copy, 0, length, type);
    }
    buffer.position(buffer.limit());
    return value;
  }

  private <T> Stream<T> sequence(R in, Type type) {
    Root<W, R> root = root(type);
    var values =
        new Spliterators.AbstractSpliterator<T>(Long.MAX_VALUE, Spliterator.ORDERED) {
          private boolean failed;

          @Override
          public boolean tryAdvance(Consumer<? super T> action) {
            if (failed) {
              throw new IllegalStateException("The sequence cannot go on after an error");
            }
            if (!format.hasNext(in)) {
              return false;
            }
            failed = true;
            T value = cast(root.read(in));
            failed = false;
            action.accept(value);
            return true;
          }
        };
    return StreamSupport.stream(values, false);
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T> @Nullable T cast(@Nullable Object value) {
    return (T) value;
  }
}
