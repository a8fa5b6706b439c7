package dev.amqpmapper.impl.binding;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.error.EncodeException;
import dev.amqpmapper.error.MapperException;
import dev.amqpmapper.impl.model.Assembler;
import dev.amqpmapper.impl.model.ClassModel;
import dev.amqpmapper.impl.model.JavaType;
import dev.amqpmapper.impl.model.Property;
import dev.amqpmapper.impl.model.Proxies;
import dev.amqpmapper.impl.model.Unkept;
import dev.amqpmapper.internal.collect.FrozenList;
import dev.amqpmapper.internal.text.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The codec of a record or class: the one loop over fields, for all formats. Its public methods are
 * also the steps that generated code leaves to it.
 */
public final class ObjectCodec<W, R> implements Codec<W, R> {
  private final ClassModel model;
  private final Wire<W, R> wire;
  private final Frame<W, R> frame;
  private final Layout<W, R> layout;
  private final List<Slot<W, R>> slots;
  private final int size;
  private final boolean isWrapper;
  private final @Nullable Shortcut<W, R> shortcut;
  private final Set<Class<?>> harmlessSubclasses = ConcurrentHashMap.newKeySet();

  /** Made at first use, since generated code seldom needs it. Threads may race to do so. */
  private @Nullable Members members;

  private @Nullable Assembler assembler;

  ObjectCodec(
      Binder<W, R> binder,
      ClassModel model,
      Frame<W, R> frame,
      Layout<W, R> layout,
      boolean isWrapper) {
    this.model = model;
    this.wire = binder.wire();
    this.frame = frame;
    this.layout = layout;
    this.slots = layout.slots();
    this.size = layout.size();
    this.isWrapper = isWrapper;
    this.shortcut = binder.bindings().shortcutFor(this);
  }

  public ClassModel model() {
    return model;
  }

  public Frame<W, R> frame() {
    return frame;
  }

  /** Returns the fields in the order that they are written. */
  public List<Slot<W, R>> slots() {
    return slots;
  }

  /** Returns how many positions or keys the fields take. */
  public int size() {
    return size;
  }

  public boolean isByName() {
    return layout instanceof ByName;
  }

  /** Returns whether this is a restricted type, which is little more than its one field. */
  public boolean isWrapper() {
    return isWrapper;
  }

  public @Nullable Shortcut<W, R> shortcut() {
    return shortcut;
  }

  @Override
  public Object shape() {
    return frame.shape();
  }

  @Override
  public void write(W out, Object given) {
    Object value = given.getClass() == model.type().raw() ? given : asDeclared(given);
    beforeWrite(value);
    frame.beginWrite(out, size);
    if (shortcut == null || !shortcut.writeFields(out, value)) {
      for (int i = 0; i < slots.size(); i++) {
        writeField(out, value, i);
      }
    }
    if (model.unknownFields() != null) {
      writeUnknown(out, value, model.unknownFields());
    }
    frame.endWrite(out);
  }

  public void writeField(W out, Object value, int index) {
    Slot<W, R> slot = slots.get(index);
    try {
      slot.write(out, slot.contentOf(members().get(index, value)));
    } catch (Throwable e) {
      throw slot.writeFailed(e);
    }
  }

  /** Returns how many values, keys included, come before a field in the frame. */
  public int valuesBefore(int index) {
    return isByName() ? 2 * index : slots.get(index).property().position() - slots.get(index).gap();
  }

  /** Lets an object of another class be written as this one only if nothing of it is lost. */
  private Object asDeclared(Object given) {
    Object value = Proxies.targetOf(given);
    Class<?> actual = value.getClass();
    Class<?> declared = model.type().raw();
    if (actual == declared || harmlessSubclasses.contains(actual)) {
      return value;
    } else if (!declared.isAssignableFrom(actual)) {
      throw new EncodeException("Expected " + model.type() + " but found " + actual.getName());
    }
    String field = ClassModel.addedField(actual, declared);
    if (field != null || model.models().annotations().of(actual, AmqpComposite.class) != null) {
      throw new EncodeException(
          "Writing %s as %s would lose %s; register it, or list it in @AmqpSubtypes"
              .formatted(
                  JavaType.of(actual),
                  model.type(),
                  field != null ? "its field " + field : "its own type"));
    }
    harmlessSubclasses.add(actual);
    return value;
  }

  public void beforeWrite(Object value) {
    try {
      if (!model.beforeWrite().isEmpty()) {
        members().beforeWrite(value);
      }
    } catch (Throwable e) {
      throw Failures.writing(e);
    }
  }

  private void writeUnknown(W out, Object value, Property property) {
    Object unknown;
    try {
      unknown = members().get(slots.size(), value);
    } catch (Throwable e) {
      throw Failures.writing(e).inField(property.javaName());
    }
    if (unknown instanceof Map<?, ?> entries && layout instanceof ByName<W, R> names) {
      names.requireNoField(entries);
    }
    try {
      if (unknown != null) {
        layout.writeUnknown(out, unknown);
      }
    } catch (RuntimeException e) {
      throw Failures.writing(e).inField(property.javaName());
    }
  }

  /** A class that holds itself comes here at each level, so the rest is done in other frames. */
  @Override
  public Object read(R in) {
    Object other = frame.readOther(in, this);
    if (other != null) {
      return other;
    }
    long offset = wire.offset(in);
    int found = frame.beginRead(in);
    Object made = shortcut == null ? null : shortcut.readFields(in, found, offset);
    if (made != null) {
      return made;
    }
    @Nullable Object[] values = newValues();
    layout.readRest(in, values, 0, 0, found);
    frame.endRead(in);
    return create(values, offset);
  }

  /** Returns room for the value of each slot, and after them, the unknown fields. */
  public @Nullable Object[] newValues() {
    return new Object[slots.size() + (model.unknownFields() == null ? 0 : 1)];
  }

  /** Reads what is left in the frame, as {@link Layout#readRest} says. */
  public void readRest(R in, @Nullable Object[] values, int done, long others, int found) {
    layout.readRest(in, values, done, others, found);
  }

  /** Returns the value of the field that keeps unknown fields, when there are none. */
  public Object noUnknownFields() {
    return isByName() ? Map.of() : new FrozenList.Builder(0).build();
  }

  /** Makes the object that began at an offset. */
  public Object create(@Nullable Object[] values, long offset) {
    Assembler calls = assembler();
    try {
      Object made = calls.create(values);
      afterRead(made);
      return made;
    } catch (Throwable e) {
      throw creationFailed(e, offset);
    }
  }

  public void afterRead(Object made) throws Throwable {
    if (!model.afterRead().isEmpty()) {
      members().afterRead(made);
    }
  }

  public MapperException writeFailed(Throwable failure, int slot) {
    return slots.get(slot).writeFailed(failure);
  }

  public MapperException readFailed(Throwable failure, int slot, long offset) {
    return slots.get(slot).readFailed(failure, offset);
  }

  public MapperException creationFailed(Throwable failure, long offset) {
    Failures.rethrowIfError(failure);
    if (failure instanceof Unkept) {
      return new DecodeException(String.valueOf(failure.getMessage()), offset);
    }
    return new DecodeException(
        model.type() + " refused the values: " + Excerpt.ofFailure(failure) + model.advice(),
        offset,
        failure);
  }

  /** Returns the field for each of the {@linkplain #newValues values}. */
  public List<Property> properties() {
    List<Property> properties = new ArrayList<>();
    for (Slot<W, R> slot : slots) {
      properties.add(slot.property());
    }
    return model.withUnknownFields(properties);
  }

  private Assembler assembler() {
    Assembler known = assembler;
    if (known == null) {
      List<Property> properties = properties();
      known = new Assembler(model.assembly(properties), properties.size());
      assembler = known;
    }
    return known;
  }

  private Members members() {
    Members known = members;
    if (known == null) {
      known = new Members(model, properties());
      members = known;
    }
    return known;
  }
}
