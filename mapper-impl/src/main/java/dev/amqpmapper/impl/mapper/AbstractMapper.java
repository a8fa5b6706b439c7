package dev.amqpmapper.impl.mapper;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.Mapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.impl.binding.Bindings;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.ContainerRules;
import dev.amqpmapper.impl.binding.ScalarRules;
import dev.amqpmapper.impl.binding.Settings;
import dev.amqpmapper.impl.binding.Shortcut;
import dev.amqpmapper.impl.binding.TypeTable;
import dev.amqpmapper.impl.generation.DirectFormat;
import dev.amqpmapper.impl.generation.Generator;
import dev.amqpmapper.impl.generation.Unrolled;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.internal.bytes.WriterPool;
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
  protected final Bindings<W, R> bindings;
  private final Format<W, R> format;
  private final @Nullable Generator<W, R> generator;
  private final WriterPool<W> writers;
  private final TypeTable<Root<W, R>> byDeclaredType = new TypeTable<>();
  private final TypeTable<Root<W, R>> byRuntimeClass = new TypeTable<>();

  /**
   * Creates a mapper; {@code direct} is null for a format whose bytes only its writer and reader
   * touch.
   */
  protected AbstractMapper(
      Settings<W, R> settings,
      Format<W, R> format,
      ScalarRules<W, R> scalars,
      ContainerRules<W, R> containers,
      @Nullable DirectFormat<W, R> direct) {
    this.format = format;
    this.generator = direct != null && settings.generatedCode() ? new Generator<>(direct) : null;
    Shortcut.Factory<W, R> shortcuts =
        generator == null && settings.generatedCode() ? Unrolled::new : generator;
    this.bindings = new Bindings<>(settings, format, scalars, containers, shortcuts);
    this.writers = new WriterPool<>(format::newWriter);
  }

  /** Returns the codec for a whole value of a declared type. */
  protected Codec<W, R> codecOfDeclared(JavaType type) {
    return bindings.declared(type);
  }

  /**
   * Returns the codec for a whole value of which only the class is known. Where a class with
   * subtypes is marked on the wire, what is written by its class must read as that class.
   */
  protected Codec<W, R> codecOfObject(JavaType type) {
    return codecOfDeclared(type);
  }

  @Override
  public final Limits limits() {
    return format.limits();
  }

  protected final Root<W, R> root(Type type) {
    Root<W, R> root = byDeclaredType.get(type);
    return root != null ? root : resolveDeclaredType(type);
  }

  private Root<W, R> resolveDeclaredType(Type type) {
    JavaType resolved = JavaType.of(type);
    var root = new Root<>(resolved, format, codecOfDeclared(resolved), generator);
    byDeclaredType.putIfAbsent(type, root);
    return root;
  }

  private Root<W, R> rootOf(@Nullable Object value) {
    if (value == null) {
      return root(Object.class);
    }
    Root<W, R> root = byRuntimeClass.get(value.getClass());
    return root != null ? root : resolveRuntimeClass(value.getClass());
  }

  private Root<W, R> resolveRuntimeClass(Class<?> runtimeClass) {
    JavaType type = bindings.writtenAs(runtimeClass);
    var root = new Root<>(type, format, codecOfObject(type), generator);
    byRuntimeClass.putIfAbsent(runtimeClass, root);
    return root;
  }

  @Override
  public final byte[] write(@Nullable Object value) {
    return requireNonNull(encode(rootOf(value), value, null));
  }

  @Override
  public final <T> byte[] write(@Nullable T value, TypeRef<T> type) {
    return requireNonNull(encode(root(type.type()), value, null));
  }

  @Override
  public final void write(@Nullable Object value, OutputStream out) {
    encode(rootOf(value), value, requireNonNull(out, "out"));
  }

  @Override
  public final void write(@Nullable Object value, ByteBuffer buffer) {
    encode(rootOf(value), value, requireNonNull(buffer, "buffer"));
  }

  @Override
  public final <T> void write(@Nullable T value, TypeRef<T> type, OutputStream out) {
    encode(root(type.type()), value, requireNonNull(out, "out"));
  }

  @Override
  public final <T> void write(@Nullable T value, TypeRef<T> type, ByteBuffer buffer) {
    encode(root(type.type()), value, requireNonNull(buffer, "buffer"));
  }

  /**
   * Encodes the whole value, and only then gives it to a stream or buffer; with no target, returns
   * it.
   */
  private byte @Nullable [] encode(
      Root<W, R> root, @Nullable Object value, @Nullable Object target) {
    WriterPool.Lease<W> lease = writers.acquire();
    W out = lease.writer;
    try {
      root.write(out, value);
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
      lease.release();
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
    return root(type).read(bytes, offset, length);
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
