package dev.amqpmapper.azure;

import static java.util.Objects.requireNonNull;

import com.azure.core.util.serializer.ObjectSerializer;
import com.azure.core.util.serializer.TypeReference;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.Mapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.messaging.MessageMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * Azure's {@link ObjectSerializer} for AMQP, which makes an object one encoded value. {@code
 * azure-core} must be on the class path or module path. It is immutable and thread-safe.
 *
 * <pre>{@code
 * ObjectSerializer serializer = AmqpObjectSerializer.create(mapper);
 * BinaryData data = BinaryData.fromObject(order, serializer);
 * Order back = data.toObject(Order.class, serializer);
 * }</pre>
 *
 * <p>These are the bytes that the adapters put in a data body for an object, but a serializer
 * cannot set the message's content type, which is {@link MessageMapper#CONTENT_TYPE}. Failures are
 * those of {@link Mapper}. A stream must hold exactly one value, and is left open. AMQP's null
 * reads as null, or as an empty {@code Mono}.
 */
public final class AmqpObjectSerializer implements ObjectSerializer {
  private final AmqpMapper mapper;

  private AmqpObjectSerializer(AmqpMapper mapper) {
    this.mapper = requireNonNull(mapper, "mapper");
  }

  /** Returns a serializer that maps with this mapper. */
  public static AmqpObjectSerializer create(AmqpMapper mapper) {
    return new AmqpObjectSerializer(mapper);
  }

  @Override
  public byte[] serializeToBytes(@Nullable Object value) {
    return mapper.write(value);
  }

  @Override
  public void serialize(OutputStream stream, @Nullable Object value) {
    mapper.write(value, stream);
  }

  @Override
  public Mono<Void> serializeAsync(OutputStream stream, @Nullable Object value) {
    return Mono.fromRunnable(() -> serialize(stream, value));
  }

  @Override
  @SuppressWarnings("unchecked") // The reference's Java type is T.
  public <T> @Nullable T deserializeFromBytes(byte @Nullable [] data, TypeReference<T> type) {
    // The interface takes null for no bytes.
    return (T) mapper.read(data == null ? new byte[0] : data, TypeRef.of(type.getJavaType()));
  }

  @Override
  public <T> @Nullable T deserialize(InputStream stream, TypeReference<T> type) {
    // One byte past the limit is enough for the mapper to refuse a stream that never ends.
    int most = (int) Math.min(mapper.limits().maxSize() + 1L, Integer.MAX_VALUE);
    try {
      return deserializeFromBytes(stream.readNBytes(most), type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public <T> Mono<T> deserializeAsync(InputStream stream, TypeReference<T> type) {
    return Mono.fromCallable(() -> deserialize(stream, type));
  }
}
