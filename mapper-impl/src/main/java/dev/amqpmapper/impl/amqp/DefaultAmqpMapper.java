package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.AmqpCodec;
import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.TypeRef;
import dev.amqpmapper.impl.generation.AbstractMapper;
import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.CodecCache;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Subtypes;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The mapper: the shared entry points over AMQP's bindings. */
final class DefaultAmqpMapper extends AbstractMapper<AmqpWriter, AmqpReader> implements AmqpMapper {
  private final Settings settings;
  private final AmqpFormat format;
  private final UntypedCodec untyped;
  private final CodecCache<Request, Binding> bindings;

  DefaultAmqpMapper(Settings settings) {
    this(settings, new AmqpFormat(settings.limits(), settings.strict()));
  }

  private DefaultAmqpMapper(Settings settings, AmqpFormat format) {
    super(format, settings.limits());
    this.settings = settings;
    this.format = format;
    this.untyped = new UntypedCodec(this, !settings.mayClaimPlainValues());
    this.bindings =
        new CodecCache<>(
            (request, resolution) ->
                new Binder(settings, format, untyped, resolution).create(request),
            Binding::forwardingTo);
    untyped.register(settings, type -> bindings.get(Request.of(type).exactly()));
  }

  Binding bind(Request request) {
    return bindings.get(request);
  }

  @Override
  protected Codec<AmqpWriter, AmqpReader> codecOfDeclared(JavaType type) {
    return bindings.get(Request.of(type)).codec();
  }

  @Override
  protected Codec<AmqpWriter, AmqpReader> codecOfExact(JavaType type) {
    return bindings.get(Request.of(type).exactly()).codec();
  }

  @Override
  protected Class<?> mappedClassOf(Class<?> runtimeClass) {
    if (untyped.writesDirectly(runtimeClass)) {
      return Object.class;
    }
    return Subtypes.mappedClassOf(runtimeClass, settings.codecClasses());
  }

  @Override
  public <T> AmqpCodec<@Nullable T> codec(Class<T> type) {
    return CustomCodecs.exposed(root(type));
  }

  @Override
  public <T> AmqpCodec<@Nullable T> codec(TypeRef<T> type) {
    return CustomCodecs.exposed(root(type.type()));
  }

  @Override
  public AmqpReader newReader(byte[] bytes, int offset, int length) {
    return format.newReader(bytes, offset, length);
  }

  @Override
  public AmqpReader newReader(InputStream in) {
    return format.newReader(in);
  }

  @Override
  public AmqpWriter newWriter() {
    return format.newWriter();
  }
}
