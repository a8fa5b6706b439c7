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
    AmqpComposite composite = model.type().raw().getAnnotation(AmqpComposite.class);
    AmqpComposite.Encoding declared =
        composite == null ? AmqpComposite.Encoding.MAP : composite.encoding();
    var keys = new FieldKeys(format);
    if (Objects.requireNonNullElse(objectEncoding, declared) == AmqpComposite.Encoding.LIST) {
      return ObjectCodecs.byPosition(binder, model, new ArrayFrame(false), keys);
    }
    return ObjectCodecs.byName(
        binder, model, new MapFrame(model.unknownFields() == null, format.sortKeys()), keys);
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
        MessagePackScalars.ANY, binder.bindings()::write, in -> ValueReader.read(in, extensions));
  }
}
