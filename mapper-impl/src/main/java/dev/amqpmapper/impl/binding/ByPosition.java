package dev.amqpmapper.impl.binding;

import static java.util.Objects.requireNonNull;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.internal.collect.FrozenList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fields by position. There may be fewer on the wire than the class has, or more.
 *
 * @param wire the format
 * @param model the class
 * @param frame what is around the fields
 * @param slots the fields
 * @param extras deals with positions that have no field; null where the wire can have none
 * @param refusesUnknown whether a value after the last field is an error
 */
record ByPosition<W, R>(
    Wire<W, R> wire,
    ClassModel model,
    Frame<W, R> frame,
    List<Slot<W, R>> slots,
    @Nullable PlainValues<W, R> extras,
    boolean refusesUnknown)
    implements Layout<W, R> {

  static <W, R> Layout<W, R> bind(
      Binder<W, R> binder,
      ClassModel model,
      Frame<W, R> frame,
      List<Codec<W, R>> codecs,
      @Nullable PlainValues<W, R> extras) {
    List<Slot<W, R>> slots = new ArrayList<>();
    int position = 0;
    for (Property property : model.properties()) {
      Codec<W, R> codec = codecs.get(slots.size());
      slots.add(Slots.positional(binder, property, codec, property.position() - position, true));
      position = property.position() + 1;
    }
    return new ByPosition<>(
        binder.wire(),
        model,
        frame,
        List.copyOf(slots),
        extras,
        binder.settings().failOnUnknownFields());
  }

  @Override
  public int size() {
    int size = 0;
    for (Slot<W, R> slot : slots) {
      size += slot.gap() + 1;
    }
    return size;
  }

  @Override
  public void writeUnknown(W out, Object unknown) {
    for (Object value : (List<?>) unknown) {
      requireNonNull(extras).writeValue(out, value);
    }
  }

  /** A class that holds itself comes here at each level, so the rest is done in other frames. */
  @Override
  public void readRest(R in, @Nullable Object[] values, int done, long others, int size) {
    for (int i = done; i < slots.size(); i++) {
      Slot<W, R> slot = slots.get(i);
      long offset = wire.offset(in);
      try {
        values[i] =
            reach(in, slot, size)
                ? slot.valueOf(
                    wire.skipNull(in, slot.codec()) ? null : slot.codec().read(in), offset)
                : slot.absent(offset);
      } catch (RuntimeException e) {
        throw slot.readFailed(e, offset);
      }
    }
    readExtras(in, values, size);
  }

  /** Goes on to a field, and returns whether the frame has it. */
  private boolean reach(R in, Slot<W, R> slot, int size) {
    int position = slot.property().position();
    skip(in, position - slot.gap(), position, size);
    return frame.hasNext(in, position, size);
  }

  private void readExtras(R in, @Nullable Object[] values, int size) {
    int from = slots.isEmpty() ? 0 : slots.get(slots.size() - 1).property().position() + 1;
    if (model.unknownFields() == null && refusesUnknown) {
      requireNulls(in, from, size);
    } else if (model.unknownFields() == null) {
      skip(in, from, size, size);
    } else {
      values[slots.size()] = readUnknown(in, from, size);
    }
  }

  /** Passes over the values from one position up to another. */
  private void skip(R in, int from, int to, int size) {
    for (int position = from; position < to && frame.hasNext(in, position, size); position++) {
      requireNonNull(extras).skipValue(in);
    }
  }

  private void requireNulls(R in, int from, int size) {
    for (int position = from; frame.hasNext(in, position, size); position++) {
      long offset = wire.offset(in);
      if (!wire.skipNull(in)) {
        throw new DecodeException(
            "Unknown field at index "
                + position
                + "; the class has "
                + from
                + (from == 1 ? " field" : " fields"),
            offset);
      }
    }
  }

  private Object readUnknown(R in, int from, int size) {
    var unknown = new FrozenList.Builder(Math.max(0, size - from));
    for (int position = from; frame.hasNext(in, position, size); position++) {
      unknown.add(requireNonNull(extras).readValue(in));
    }
    return unknown.build();
  }
}
