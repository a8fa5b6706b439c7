package dev.amqpmapper.amp;

import dev.amqpmapper.impl.binding.Binder;
import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.ContainerRules;
import dev.amqpmapper.impl.binding.Frame;
import dev.amqpmapper.impl.binding.InstanceCodec;
import dev.amqpmapper.impl.binding.ObjectCodecs;
import dev.amqpmapper.impl.binding.Request;
import dev.amqpmapper.impl.binding.TaggedCodec;
import dev.amqpmapper.impl.bytes.NumberText;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.Conversion;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Models;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.value.AmqpType;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How collections, maps and classes become lists and boxes. Whether a list is a {@code ListOf} or
 * an {@code AmpList} follows from what is written into it.
 */
final class AmpContainers implements ContainerRules<AmpWriter, AmpReader> {
  static final String LIST = "list";
  static final String BOX = "box";

  /** The shape of what a user's codec writes, or of {@code Object}: the writer judges it. */
  static final String CUSTOM = "custom";

  @Override
  public Codec<AmpWriter, AmpReader> sequence(
      Binder<AmpWriter, AmpReader> binder, Request request) {
    JavaType type = request.type();
    return binder.sequence(type, new Nest(false), binder.bind(request.with(type.element())));
  }

  @Override
  public Codec<AmpWriter, AmpReader> map(Binder<AmpWriter, AmpReader> binder, Request request) {
    JavaType type = request.type();
    var keys = binder.bind(Request.of(type.key()));
    var values = binder.bind(request.with(type.value()));
    if (!keys.shape().equals(AmpScalars.VALUE) && !keys.shape().equals(CUSTOM)) {
      throw binder.cannotCarry(type, type.key() + " as a key", "Use a list of records");
    }
    return binder.map(type, new Nest(true), keys, values);
  }

  @Override
  public Codec<AmpWriter, AmpReader> object(Binder<AmpWriter, AmpReader> binder, ClassModel model) {
    return ObjectCodecs.byName(binder, model, new Nest(true), new BoxKeys(binder.bindings()));
  }

  @Override
  public Codec<AmpWriter, AmpReader> subtypes(
      Binder<AmpWriter, AmpReader> binder, Request request, List<JavaType> types) {
    return new TaggedCodec<>(binder, request.type(), new Nest(true)).bind(binder, types);
  }

  /** All is text, in which only an integer shows what it is. */
  @Override
  public boolean isAt(AmpReader in, AmqpType type) {
    if (!type.isInteger()) {
      return false;
    }
    Runnable rewind = in.bookmark();
    String text = new String(in.readBinary(), StandardCharsets.ISO_8859_1);
    rewind.run();
    return text.matches(type == AmqpType.ULONG ? "\\d+" : "-\\d+");
  }

  @Override
  public Codec<AmpWriter, AmpReader> any(Binder<AmpWriter, AmpReader> binder) {
    return Codec.of(CUSTOM, binder.bindings()::write, AmpReader::readUntyped);
  }

  /** Every value is text, so a declared number or text is all the type that a reader needs. */
  @Override
  public @Nullable Codec<AmpWriter, AmpReader> open(
      Binder<AmpWriter, AmpReader> binder, Request request) {
    Class<?> raw = request.type().raw();
    NumberText numbers = binder.settings().numbers();
    if (raw == Number.class) {
      return Codec.of(
          AmpScalars.VALUE, binder.bindings()::write, in -> AmpScalars.readNumber(in, numbers));
    }
    return raw == CharSequence.class
        ? Codec.of(AmpScalars.VALUE, binder.bindings()::write, AmpReader::readString)
        : null;
  }

  /** A field of {@code Object} would be written as one thing and come back as bytes. */
  @Override
  public Codec<AmpWriter, AmpReader> field(
      Binder<AmpWriter, AmpReader> binder, Property property, Request request) {
    Codec<AmpWriter, AmpReader> codec = ContainerRules.super.field(binder, property, request);
    JavaType untyped = untypedIn(binder, request.type(), new HashSet<>());
    if (untyped != null) {
      throw binder.cannotCarry(
          property,
          untyped.raw().getSimpleName() + ", having no types on the wire",
          "Declare its type, or use Binary");
    }
    return codec;
  }

  /** Returns {@code Object} or its like if a type is that, or a container of it with no codec. */
  private static @Nullable JavaType untypedIn(
      Binder<AmpWriter, AmpReader> binder, JavaType type, Set<JavaType> seen) {
    if (type.raw() == Object.class
        || (InstanceCodec.isOpen(type.raw())
            && binder.bind(Request.of(type)) instanceof InstanceCodec)) {
      return type;
    }
    for (JavaType content :
        seen.add(type) ? contentsOf(binder.settings().models(), type) : List.<JavaType>of()) {
      boolean custom = binder.bind(Request.of(type)).shape().equals(CUSTOM);
      JavaType untyped = custom ? null : untypedIn(binder, content, seen);
      if (untyped != null) {
        return untyped;
      }
    }
    return null;
  }

  private static List<JavaType> contentsOf(Models models, JavaType type) {
    Conversion conversion = models.conversionOf(type);
    if (conversion != null) {
      return List.of(conversion.carrier());
    } else if (models.annotations().declares(type.raw())) {
      return List.of(); // It goes by its fields, whatever it implements.
    } else if (type.isSequence()) {
      return List.of(type.element());
    }
    return type.is(Map.class) ? List.of(type.key(), type.value()) : List.of();
  }

  /** A box or a list. */
  private record Nest(boolean isBox) implements Frame<AmpWriter, AmpReader> {
    @Override
    public Object shape() {
      return isBox ? BOX : LIST;
    }

    @Override
    public void beginWrite(AmpWriter out, int size) {
      out.enter(isBox);
    }

    @Override
    public void endWrite(AmpWriter out) {
      out.leave(isBox);
    }

    @Override
    public int beginRead(AmpReader in) {
      in.enter(isBox);
      return 0;
    }

    @Override
    public boolean hasNext(AmpReader in, int index, int size) {
      return in.hasNext();
    }

    @Override
    public void endRead(AmpReader in) {
      in.leave(isBox);
    }
  }
}
