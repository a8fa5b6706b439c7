package dev.amqpmapper.msgpack;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.impl.binding.Binder;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.ContainerRules;
import dev.amqpmapper.impl.binding.ObjectCodecs;
import dev.amqpmapper.impl.binding.Request;
import dev.amqpmapper.impl.binding.TaggedCodec;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.value.AmqpType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How collections, maps and classes become arrays and maps.
 *
 * @param format the options
 * @param objectEncoding the layout of every class, or null to follow its annotation
 * @param extensions the decoders of the registered extension types
 */
record MessagePackContainers(
    MessagePackFormat format,
    AmqpComposite.@Nullable Encoding objectEncoding,
    Map<Integer, Function<byte[], ?>> extensions)
    implements ContainerRules<MessagePackWriter, MessagePackReader> {

  @Override
  public Codec<MessagePackWriter, MessagePackReader> sequence(
      Binder<MessagePackWriter, MessagePackReader> binder, Request request) {
    JavaType type = request.type();
    return binder.sequence(
        type, new ArrayFrame(type.is(Set.class)), binder.bind(request.with(type.element())));
  }

  @Override
  public Codec<MessagePackWriter, MessagePackReader> map(
      Binder<MessagePackWriter, MessagePackReader> binder, Request request) {
    JavaType type = request.type();
    var keys = binder.bind(Request.of(type.key()));
    var frame = new MapFrame(binder.keysStayDistinct(type.key(), keys), false);
    return binder.map(type, frame, keys, binder.bind(request.with(type.value())));
  }

  @Override
  public Codec<MessagePackWriter, MessagePackReader> object(
      Binder<MessagePackWriter, MessagePackReader> binder, ClassModel model) {
    AmqpComposite composite =
        binder.settings().annotations().of(model.type().raw(), AmqpComposite.class);
    AmqpComposite.Encoding declared =
        composite == null ? AmqpComposite.Encoding.MAP : composite.encoding();
    return Objects.requireNonNullElse(objectEncoding, declared) == AmqpComposite.Encoding.LIST
        ? ObjectCodecs.byPosition(binder, model, new ArrayFrame(false), new FieldKeys(format))
        : byName(binder, model);
  }

  @Override
  public @Nullable Codec<MessagePackWriter, MessagePackReader> plainObject(
      Binder<MessagePackWriter, MessagePackReader> binder, ClassModel model) {
    return model.unknownFields() == null ? byName(binder, model) : null;
  }

  private Codec<MessagePackWriter, MessagePackReader> byName(
      Binder<MessagePackWriter, MessagePackReader> binder, ClassModel model) {
    var frame = new MapFrame(model.unknownFields() == null, format.sortKeys());
    return ObjectCodecs.byName(binder, model, frame, new FieldKeys(format));
  }

  @Override
  public boolean isAt(MessagePackReader in, AmqpType type) {
    return switch (in.peek()) {
      case MAP -> type == AmqpType.MAP;
      case EXTENSION -> type == AmqpType.TIMESTAMP;
      case INTEGER -> {
        Runnable rewind = in.bookmark();
        boolean negative = in.readBigInteger().signum() < 0;
        rewind.run();
        yield type.isInteger() && negative != (type == AmqpType.ULONG);
      }
      default -> false;
    };
  }

  @Override
  public Codec<MessagePackWriter, MessagePackReader> subtypes(
      Binder<MessagePackWriter, MessagePackReader> binder, Request request, List<JavaType> types) {
    return new TaggedCodec<>(binder, request.type(), new MapFrame(true, true)).bind(binder, types);
  }

  @Override
  public Codec<MessagePackWriter, MessagePackReader> any(
      Binder<MessagePackWriter, MessagePackReader> binder) {
    return Codec.of(
        MessagePackScalars.OPEN, binder.bindings()::write, in -> ValueReader.read(in, extensions));
  }
}
