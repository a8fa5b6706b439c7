package dev.amqpmapper.impl.generation;

import dev.amqpmapper.impl.binding.ObjectCodec;
import dev.amqpmapper.impl.binding.Slot;
import java.lang.invoke.MethodType;
import java.util.function.Function;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;

/** Generates the {@link DirectWriter} of a record or class. */
final class ObjectWriting {
  private final ObjectClasses<?, ?> object;
  private final ObjectCodec<?, ?> codec;
  private final DirectFrame frame;
  private final HiddenClass generated;

  ObjectWriting(ObjectClasses<?, ?> object) {
    this.object = object;
    this.codec = object.codec();
    this.frame = object.frame();
    this.generated = object.newClass("$Writer", DirectWriter.class);
  }

  DirectWriter generate() {
    if (codec.model().unknownFields() == null) { // Or else the general path frames the fields.
      write(new WriteMethod(generated.override("write")));
    }
    var fields = new WriteMethod(generated.override("writeFields"));
    writeFields(fields, 0, fields.code.push(0).keep());
    return (DirectWriter) generated.instantiate();
  }

  /**
   *
   *
   * <pre>{@code
   * if (value.getClass() != type || (at = frame.open(out, at, size, depth)) < 0) return DECLINED;
   * codec.beforeWrite(value);
   * return closeFields(frame, out, writeFields(out, at, value, depth + levels), size, depth);
   * }</pre>
   */
  private void write(WriteMethod method) {
    Code code = method.code;
    var decline = new Label();
    code.call(Object.class, "getClass", method.value).push(codec.model().type().raw());
    code.jump(Opcodes.IF_ACMPNE, decline);
    method.open(frame, codec.size(), method.depth, decline);
    if (!codec.model().beforeWrite().isEmpty()) {
      code.call(ObjectCodec.class, "beforeWrite", codec, method.value);
    }
    Sum inside = method.depth.plus(frame.levels());
    Local written =
        code.callOwn(
                generated.inherited("writeFields"), method.out, method.at, method.value, inside)
            .keep();
    code.finish(
        new Code.Call(
            Steps.class, "closeFields", frame, method.out, written, codec.size(), method.depth));
    code.mark(decline).finish(Steps.DECLINED);
  }

  /**
   * Emits the fields from one on, and a further method for any that do not fit in this one.
   *
   * <pre>{@code
   * try {
   *   field = 0; start = at; <first field>; nulls = countNulls(out, start, at, ..., nulls);
   *   field = 1; ...
   * } catch (Exception e) { throw codec.writeFailed(e, field); }
   * return fieldsWritten(at, nulls);
   * }</pre>
   */
  private void writeFields(WriteMethod method, int from, Local nulls) {
    Code code = method.code;
    int count = codec.slots().size();
    int to = Math.min(count, from + ObjectClasses.FIELDS_PER_METHOD);
    Local field = code.push(0).keep();
    Local start = code.local(int.class);
    var done = new Label();
    Label guarded = code.here();
    for (int i = from; i < to; i++) {
      code.push(i).set(field).push(method.at).set(start);
      if (object.hasOwnMethod(i)) {
        code.callOwn(ownMethod(i), method.out, method.at, method.value, method.depth)
            .set(method.at);
      } else {
        writeField(method, i);
      }
      if (frame.dropsNulls() && mayBeAmongLastNulls(i)) {
        int positions = codec.slots().get(i).gap() + 1;
        int nullCode = object.format().nullCode();
        code.call(
            Steps.class, "countNulls", method.out, start, method.at, positions, nullCode, nulls);
        code.set(nulls);
      }
    }
    Local failure = code.jump(done).handle(guarded);
    code.call(ObjectCodec.class, "writeFailed", codec, failure, field).raise().mark(done);
    if (to == count) {
      code.finish(new Code.Call(Steps.class, "fieldsWritten", method.at, nulls));
      return;
    }
    MethodType type = generated.inherited("writeFields").type().appendParameterTypes(int.class);
    var further = new HiddenClass.Own("writeFields" + to, type, true);
    code.finish(
        code.callOwn(further, method.out, method.at, method.value, method.depth, nulls).keep());
    var next = new WriteMethod(generated.define(further));
    writeFields(next, to, next.code.parameter(4));
  }

  /** Returns false if this field or a later one is a primitive that no codec of the user's has. */
  private boolean mayBeAmongLastNulls(int field) {
    for (int i = field; i < codec.slots().size(); i++) {
      if (codec.slots().get(i).property().type().raw().isPrimitive()
          && object.fields().get(i).form() != null) {
        return false;
      }
    }
    return true;
  }

  private HiddenClass.Own ownMethod(int field) {
    var own =
        new HiddenClass.Own(object.methodName(field), generated.inherited("write").type(), true);
    var method = new WriteMethod(generated.define(own));
    writeField(method, field);
    method.code.finish(method.at);
    return own;
  }

  private void writeField(WriteMethod method, int field) {
    Code code = method.code;
    int scope = code.beginScope();
    Slot<?, ?> slot = codec.slots().get(field);
    Local value = code.callHandle(slot.property().getter(), method.value).keep();
    if (slot.toWire() != null) {
      value = code.call(Function.class, "apply", slot.toWire(), value).keep();
    }
    int before = codec.isByName() ? 2 * field : slot.property().position() - slot.gap();
    object.fields().get(field).write(method, value, before, method.depth);
    code.endScope(scope);
  }
}
