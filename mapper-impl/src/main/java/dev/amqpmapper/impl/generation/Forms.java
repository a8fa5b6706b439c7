package dev.amqpmapper.impl.generation;

import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.CollectionCodec;
import dev.amqpmapper.impl.binding.ConvertedCodec;
import dev.amqpmapper.impl.binding.EnumCodec;
import dev.amqpmapper.impl.binding.Frame;
import dev.amqpmapper.impl.binding.FramedCodec;
import dev.amqpmapper.impl.binding.IntegerCodec;
import dev.amqpmapper.impl.binding.MapCodec;
import dev.amqpmapper.impl.binding.ObjectCodec;
import dev.amqpmapper.impl.binding.Place;
import dev.amqpmapper.impl.binding.PrimitiveArrayCodec;
import dev.amqpmapper.impl.binding.ScalarCodec;
import dev.amqpmapper.impl.binding.SubtypeCodec;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Form} of each codec, during one thread's generation of a class and its parts.
 */
final class Forms<W, R> {
  final DirectFormat<W, R> format;
  final Generator<W, R> generator;

  /** The classes that have been started, and the codecs whose forms are being worked out. */
  private final Set<Object> started = Collections.newSetFromMap(new IdentityHashMap<>());

  Forms(Generator<W, R> generator) {
    this.generator = generator;
    this.format = generator.format;
  }

  /** Notes that a class is being generated; returns false if it is already. */
  boolean begin(Direct<W, R> direct) {
    return started.add(direct);
  }

  /** Returns what generates the classes of a codec. */
  Classes classOf(Codec<W, R> codec) {
    Codec<W, R> usual = codec.usual();
    if (usual instanceof ObjectCodec<W, R> object) {
      return ObjectClasses.of(this, object);
    }
    return new FormClasses(
        format.lookup(),
        usual instanceof SubtypeCodec<W, R> subtypes ? SubtypeForm.of(this, subtypes) : of(usual));
  }

  /** Returns the form of a codec, or null if all its values are for the general path. */
  @Nullable Form of(Codec<W, R> codec) {
    Codec<W, R> usual = codec.usual();
    if (usual instanceof ObjectCodec || usual instanceof SubtypeCodec) {
      return new CallForm<>(this, generator.of(usual));
    } else if (!started.add(usual)) {
      return null; // A collection class that holds itself would be emitted in line for ever.
    }
    Form form = inLine(usual);
    started.remove(usual);
    return form;
  }

  private @Nullable Form inLine(Codec<W, R> codec) {
    if (codec instanceof ScalarCodec<W, R> scalar) {
      return scalar(format.nameOf(scalar.type(), false), scalar);
    } else if (codec instanceof IntegerCodec<W, R> integer) {
      return IntegerForm.of(format, integer);
    } else if (codec instanceof ConvertedCodec<W, R> converted) {
      Form carrier = of(converted.carrier());
      return carrier == null ? null : new ConvertedForm(converted, carrier);
    } else if (codec instanceof EnumCodec<W, R> choices) {
      return EnumForm.of(format, choices);
    } else if (codec instanceof FramedCodec<W, R> framed) {
      Form content = of(framed.content());
      DirectFrame frame = frameOf(framed.frame());
      return content == null || frame == null ? null : new FramedForm(frame, content);
    } else if (codec instanceof CollectionCodec<W, R> collection) {
      return CollectionForm.of(this, collection);
    } else if (codec instanceof PrimitiveArrayCodec<W, R> array) {
      return PrimitiveArrayForm.of(this, array);
    } else if (codec instanceof MapCodec<W, R> map) {
      return MapForm.of(this, map);
    }
    String own = format.nameOf(codec);
    return own == null ? null : ScalarForm.of(format, own);
  }

  /** Returns the form of a scalar whose methods have a name, or null if there are none. */
  @Nullable Form scalar(@Nullable String name, Codec<W, R> codec) {
    return name != null && codec instanceof ScalarCodec ? ScalarForm.of(format, name) : null;
  }

  @Nullable DirectFrame frameOf(Frame<W, R> frame) {
    if (frame instanceof Frame.Bare) {
      return new DirectFrame.Bare();
    }
    return frame instanceof DirectFrame direct ? direct : null;
  }

  /** Returns the code for a field or element in a frame, given the form of its value. */
  PlaceCode place(DirectFrame frame, Place<W, R> place, @Nullable Form form) {
    return new PlaceCode(
        frame,
        place,
        form,
        format.nullCode(),
        new HandOver<>(format.bridge(), frame.kind(), place));
  }

  PlaceCode place(DirectFrame frame, Place<W, R> place) {
    return place(frame, place, of(place.codec()));
  }
}
