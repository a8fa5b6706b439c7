package dev.amqpmapper.impl.binding;

import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Makes the codec of a record or class in each of the layouts that a format can choose. */
public final class ObjectCodecs {
  private ObjectCodecs() {}

  /** Returns the codec of a class whose fields go by position. */
  public static <W, R> Codec<W, R> byPosition(
      Binder<W, R> binder, ClassModel model, Frame<W, R> frame, PlainValues<W, R> extras) {
    checkUnknownFields(model, List.class);
    List<Codec<W, R>> codecs = new ArrayList<>();
    for (Property property : model.properties()) {
      codecs.add(binder.bind(property));
    }
    return new ObjectCodec<>(
        binder, model, frame, ByPosition.bind(binder, model, frame, codecs, extras), false);
  }

  /** Returns the codec of a class whose frame holds just its fields, which are bound already. */
  public static <W, R> Codec<W, R> fixed(
      Binder<W, R> binder, ClassModel model, Frame<W, R> frame, List<Codec<W, R>> codecs) {
    return new ObjectCodec<>(
        binder, model, frame, ByPosition.bind(binder, model, frame, codecs, null), false);
  }

  /** Returns the codec of a class whose fields go by name. */
  public static <W, R> Codec<W, R> byName(
      Binder<W, R> binder, ClassModel model, Frame<W, R> frame, Keys<W, R> keys) {
    checkUnknownFields(model, Map.class);
    return new ObjectCodec<>(binder, model, frame, new ByName<>(binder, model, frame, keys), false);
  }

  /** Returns the codec of a restricted type with one field, given the codec of that field. */
  public static <W, R> Codec<W, R> wrapper(
      Binder<W, R> binder, ClassModel model, Frame<W, R> frame, Codec<W, R> content) {
    requireContent(model.type(), content);
    boolean nullable = !(frame instanceof Frame.Bare);
    Slot<W, R> slot = Slots.positional(binder, model.restrictedField(), content, 0, nullable);
    return new ObjectCodec<>(
        binder,
        model,
        frame,
        new ByPosition<>(binder.wire(), model, frame, List.of(slot), null, false),
        true);
  }

  /** Wrappers that only hold each other would be read for ever without reaching a value. */
  private static void requireContent(JavaType type, Codec<?, ?> content) {
    Codec<?, ?> inner = content.usual();
    while (inner instanceof ObjectCodec<?, ?> object && object.isWrapper()) {
      inner = object.slots().get(0).codec().usual();
    }
    if (inner instanceof Resolution.Pending<?, ?> pending && pending.type().equals(type)) {
      throw ClassModel.restrictionOfItself(type.raw());
    }
  }

  /** Refuses a field that keeps unknown fields unless it is the container that the layout needs. */
  private static void checkUnknownFields(ClassModel model, Class<?> container) {
    Property unknown = model.unknownFields();
    if (unknown == null) {
      return;
    }
    JavaType wanted = JavaType.of(container);
    boolean byPosition = container == List.class;
    if (!unknown.type().isSameInJava(wanted)) {
      throw unknown.mistake(
          unknown.type() + " cannot keep the unknown fields of a " + (byPosition ? "list" : "map"),
          "Make it a " + wanted);
    } else if (byPosition && model.hasGaps()) {
      throw unknown.mistake(
          "it cannot keep what stands in the gaps between the indexes",
          "Declare a field of type Object for each gap");
    }
  }
}
