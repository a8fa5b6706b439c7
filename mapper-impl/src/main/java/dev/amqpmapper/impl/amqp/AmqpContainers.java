package dev.amqpmapper.impl.amqp;

import dev.amqpmapper.annotation.AmqpUsing;
import dev.amqpmapper.error.ModelException;
import dev.amqpmapper.impl.binding.Binder;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.ContainerRules;
import dev.amqpmapper.impl.binding.EnumCodec;
import dev.amqpmapper.impl.binding.Frame;
import dev.amqpmapper.impl.binding.InstanceCodec;
import dev.amqpmapper.impl.binding.ObjectCodecs;
import dev.amqpmapper.impl.binding.Request;
import dev.amqpmapper.impl.binding.Settings;
import dev.amqpmapper.impl.model.Annotations;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.stream.AmqpReader;
import dev.amqpmapper.stream.AmqpWriter;
import dev.amqpmapper.value.AmqpArray;
import dev.amqpmapper.value.AmqpType;
import dev.amqpmapper.value.Decimal;
import dev.amqpmapper.value.Described;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How collections, maps and classes become AMQP's lists, maps, arrays and described values.
 *
 * @param options the mapper's options
 * @param annotations the annotations of classes
 * @param untyped the codec of {@code Object}
 */
record AmqpContainers(Options options, Annotations annotations, UntypedCodec untyped)
    implements ContainerRules<AmqpWriter, AmqpReader> {

  @Override
  public Request relevant(Request request) {
    return request;
  }

  @Override
  public Codec<AmqpWriter, AmqpReader> sequence(
      Binder<AmqpWriter, AmqpReader> binder, Request request) {
    return Sequences.bind(binder, request);
  }

  @Override
  public Codec<AmqpWriter, AmqpReader> map(Binder<AmqpWriter, AmqpReader> binder, Request request) {
    JavaType type = request.type();
    boolean meansItself = request.hint() == AmqpType.MAP && !type.value().is(Map.class);
    var keys = binder.bind(Request.of(type.key()));
    var values = binder.bind((meansItself ? request.as(null) : request).with(type.value()));
    return binder.map(
        type, new MapFrame(null, binder.keysStayDistinct(type.key(), keys)), keys, values);
  }

  @Override
  public Codec<AmqpWriter, AmqpReader> object(
      Binder<AmqpWriter, AmqpReader> binder, ClassModel model) {
    Declaration declaration = declarationOf(model.type());
    Mark mark = declaration.mark();
    var keys = new FieldKeys(mark != null);
    return declaration.isList()
        ? ObjectCodecs.byPosition(
            binder,
            model,
            new ListFrame(mark, !options.trailingNulls() && model.mayDropNulls()),
            keys)
        : ObjectCodecs.byName(
            binder, model, new MapFrame(mark, model.unknownFields() == null), keys);
  }

  @Override
  public @Nullable Codec<AmqpWriter, AmqpReader> plainObject(
      Binder<AmqpWriter, AmqpReader> binder, ClassModel model) {
    return model.unknownFields() != null
        ? null
        : ObjectCodecs.byName(binder, model, new MapFrame(null, true), new FieldKeys(false));
  }

  @Override
  public boolean isAt(AmqpReader in, AmqpType type) {
    return in.peek() == type;
  }

  @Override
  public Codec<AmqpWriter, AmqpReader> field(
      Binder<AmqpWriter, AmqpReader> binder, Property property, Request request) {
    AmqpUsing using = property.annotation(AmqpUsing.class);
    if (property.multiple()) {
      return MultipleCodec.bind(binder, property, request);
    }
    return binder.inField(
        property, () -> using == null ? binder.bind(request) : using(binder, request, using));
  }

  @Override
  public Codec<AmqpWriter, AmqpReader> using(
      Binder<AmqpWriter, AmqpReader> binder, Request request, AmqpUsing using) {
    return CustomCodecs.using(binder, request, using);
  }

  @Override
  public boolean writesNoValuesAsNull() {
    return true;
  }

  @Override
  public Codec<AmqpWriter, AmqpReader> wrapper(
      Binder<AmqpWriter, AmqpReader> binder, ClassModel model, @Nullable AmqpType source) {
    Property property = model.restrictedField();
    if (property.multiple()) {
      throw property.mistake("only a field of a composite can be multiple", "Remove multiple");
    }
    Codec<AmqpWriter, AmqpReader> content = content(binder, property, source);
    binder.whenComplete(
        () -> {
          AmqpType found = Shape.of(content).type();
          if (source != null && found != null && found != source) {
            throw property.mistake(
                "it is written as " + found + ", but the source is " + source,
                "Change the field's type or the source");
          }
        });
    Mark mark = declarationOf(model.type()).mark();
    return ObjectCodecs.wrapper(
        binder,
        model,
        mark == null ? new Frame.Bare<>(content) : new DescribedFrame(mark, content),
        content);
  }

  /** A source that is a container is the form of the field itself, and not of what that holds. */
  private static Codec<AmqpWriter, AmqpReader> content(
      Binder<AmqpWriter, AmqpReader> binder, Property property, @Nullable AmqpType source) {
    if (source != AmqpType.LIST && source != AmqpType.ARRAY) {
      return binder.bind(property, source == AmqpType.MAP ? null : source);
    }
    Request request = Request.of(property);
    return request.type().isSequence() && property.annotation(AmqpUsing.class) == null
        ? binder.inField(property, () -> Sequences.bind(binder, request, source))
        : binder.bind(property);
  }

  @Override
  public Codec<AmqpWriter, AmqpReader> choices(
      Binder<AmqpWriter, AmqpReader> binder,
      Request request,
      EnumCodec<AmqpWriter, AmqpReader> bare) {
    return DescribedFrame.around(declarationOf(request.type()).mark(), bare);
  }

  @Override
  public Codec<AmqpWriter, AmqpReader> subtypes(
      Binder<AmqpWriter, AmqpReader> binder, Request request, List<JavaType> types) {
    var codec = DescribedSubtypes.bind(binder, this, request, types);
    checkHint(binder, request, codec);
    return codec;
  }

  @Override
  public void check(
      Binder<AmqpWriter, AmqpReader> binder, Request request, Codec<AmqpWriter, AmqpReader> codec) {
    if (!declarationOf(request.type()).satisfies(request.requires())) {
      throw new ModelException(
          request.type().toString(),
          "it does not provide " + String.join(" or ", request.requires()),
          "Add that to its provides, or remove requires from the field");
    }
    checkHint(binder, request, codec);
  }

  private static void checkHint(
      Binder<AmqpWriter, AmqpReader> binder, Request request, Codec<AmqpWriter, AmqpReader> codec) {
    if (request.hint() != null) {
      binder.whenComplete(
          () -> {
            if (Shape.of(codec).type() != request.hint()) {
              throw binder.scalars().cannotHold(request.type(), request.hint());
            }
          });
    }
  }

  @Override
  public void checkConstant(Codec<AmqpWriter, AmqpReader> codec, Object value) {
    codec.write(new AmqpWriter(), value);
  }

  @Override
  public Codec<AmqpWriter, AmqpReader> any(Binder<AmqpWriter, AmqpReader> binder) {
    return untyped;
  }

  @Override
  public @Nullable Codec<AmqpWriter, AmqpReader> open(
      Binder<AmqpWriter, AmqpReader> binder, Request request) {
    Class<?> raw = request.type().raw();
    if (request.hint() != null && request.type().isJdk()) {
      throw binder.scalars().cannotHold(request.type(), request.hint());
    } else if (raw == Object.class && !request.requires().isEmpty()) {
      return subtypes(binder, request, binder.settings().registeredTypes());
    } else if (raw == Described.class) {
      return Codec.of(Shape.VARIOUS, untyped::writeDescribed, untyped::readDescribed);
    } else if (raw == AmqpArray.class) {
      var arrays = new InstanceCodec<>(binder.wire(), untyped, raw, null);
      return Codec.of(Shape.of(AmqpType.ARRAY), untyped::writePlain, arrays::read);
    }
    return raw == Decimal.class ? new InstanceCodec<>(binder.wire(), untyped, raw, null) : null;
  }

  @Override
  public JavaType writtenAs(Class<?> runtimeClass, Settings<AmqpWriter, AmqpReader> settings) {
    return untyped.writesDirectly(runtimeClass)
        ? JavaType.OBJECT
        : ContainerRules.super.writtenAs(runtimeClass, settings);
  }

  Declaration declarationOf(JavaType type) {
    return Declaration.of(type.raw(), annotations, options);
  }
}
