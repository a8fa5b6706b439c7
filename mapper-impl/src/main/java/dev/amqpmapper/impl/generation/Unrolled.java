package dev.amqpmapper.impl.generation;

import dev.amqpmapper.impl.binding.Codec;
import dev.amqpmapper.impl.binding.Frame;
import dev.amqpmapper.impl.binding.Keys;
import dev.amqpmapper.impl.binding.ObjectCodec;
import dev.amqpmapper.impl.binding.Shortcut;
import dev.amqpmapper.impl.binding.Slot;
import dev.amqpmapper.impl.binding.Wire;
import java.lang.invoke.MethodHandles;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/**
 * The general path's loop over one class's fields, unrolled, for a format that has no {@link
 * DirectFormat}. It makes the same calls, but on constants, which the JIT can inline.
 */
public final class Unrolled<W, R> implements Shortcut<W, R> {
  /** What is generated. */
  abstract static class Calls {
    abstract boolean write(Object out, Object value);

    abstract int read(Object in, @Nullable Object[] values, int size);
  }

  private final ObjectCodec<W, R> codec;

  /** It has no state of its own, so it is safe to publish in a race. */
  private @Nullable Calls calls;

  public Unrolled(ObjectCodec<W, R> codec) {
    this.codec = codec;
  }

  @Override
  public boolean writeFields(W out, Object value) {
    return calls().write(out, value);
  }

  @Override
  public int readValues(R in, @Nullable Object[] values, int size) {
    return calls().read(in, values, size);
  }

  private Calls calls() {
    Calls known = calls;
    if (known == null) {
      String name = codec.model().type().raw().getSimpleName() + "$Fields";
      var generated = new HiddenClass(MethodHandles.lookup(), name, Calls.class);
      int count = Math.min(codec.slots().size(), ObjectClasses.FIELDS_PER_METHOD);
      write(generated.override("write"), count);
      read(generated.override("read"), count);
      known = (Calls) generated.instantiate();
      calls = known;
    }
    return known;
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

  /**
   * Emits the reading of the first so many fields, for as long as they come in order. A format with
   * a null would need more, as it has gaps too.
   */
  private void read(Code code, int count) {
    Local in = code.parameter(0);
    Local field = code.push(0).keep();
    Local offset = code.pushBlank(long.class).keep();
    Local value = code.local(Object.class);
    var done = new Label();
    for (int i = 0; i < count && !codec.slots().get(i).wire().hasNull(); i++) {
      Slot<W, R> slot = codec.slots().get(i);
      code.call(Frame.class, "hasNext", codec.frame(), in, i, code.parameter(2));
      code.jump(Opcodes.IFEQ, done);
      if (slot.key() != null) {
        code.call(Keys.Key.class, "skip", slot.key(), in).jump(Opcodes.IFEQ, done);
      }
      code.call(Wire.class, "offset", slot.wire(), in).set(offset);
      var next = new Label();
      Label guarded = code.here();

      code.call(Codec.class, "read", slot.codec(), in).set(value);
      if (slot.fromWire() == null) {
        code.jumpIf(value, Opcodes.IFNONNULL, next);
      }
      Local failure =
          code.call(Slot.class, "valueOf", slot, value, offset)
              .set(value)
              .jump(next)
              .handle(guarded);
      code.call(ObjectCodec.class, "readFailed", codec, failure, i, offset).raise().mark(next);
      code.setElement(code.parameter(1), i, value);
      code.increment(field);
    }
    code.mark(done).finish(field);
  }
}
