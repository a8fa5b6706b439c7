package dev.amqpmapper.msgpack;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.impl.generation.Codec;
import dev.amqpmapper.impl.generation.Container;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.rules.Binder;
import dev.amqpmapper.impl.rules.ContainerRules;
import dev.amqpmapper.impl.rules.Mapping;
import dev.amqpmapper.impl.rules.Subtyping;
import dev.amqpmapper.impl.rules.TaggedCodec;
import dev.amqpmapper.impl.rules.UnknownFields;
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
record Structures(
    MessagePackFormat format,
    AmqpComposite.@Nullable Encoding objectEncoding,
    Map<Integer, Function<byte[], ?>> extensions)
    implements ContainerRules<MessagePackWriter, MessagePackReader> {
  @Override
  public String name() {
    return "MessagePack";
  }

  @Override
  public boolean hasNull() {
    return true;
  }

  @Override
  public Mapping<MessagePackWriter, MessagePackReader> sequence(
      Binder<MessagePackWriter, MessagePackReader> binder,
      JavaType type,
      Mapping<MessagePackWriter, MessagePackReader> element) {
    return mapping(
        binder.loops().sequence(type, new ArrayFrame(type.is(Set.class)), element.codec()));
  }

  @Override
  public Mapping<MessagePackWriter, MessagePackReader> map(
      Binder<MessagePackWriter, MessagePackReader> binder,
      JavaType type,
      Mapping<MessagePackWriter, MessagePackReader> key,
      Mapping<MessagePackWriter, MessagePackReader> value) {
    return mapping(
        binder
            .loops()
            .map(
                type,
                new MapFrame(binder.keysStayDistinct(type.key())),
                key.codec(),
                value.codec()));
  }

  @Override
  public Mapping<MessagePackWriter, MessagePackReader> object(
      Binder<MessagePackWriter, MessagePackReader> binder, ClassModel model) {
    AmqpComposite composite = model.type().raw().getAnnotation(AmqpComposite.class);
    AmqpComposite.Encoding declared =
        composite == null ? AmqpComposite.Encoding.MAP : composite.encoding();
    boolean array =
        Objects.requireNonNullElse(objectEncoding, declared) == AmqpComposite.Encoding.LIST;
    UnknownFields.check(model, array);
    return mapping(
        array ? ArrayLayout.codec(binder, model) : MapLayout.codec(binder, model, format));
  }

  @Override
  public Mapping<MessagePackWriter, MessagePackReader> alternatives(
      Binder<MessagePackWriter, MessagePackReader> binder,
      Subtyping<MessagePackWriter, MessagePackReader> subtypes) {
    return mapping(
        new TaggedCodec<>(
            subtypes,
            format,
            new MapFrame(true),
            Codec.of(MessagePackWriter::writeString, MessagePackReader::readString)));
  }

  @Override
  public Mapping<MessagePackWriter, MessagePackReader> any(
      Binder<MessagePackWriter, MessagePackReader> binder) {
    return Mapping.of(Scalars.ANY, binder.byRuntimeClass(), in -> ValueReader.read(in, extensions));
  }

  private static Mapping<MessagePackWriter, MessagePackReader> mapping(
      Codec<MessagePackWriter, MessagePackReader> codec) {
    return new Mapping<>(codec, Scalars.ANY);
  }

  private record ArrayFrame(boolean isSet)
      implements Container<MessagePackWriter, MessagePackReader> {
    @Override
    public void beginWrite(MessagePackWriter out, int size) {
      out.beginArray(size);
    }

    @Override
    public void endWrite(MessagePackWriter out) {
      if (isSet) {
        out.endSet();
      } else {
        out.endArray();
      }
    }

    @Override
    public int beginRead(MessagePackReader in) {
      return in.beginArray();
    }

    @Override
    public void endRead(MessagePackReader in) {
      in.endArray();
    }
  }

  private record MapFrame(boolean distinctKeys)
      implements Container<MessagePackWriter, MessagePackReader> {
    @Override
    public void beginWrite(MessagePackWriter out, int size) {
      out.beginMap(size);
    }

    @Override
    public void endWrite(MessagePackWriter out) {
      if (distinctKeys) {
        out.endMapOfDistinctKeys();
      } else {
        out.endMap();
      }
    }

    @Override
    public int beginRead(MessagePackReader in) {
      return in.beginMap();
    }

    @Override
    public void endRead(MessagePackReader in) {
      in.endMap();
    }
  }
}
