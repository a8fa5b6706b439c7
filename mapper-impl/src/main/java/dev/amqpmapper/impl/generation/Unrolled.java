package dev.amqpmapper.impl.generation;

import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.Frame;
import dev.amqpmapper.impl.binding.Keys;
import dev.amqpmapper.impl.binding.ObjectCodec;
import dev.amqpmapper.impl.binding.Shortcut;
import dev.amqpmapper.impl.binding.Slot;
import dev.amqpmapper.impl.binding.Wire;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/**
 * The general path's loop over one class's fields, unrolled, for a format that has no {@link
 * DirectFormat}. It makes the same calls, but on constants, which the JIT can inline.
 */
public final class Unrolled<W, R> implements Shortcut<W, R> {
  // What is generated. Each comes at its own first use, so a write never plans how to make objects.

  abstract static class Writes {
    abstract boolean write(Object out, Object value);
  }

  abstract static class Reads {
    abstract Object read(Object in, int size, long offset);
  }

  private final ObjectCodec<W, R> codec;

  // These have no state of their own, so they are safe to publish in a race.
  private @Nullable Writes writes;
  private @Nullable Reads reads;

  public Unrolled(ObjectCodec<W, R> codec) {
    this.codec = codec;
  }

  @Override
  public boolean writeFields(W out, Object value) {
    return writes().write(out, value);
  }

  @Override
  public Object readFields(R in, int size, long offset) {
    return reads().read(in, size, offset);
  }

  private Writes writes() {
    Writes known = writes;
    if (known == null) {
      HiddenClass generated = newClass(Writes.class);
      write(generated.override("write"), fieldsInLine());
      known = (Writes) generated.instantiate();
      writes = known;
    }
    return known;
  }

  private Reads reads() {
    Reads known = reads;
    if (known == null) {
      HiddenClass generated = newClass(Reads.class);
      read(generated.override("read"), fieldsInLine());
      known = (Reads) generated.instantiate();
      reads = known;
    }
    return known;
  }

  private HiddenClass newClass(Class<?> parent) {
    String name = codec.model().type().raw().getSimpleName() + "$Fields";
    return new HiddenClass(MethodHandles.lookup(), name, parent);
  }

  private int fieldsInLine() {
    return Math.min(codec.slots().size(), ObjectClasses.FIELDS_PER_METHOD);
  }

  /** Emits {@link ObjectCodec#writeField} for each field, in line for the first so many. */
  private void write(Code code, int count) {
    Local out = code.parameter(0);
    Local value = code.parameter(1);
    Local field = code.push(0).keep();
    var done = new Label();
    Label guarded = code.here();
    for (int i = 0; i < count; i++) {
      int scope = code.beginScope();
      Slot<W, R> slot = codec.slots().get(i);
      Local got = code.push(i).set(field).callHandle(slot.property().getter(), value).keep();
      write(code, slot, out, got);
      code.endScope(scope);
    }
    Local failure = code.jump(done).handle(guarded);
    code.call(ObjectCodec.class, "writeFailed", codec, failure, field).raise().mark(done);
    for (int i = count; i < codec.slots().size(); i++) {
      code.call(ObjectCodec.class, "writeField", codec, out, value, i);
    }
    code.finish(1);
  }

  /** Emits {@link Slot#write}, with the calls that cannot apply left out. */
  private void write(Code code, Slot<W, R> slot, Local out, Local got) {
    Local content =
        slot.toWire() == null ? got : code.call(Slot.class, "contentOf", slot, got).keep();
    var present = new Label();
    var done = new Label();
    if (!content.type().isPrimitive()) {
      code.jumpIf(content, Opcodes.IFNONNULL, present);
      code.call(Slot.class, "write", slot, out, null).jump(done).mark(present);
    }
    if (slot.key() != null || slot.gap() > 0) {
      code.call(Slot.class, "writeLead", slot, out);
    }
    code.call(Codec.class, "write", slot.codec(), out, content).mark(done);
  }

  /** Emits the rest of {@link ObjectCodec#read}, in line if all the fields come in order. */
  private void read(Code code, int count) {
    Local in = code.parameter(0);
    Local size = code.parameter(1);
    Local began = code.parameter(2);
    // A format with a null would need more, as it has gaps too.
    List<Local> values = new ArrayList<>();
    while (values.size() < count && !codec.slots().get(values.size()).wire().hasNull()) {
      values.add(code.pushBlank(Object.class).keep());
    }
    Local done = code.push(0).keep();
    var rest = new Label();
    for (int i = 0; i < values.size(); i++) {
      code.call(Frame.class, "hasNext", codec.frame(), in, i, size).jump(Opcodes.IFEQ, rest);
      read(code, i, in, values.get(i), rest);
      code.increment(done);
    }
    var creation = new Creation(codec);
    if (creation.canTake(values)) {
      code.call(Frame.class, "hasNext", codec.frame(), in, done, size).jump(Opcodes.IFNE, rest);
      creation.requirePresent(code, values, rest);
      creation.finish(code.call(Frame.class, "endRead", codec.frame(), in), values, began);
    }
    Local boxed = creation.boxed(code.mark(rest), values);
    code.call(ObjectCodec.class, "readRest", codec, in, boxed, done, 0, size);
    code.call(Frame.class, "endRead", codec.frame(), in);
    code.finish(new Code.Call(ObjectCodec.class, "create", codec, boxed, began));
  }

  /** Emits {@link Slot#read}, or a jump if another key comes next. */
  private void read(Code code, int field, Local in, Local value, Label otherwise) {
    int scope = code.beginScope();
    Slot<W, R> slot = codec.slots().get(field);
    if (slot.key() != null) {
      code.call(Keys.Key.class, "skip", slot.key(), in).jump(Opcodes.IFEQ, otherwise);
    }
    Local offset = code.call(Wire.class, "offset", slot.wire(), in).keep();
    var next = new Label();
    Label guarded = code.here();
    code.call(Codec.class, "read", slot.codec(), in).set(value);
    if (slot.fromWire() == null) {
      code.jumpIf(value, Opcodes.IFNONNULL, next);
    }
    code.call(Slot.class, "valueOf", slot, value, offset).set(value).jump(next);
    Local failure = code.handle(guarded);
    code.call(ObjectCodec.class, "readFailed", codec, failure, field, offset).raise();
    code.mark(next).endScope(scope);
  }
}
